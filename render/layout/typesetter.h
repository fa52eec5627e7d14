#pragma once

#include <optional>
#include <utility>
#include <vector>

#include "layout/breaks.h"

namespace grasp {

/// The breaks of some lists, in the order of their nodes.
using KnownBreaks = std::vector<std::pair<NodeId, Breaks>>;

/// Null if `list` is not among them.
const Breaks* breaks_of(const KnownBreaks& known, NodeId list);

/// What a Typesetter weighs.
struct BreakPreferences {
  Fidelity fidelity = Fidelity::Substituted;
  bool saves_rows = false;  ///< Whether a row costs more than the author's breaks are worth.
  KnownBreaks earlier;      ///< What the lists had a step ago, and would rather keep.
};

/// Finds the best line breaks for every width at once.
///
/// A box is a rectangle, so a list's cost and width follow from its parts' alone. Working upwards,
/// each block keeps the settings that no other beats in both: its Pareto frontier.
class Typesetter {
 public:
  /// One way to set a block.
  struct Setting {
    double width = 0;
    double rows = 1;  ///< A picture may take a part of one.
    double lead = 1;  ///< The rows of its first line, on whose middle its neighbours are centred.
    double penalty = 0;
    int reflows = 0;  ///< Lists that do not keep their earlier breaks.
    int edges = 0;    ///< That stand side by side at its right.
    bool ends_in_data_box = false;
    Breaks breaks;
    double allowance = 0;  ///< The width that its rows were allowed, by which they are found again.

    Size size() const { return {width, rows * spacing::kRow}; }
    bool is_broken() const { return rows > lead; }
  };

  Typesetter(const Term& term, Blocks blocks, const Painter& measurer,
             BreakPreferences preferences);

  /// Of the whole term, from the narrowest to the best.
  const std::vector<Setting>& settings() const { return frontiers_.back(); }
  /// The best of those that fit, or null.
  const Setting* best_in(Size room) const;
  /// `chosen` gets the breaks of each list.
  Layout lay_out(const Setting& setting, KnownBreaks& chosen) const;

 private:
  using Frontier = std::vector<Setting>;
  class Placer;

  /// The last part of a row, which alone is free to have several lines.
  struct RowEnd {
    const Block& list;
    double x;
    double trailer;  ///< The room for what trails it.

    int edges_inside(const Setting& part) const;
    /// Where the list's right side is, as far as this row decides.
    double right(const Setting& part) const;
    void widen(Setting& whole, const Setting& part) const;
    /// Goes on from `first` through a part's settings for as long as they keep within a width.
    std::size_t widest(const Frontier& settings, std::size_t first, double allowance) const;
  };

  double total_penalty(const Setting& setting) const;
  void set_text(std::size_t index);
  void set_picture(std::size_t index);
  void set_list(std::size_t index);
  void add_settings(const Block& list, Setting base, const std::vector<PartPosition>& positions,
                    Frontier& all) const;
  double tallness_penalty(const Block& list, const std::vector<PartPosition>& positions,
                          std::size_t part) const;
  void add_flat(std::size_t index, const Breaker& breaker, const Breaks* earlier);
  std::optional<RowEnd> row_end(const Block& list, const std::vector<PartPosition>& positions,
                                std::size_t part) const;
  void keep_frontier(Frontier& settings) const;
  std::vector<std::string> lines_of(const Block& text, int width) const;

  const Term& term_;
  Blocks blocks_;
  const Painter& measurer_;
  BreakPreferences preferences_;
  // For each block: its frontier, how it is set on one row, and that setting's width.
  std::vector<Frontier> frontiers_;
  std::vector<Setting> flats_;
  std::vector<double> flat_widths_;
};

}  // namespace grasp
