#include "film/tiles/registry.h"
#include "layout/fold.h"
#include "views/definition/definition_view.h"
#include "views/parts/boxes.h"
#include "views/term/framing.h"

namespace grasp {
namespace {

constexpr double kBoxesFont = 60;
constexpr double kDefinitionFont = 46;
constexpr double kPageWidth = 160;

/// Code as a still picture.
class Boxes final : public Tile {
 public:
  Boxes(Term term, const Look& look) : term_(std::move(term)), look_(look) {}

  Size extent(Size limit) const override {
    const Size in_ch = fit(limit).size;
    return {in_ch.width * ch(in_ch, limit), in_ch.height * ch(in_ch, limit)};
  }

  void arrange(const Rect& room) override {
    Tile::arrange(room);
    layout_ = fit(room.grown(1e-6, 1e-6).size());
  }

  void draw(Painter& painter, const Moment& /*moment*/) const override {
    const double scale = ch(layout_.size, room().size());
    const auto moved = painter.translate(room().x, room().y);
    const auto scaled = painter.with_stretch(scale, scale);
    draw_poses(painter, still(layout_), look_.theme);
  }

 private:
  double ch(Size in_ch, Size room) const {
    return std::min(look_.ch(kBoxesFont), fitting_scale(in_ch, room));
  }

  Layout fit(Size room) const {
    if (look_.is_grid()) return lay_out(term_, look_.ruler, {look_.indent, kPageWidth});
    const double least = look_.ch(kLeastFont);
    return lay_out_within({room.width / least, room.height / least}, term_, look_.ruler,
                          look_.indent, 0);
  }

  Term term_;
  const Look& look_;
  Layout layout_;
};

Builder prepare_boxes(const Arguments& arguments) {
  return [term = arguments.positional(1, 1)[0]->code->term](const Look& look) {
    return make_boxes(term, look);
  };
}

Builder prepare_definition(const Arguments& arguments) {
  const TileArgument& name = *arguments.positional(1, 1)[0];
  if (!name.code->definition)
    throw SourceError(name.place, "Definition expects a name that is defined above it");
  return
      [term = std::make_shared<const Term>(*name.code->definition)](const Look& look) -> TilePtr {
        if (look.is_grid()) return make_boxes(*term, look);
        return std::make_unique<DefinitionView>([term](std::size_t) { return Panel{term}; }, 0,
                                                look, false, kDefinitionFont);
      };
}

}  // namespace

TilePtr make_boxes(Term term, const Look& look) {
  return std::make_unique<Boxes>(std::move(term), look);
}

TileKind boxes_tile() {
  return {{.name = "Boxes", .usage = "(Boxes datum)", .quotes_first = true}, prepare_boxes};
}

TileKind definition_tile() {
  return {{.name = "Definition", .usage = "(Definition name)", .quotes_first = true},
          prepare_definition};
}

}  // namespace grasp
