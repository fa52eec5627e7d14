#include "film/label.h"
#include "film/tiles/registry.h"

namespace grasp {
namespace {

constexpr double kFont = 44;

Builder prepare(const Arguments& arguments) {
  return [text = arguments.word(*arguments.positional(1, 1)[0])](const Look& look) -> TilePtr {
    return std::make_unique<Label>(text, look, kFont, Face::Regular);
  };
}

}  // namespace

TileKind label_tile() { return {{.name = "Label", .usage = "(Label text)"}, prepare}; }

}  // namespace grasp
