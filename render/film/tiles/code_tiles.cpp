#include "film/framing/legibility.h"
#include "film/tiles/registry.h"
#include "layout/fitter.h"
#include "layout/plain.h"
#include "views/parts/boxes.h"
#include "views/parts/card.h"

namespace grasp {
namespace {

constexpr double kBoxesFont = 60;
constexpr double kDefinitionFont = 46;
constexpr double kPageWidth = 160;
/// With `--bare`, code is drawn as the plain picture if that fits in text of this size.
constexpr double kLeastBareFont = 24;
/// In ch. Users' golden frames of bare scenes rely on these exact values.
constexpr Point kTileCardPadding{0.942, 0.725};
constexpr double kFontStep = 0.92;

/// Code as a still picture, on a card or not.
class Boxes final : public Tile {
 public:
  Boxes(Term term, const Look& look, double font, bool on_card)
      : term_(std::move(term)),
        look_(look),
        font_(font),
        padding_(on_card ? kTileCardPadding : Point{}) {}

  Size extent(Size limit) const override {
    const Size size = outer(fit(limit).size);
    return {size.width * ch(size, limit), size.height * ch(size, limit)};
  }

  void arrange(const Rect& room) override {
    Tile::arrange(room);
    layout_ = fit(room.grown(1e-6, 1e-6).size());
  }

  void draw(Painter& painter, const Moment& /*moment*/) const override {
    const double scale = ch(outer(layout_.size), room().size());
    const auto moved = painter.translate(room().x, room().y);
    const auto scaled = painter.with_stretch(scale, scale);
    if (padding_ != Point{}) draw_card(painter, outer(layout_.size), look_);
    const auto inside = painter.translate(padding_.x, padding_.y);
    draw_items(painter, still(layout_), look_);
  }

 private:
  Size outer(Size content) const {
    return {content.width + 2 * padding_.x, content.height + 2 * padding_.y};
  }
  double ch(Size size, Size room) const {
    return std::min(look_.ch(font_), fitting_scale(size, room));
  }

  Size inner(Size room, double font) const {
    return {room.width / look_.ch(font) - 2 * padding_.x,
            room.height / look_.ch(font) - 2 * padding_.y};
  }

  Layout fit(Size room) const {
    if (look_.is_grid()) return plain_layout(term_, look_.measurer, look_.indent, kPageWidth);
    if (!look_.switches.by_default) {
      Layout plain = plain_layout(term_, look_.measurer, look_.indent);
      if (fits(plain.size, inner(room, kLeastBareFont))) return plain;
    }
    const Fitter fitter(term_, {.whole = {0}}, look_.measurer,
                        {fidelity_for(look_.indent, Fidelity::Written)});
    const std::vector<SizeOption> size_options = fitter.size_options();
    const auto cost = [&](double font) {
      return cost_of_text_size(font) +
             cost_in(size_options, inner(room, font)) * weight_of_hiding(font);
    };
    double best = font_;
    for (double font = font_ * kFontStep; font >= kLeastFont; font *= kFontStep)
      best = cost(font) < cost(best) ? font : best;
    return typeset(term_, fitter.fit(inner(room, best)), look_.measurer).layout;
  }

  Term term_;
  const Look& look_;
  double font_;
  Point padding_;  ///< Zero if the code is not on a card.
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
  return [term = *name.code->definition](const Look& look) -> TilePtr {
    return std::make_unique<Boxes>(term, look, kDefinitionFont, !look.is_grid());
  };
}

}  // namespace

TilePtr make_boxes(Term term, const Look& look) {
  return std::make_unique<Boxes>(std::move(term), look, kBoxesFont, false);
}

TileKind boxes_tile() {
  return {{.name = "Boxes", .usage = "(Boxes datum)", .quotes_first = true}, prepare_boxes};
}

TileKind definition_tile() {
  return {{.name = "Definition", .usage = "(Definition name)", .quotes_first = true},
          prepare_definition};
}

}  // namespace grasp
