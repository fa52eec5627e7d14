#pragma once

#include <optional>
#include <utility>
#include <vector>

#include "layout/breaks.h"
#include "layout/cost.h"

namespace grasp {

/// The breaks of some lists, in the order of their nodes.
using KnownBreaks = std::vector<std::pair<NodeId, Breaks>>;

/// The known breaks of `list`, or null.
const Breaks* breaks_of(const KnownBreaks& known, NodeId list);

/// What a Typesetter weighs.
struct BreakPreferences {
  Fidelity fidelity = Fidelity::Substituted;
  /// Whether room is short, so that a row counts for more than keeping the author's breaks.
  bool saves_rows = false;
  /// The breaks that the lists had a step ago, and should keep if they can.
  KnownBreaks earlier;
};

/// Finds the best line breaks for every width at once.
///
/// A box is a rectangle, so a list's penalty and width follow from those of its parts alone.
/// Working upwards, each block keeps the settings that no other setting beats in both: its Pareto
/// frontier.
class Typesetter {
 public:
  /// One choice of line breaks for a block and everything in it, with the size that results.
  struct Setting {
    double width = 0;
    double rows = 1;  ///< The height in rows. A picture can make it fractional.
    /// The height of the first line, in rows. The block's neighbours are centred on that line.
    double lead = 1;
    Penalty penalty = 0;
    int reflows = 0;  ///< How many lists do not keep their earlier breaks.
    int edges = 0;    ///< How many closing edges stand side by side at the right.
    bool ends_in_data_box = false;
    Breaks breaks;
    /// The width that the rows were allowed, from which the Placer finds the parts' settings again.
    double allowance = 0;

    Size size() const { return {width, rows * spacing::kRow}; }
    bool is_broken() const { return rows > lead; }
  };

  Typesetter(const Term& term, Blocks blocks, const Painter& measurer,
             BreakPreferences preferences);

  /// The frontier of the whole term, from the narrowest setting to the one with the least penalty.
  const std::vector<Setting>& settings() const { return frontiers_.back(); }
  /// The setting with the least total penalty among those that fit, or null.
  const Setting* best_in(Size room) const;
  /// Lays the term out, and adds the breaks of each list to `chosen`.
  Layout lay_out(const Setting& setting, KnownBreaks& chosen) const;

 private:
  using Frontier = std::vector<Setting>;
  class Placer;

  /// The last part of a row, which alone is free to have several lines.
  struct RowEnd {
    const Block& list;
    double x;
    double trailer;  ///< The width of what trails the part, with the space before that.

    int edges_inside(const Setting& part) const;
    /// Where the list's right side is, as far as this row decides.
    double right(const Setting& part) const;
    void widen(Setting& whole, const Setting& part) const;
    /// The index of the part's widest setting that keeps the row within `allowance`. The search
    /// starts at `first`, which is the result if no later setting fits.
    std::size_t widest(const Frontier& settings, std::size_t first, double allowance) const;
  };

  Penalty total_penalty(const Setting& setting) const;
  void set_text(std::size_t index);
  void set_picture(std::size_t index);
  void set_list(std::size_t index);
  void add_settings(const Block& list, Setting base, const std::vector<PartPosition>& positions,
                    Frontier& all) const;
  Penalty tallness_penalty(const Block& list, const std::vector<PartPosition>& positions,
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
