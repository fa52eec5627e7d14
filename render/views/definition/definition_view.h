#pragma once

#include <map>

#include "layout/fold.h"
#include "views/parts/card.h"
#include "views/view.h"

namespace grasp {

/// A card with the definition that a step works in, its parameters in their arguments' colours.
class DefinitionView final : public View {
 public:
  /// `panel_at` gives what to show for each of the steps, and for the ending.
  DefinitionView(std::function<Panel(std::size_t)> panel_at, std::size_t steps, const Look& look,
                 bool highlights, double font = kCardFont);

  /// Whether there is ever a definition to show.
  bool is_needed() const { return !largest_.empty(); }
  Size extent(Size limit) const override;
  void arrange(const Rect& room) override;
  void draw(Painter& painter, const Moment& moment) const override;

 private:
  /// A definition fitted to a room.
  struct Card {
    Panel panel;
    Layout layout;
    double ch;
    Size size;
  };
  Card fit(const Panel& panel, Size room) const;
  const Card& card(std::size_t state) const;
  void draw_marks(Painter& painter, const Card& card, double intensity) const;
  void draw_code(Painter& painter, const Card& card, double intensity) const;

  std::function<Panel(std::size_t)> panel_at_;
  std::size_t steps_;
  const Look& look_;
  bool highlights_;
  double font_;
  Panel first_;
  std::vector<Panel> largest_;  ///< The definitions that decide how much room it needs.
  mutable std::map<std::size_t, Card> cards_;
};

/// The panel for a run's step. The ending keeps the last, with nothing lit.
Panel panel_at(const Run& run, std::size_t state);

ViewKind definition_view();

}  // namespace grasp
