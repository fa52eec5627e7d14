#include "film/opening.h"

#include "film/framing/legibility.h"
#include "film/tiles/registry.h"
#include "layout/fitter.h"
#include "style/phases.h"
#include "views/parts/boxes.h"
#include "views/parts/card.h"

namespace grasp {
namespace {

// In pixels of a 1080p frame.
constexpr double kOpeningGap = 28;
constexpr double kOpeningFonts[] = {54, 48, 43, 39, 36.5, 32};
/// The largest share of the height that the expression may take.
constexpr double kQuestionShare = 0.42;

/// Definitions on cards, in columns. Places are in ch.
struct CardGrid {
  double ch = 1;
  Size size;
  std::vector<std::pair<Point, Layout>> cards;
};

Layout definition_in(const Term& definition, Size card, const Look& look, bool& is_folded) {
  const Fitter fitter(definition, {.whole = {0}}, look.measurer,
                      {fidelity_for(look.indent, Fidelity::Written)});
  const SizeOption size_option = fitter.best_size_option(inside_card(card));
  is_folded = is_folded || size_option.tier.has_value();
  return typeset(definition, fitter.fit(inside_card(card), size_option), look.measurer).layout;
}

/// Lays out as many of the definitions as fit without folding, in their order. With `may_fold`, the
/// first definition is taken even if it must be folded.
CardGrid grid_of(const std::vector<Term>& definitions, Size room, double font, int columns,
                 bool may_fold, const Look& look) {
  CardGrid grid{look.ch(font)};
  const double gap = look.gap(kOpeningGap) / grid.ch;
  const Size column{(room.width / grid.ch + gap) / columns - gap, room.height / grid.ch};
  Point corner;
  for (const Term& definition : definitions) {
    bool is_folded = false;
    Layout layout = definition_in(definition, column, look, is_folded);
    const Size card = card_around(layout.size);
    if (corner.y > 0 && corner.y + card.height > column.height) {
      if (--columns == 0) break;
      corner = {grid.size.width + gap, 0};
    }
    if ((is_folded || !fits(card, column)) && !(may_fold && grid.cards.empty())) break;
    grid.size = larger(grid.size, {corner.x + card.width, corner.y + card.height});
    grid.cards.emplace_back(corner, std::move(layout));
    corner.y += card.height + gap;
  }
  if (!grid.cards.empty()) grid.ch = std::min(grid.ch, fitting_scale(grid.size, room));
  return grid;
}

/// The most definitions, at the largest size that has room for so many.
CardGrid best_grid(const std::vector<Term>& definitions, Size room, const Look& look) {
  CardGrid best;
  for (const double font : kOpeningFonts) {
    for (const int columns : {1, 2}) {
      CardGrid grid = grid_of(definitions, room, font, columns, false, look);
      if (grid.cards.size() > best.cards.size()) best = std::move(grid);
    }
  }
  return best.cards.empty() ? grid_of(definitions, room, kLeastFont, 1, true, look) : best;
}

class Opening final : public Tile {
 public:
  Opening(RunPtr run, TilePtr workspace, const Look& look)
      : run_(std::move(run)),
        workspace_(std::move(workspace)),
        question_(make_boxes(run_->state(0)->term, look)),
        look_(look) {}

  Size extent(Size limit) const override {
    return larger(workspace_->extent(limit), plan(limit).size);
  }
  bool is_flexible() const override { return true; }
  std::size_t steps() const override { return workspace_->steps(); }

  void each(const std::function<void(Tile&)>& visit) override {
    visit(*this);
    workspace_->each(visit);
  }

  void arrange(const Rect& room) override {
    Tile::arrange(room);
    workspace_->arrange(room);
    card_ = plan(room.size());
    const Point centre = room.centre();
    const Size question = card_.question;
    question_->arrange({centre.x - question.width / 2,
                        centre.y + card_.size.height / 2 - question.height, question.width,
                        question.height});
  }

  void draw(Painter& painter, const Moment& moment) const override {
    if (moment.state >= run_->opening_steps()) return workspace_->draw(painter, moment);
    const double leaving = moment.state + 1 == run_->opening_steps() ? moment.motion : 0;
    if (const double intensity = morph_phase::kOpeningEnds.fall(leaving); intensity > 0) {
      const auto faded = painter.with_intensity(intensity);
      return draw_card_of_opening(painter);
    }
    const auto faded = painter.with_intensity(morph_phase::kRunBegins.rise(leaving));
    workspace_->draw(painter, moment);
  }

 private:
  struct Card {
    CardGrid grid;
    Size question;
    Size size;
  };

  Card plan(Size room) const {
    const double gap = 2 * look_.gap(kOpeningGap);
    const Size question = question_->extent({room.width, room.height * kQuestionShare});
    CardGrid grid =
        best_grid(run_->definitions(), {room.width, room.height - question.height - gap}, look_);
    const Size size{std::max(grid.size.width * grid.ch, question.width),
                    grid.size.height * grid.ch + gap + question.height};
    return {std::move(grid), question, size};
  }

  void draw_card_of_opening(Painter& painter) const {
    question_->draw(painter, {});
    const CardGrid& grid = card_.grid;
    const auto moved = painter.translate(room().centre().x - grid.size.width * grid.ch / 2,
                                         room().centre().y - card_.size.height / 2);
    const auto scaled = painter.with_stretch(grid.ch, grid.ch);
    for (const auto& [corner, layout] : grid.cards) {
      const auto placed = painter.translate(corner.x, corner.y);
      draw_card(painter, card_around(layout.size), look_);
      const auto inside = painter.translate(kCardPadding.x, kCardPadding.y);
      draw_items(painter, still(layout), look_);
    }
  }

  RunPtr run_;
  TilePtr workspace_;
  TilePtr question_;
  const Look& look_;
  Card card_;
};

}  // namespace

TilePtr make_opening(RunPtr run, TilePtr workspace, const Look& look) {
  return std::make_unique<Opening>(std::move(run), std::move(workspace), look);
}

}  // namespace grasp
