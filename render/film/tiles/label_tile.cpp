#include "film/label.h"
#include "film/tiles/registry.h"

namespace grasp {
namespace {

constexpr double kLabelFont = 44;

Builder prepare_label(const Arguments& arguments) {
  return [text = arguments.word(*arguments.positional(1, 1)[0])](const Look& look) -> TilePtr {
    return std::make_unique<Label>(text, look, kLabelFont, Face::Regular);
  };
}

}  // namespace

TileKind label_tile() { return {{.name = "Label", .usage = "(Label text)"}, prepare_label}; }

}  // namespace grasp
