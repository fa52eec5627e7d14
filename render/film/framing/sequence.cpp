#include "film/framing/sequence.h"

#include <algorithm>
#include <cassert>
#include <cmath>
#include <cstdint>

namespace grasp {
namespace {

/// The fewest states that a framing lasts. At the default pace of 1.2 s a step, 14 states are about
/// 17 s. No size reverses its direction within twice this many states.
constexpr std::size_t kShortestSpan = 14;
/// The first and the last span may be as short as this many rows of the table.
constexpr std::size_t kShortestRowsAtEnds = 3;

/// Viterbi's algorithm, with a least length for each span.
class FramingSearch {
 public:
  FramingSearch(const CostTable& table, const std::vector<Framing>& framings,
                std::size_t shortest_rows, Cost change_cost)
      : framings_(framings),
        shortest_rows_(shortest_rows),
        change_cost_(change_cost),
        sums_(1, std::vector<Cost>(framings.size())) {
    for (const std::vector<float>& row : table) {
      assert(row.size() == framings.size());
      sums_.push_back(sums_.back());
      for (std::size_t framing = 0; framing < row.size(); ++framing)
        sums_.back()[framing] += row[framing];
    }
  }

  FramingSequence run() {
    const std::size_t rows = sums_.size() - 1;
    best_.assign(rows + 1, std::vector<BestPath>(framings_.size()));
    for (BestPath& path : best_[0]) path.cost = 0;
    for (std::size_t end = 1; end <= rows; ++end) {
      for (std::size_t framing = 0; framing < framings_.size(); ++framing) {
        best_[end][framing] = best_[end - 1][framing];
        best_[end][framing].cost += sum(end - 1, end, framing);
      }
      // Only a span that ends the run may be shorter than usual. The loop's second condition leaves
      // rows for the first span.
      const std::size_t least_length =
          end == rows ? std::min(kShortestRowsAtEnds, shortest_rows_) : shortest_rows_;
      for (std::size_t length = least_length;
           length <= shortest_rows_ && length + kShortestRowsAtEnds <= end; ++length)
        try_change_at(end - length, end);
    }
    return trace_back(rows);
  }

 private:
  /// The cheapest way to show some rows and end in a given framing: its cost, the row at which its
  /// last span starts, and the framing before that span.
  struct BestPath {
    Cost cost = HUGE_VAL;
    std::uint32_t start = 0;
    std::uint32_t before = 0;
  };

  Cost sum(std::size_t first, std::size_t end, std::size_t framing) const {
    return sums_[end][framing] - sums_[first][framing];
  }

  /// The framing, in a range of indices, with the cheapest path through the first `row` rows.
  std::size_t cheapest(std::size_t row, std::size_t first_framing, std::size_t end_framing) const {
    const auto begin = best_[row].begin();
    return static_cast<std::size_t>(
        std::ranges::min_element(begin + static_cast<std::ptrdiff_t>(first_framing),
                                 begin + static_cast<std::ptrdiff_t>(end_framing), {},
                                 &BestPath::cost) -
        begin);
  }

  /// Tries a change of framing at row `start`, with a new span from there to row `end`, for every
  /// framing. Only two predecessors can win: the cheapest of all, and the cheapest with the same
  /// panel. Framings with the same panel are adjacent, so the loop takes them as one group.
  void try_change_at(std::size_t start, std::size_t end) {
    const std::size_t best_of_all = cheapest(start, 0, framings_.size());
    for (std::size_t group_first = 0, group_end = 0; group_first < framings_.size();
         group_first = group_end) {
      while (group_end < framings_.size() &&
             framings_[group_end].has_same_panel(framings_[group_first]))
        ++group_end;
      const std::size_t best_of_group = cheapest(start, group_first, group_end);
      // kPanelChangeFactor is a surcharge, on top of the cost of any change.
      const Cost with_panel =
          best_[start][best_of_all].cost + change_cost_ * (1 + kPanelChangeFactor);
      const Cost term_alone = best_[start][best_of_group].cost + change_cost_;
      for (std::size_t framing = group_first; framing < group_end; ++framing) {
        const Cost cost = std::min(with_panel, term_alone) + sum(start, end, framing);
        if (cost < best_[end][framing].cost)
          best_[end][framing] = {
              cost, static_cast<std::uint32_t>(start),
              static_cast<std::uint32_t>(term_alone <= with_panel ? best_of_group : best_of_all)};
      }
    }
  }

  FramingSequence trace_back(std::size_t end) const {
    std::size_t framing = cheapest(end, 0, framings_.size());
    FramingSequence chosen{{}, best_[end][framing].cost};
    while (end > 0) {
      const BestPath& path = best_[end][framing];
      assert(path.start < end);
      chosen.starts.insert(chosen.starts.begin(), {path.start, framing});
      std::tie(end, framing) = std::pair(path.start, path.before);
    }
    return chosen;
  }

  const std::vector<Framing>& framings_;
  std::size_t shortest_rows_;  ///< kShortestSpan, in rows of the table.
  Cost change_cost_;
  /// `sums_[n][f]` is the cost of the first n rows under framing f.
  std::vector<std::vector<Cost>> sums_;
  /// `best_[n][f]` is the best path through the first n rows that ends in framing f.
  std::vector<std::vector<BestPath>> best_;
};

/// False if some size grows and then shrinks, or the reverse, within fewer than `rows` rows.
bool has_no_quick_reversal(const std::vector<FramingStart>& starts,
                           const std::vector<Framing>& framings, std::size_t rows) {
  for (std::size_t i = 1; i + 1 < starts.size(); ++i) {
    const auto turns = [&](double Framing::*size) {
      const double middle = framings[starts[i].framing].*size;
      return (middle - framings[starts[i - 1].framing].*size) *
                 (framings[starts[i + 1].framing].*size - middle) <
             0;
    };
    const bool reverses =
        turns(&Framing::term_font) || turns(&Framing::panel_font) || turns(&Framing::panel_length);
    if (reverses && starts[i + 1].row - starts[i].row < rows) return false;
  }
  return true;
}

}  // namespace

std::vector<std::size_t> sample_of(StateRange range) {
  assert(range.first < range.end);
  constexpr std::size_t kMostSampled = 24;
  const std::size_t length = range.end - range.first;
  const std::size_t count = std::min(length, kMostSampled);
  std::vector<std::size_t> states{range.first};
  for (std::size_t i = 1; i < count; ++i)
    states.push_back(range.first + i * (length - 1) / (count - 1));
  return states;
}

FramingSequence choose_framings(const CostTable& table, const std::vector<Framing>& framings,
                                std::size_t states) {
  assert(!framings.empty() && !table.empty() && table.size() <= states);
  const std::size_t shortest_rows = (kShortestSpan * table.size() + states - 1) / states;
  // The loop ends because the table's costs are finite: once a change costs more than any change
  // can save, the result is a single span, which has no reversal.
  for (Cost change_cost = kCostOfChange;; change_cost *= 2) {
    FramingSequence chosen = FramingSearch(table, framings, shortest_rows, change_cost).run();
    if (has_no_quick_reversal(chosen.starts, framings, 2 * shortest_rows)) return chosen;
  }
}

}  // namespace grasp
