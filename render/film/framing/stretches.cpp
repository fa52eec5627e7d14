#include "film/framing/stretches.h"

#include <algorithm>
#include <cmath>
#include <cstdint>

namespace grasp {
namespace {

/// In states. The first and the last stretch may be shorter.
constexpr std::size_t kShortestStretch = 14;
constexpr std::size_t kShortestAtEnds = 3;
/// A change must save this much loss, and more if the panel changes too.
constexpr double kPriceOfChange = 2;
constexpr double kPriceOfPanel = 1.5;

/// Viterbi's algorithm, with a least length for each stretch.
class Search {
 public:
  Search(const LossTable& table, const std::vector<Shot>& shots, std::size_t shortest, double price)
      : shots_(shots),
        shortest_(shortest),
        price_(price),
        sums_(1, std::vector<double>(shots.size())) {
    for (const std::vector<float>& row : table) {
      sums_.push_back(sums_.back());
      for (std::size_t shot = 0; shot < row.size(); ++shot) sums_.back()[shot] += row[shot];
    }
  }

  Cuts run() {
    const std::size_t rows = sums_.size() - 1;
    best_.assign(rows + 1, std::vector<Way>(shots_.size()));
    for (Way& way : best_[0]) way.loss = 0;
    for (std::size_t end = 1; end <= rows; ++end) {
      for (std::size_t shot = 0; shot < shots_.size(); ++shot) {
        best_[end][shot] = best_[end - 1][shot];
        best_[end][shot].loss += sum(end - 1, end, shot);
      }
      const std::size_t least = end == rows ? std::min(kShortestAtEnds, shortest_) : shortest_;
      for (std::size_t length = least; length <= shortest_ && length + kShortestAtEnds <= end;
           ++length)
        cut_at(end - length, end);
    }
    return trace_back(rows);
  }

 private:
  /// The best way to end on a shot: its loss, where its last stretch starts, and the shot before.
  struct Way {
    double loss = HUGE_VAL;
    std::uint32_t start = 0;
    std::uint32_t before = 0;
  };

  double sum(std::size_t first, std::size_t end, std::size_t shot) const {
    return sums_[end][shot] - sums_[first][shot];
  }

  std::size_t cheapest(std::size_t row, std::size_t first, std::size_t end) const {
    const auto begin = best_[row].begin();
    return static_cast<std::size_t>(
        std::ranges::min_element(begin + static_cast<std::ptrdiff_t>(first),
                                 begin + static_cast<std::ptrdiff_t>(end), {}, &Way::loss) -
        begin);
  }

  /// Tries a new stretch from `start` to `end`. Shots with the same panel are next to each other.
  void cut_at(std::size_t start, std::size_t end) {
    const std::size_t any = cheapest(start, 0, shots_.size());
    for (std::size_t first = 0, last = 0; first < shots_.size(); first = last) {
      while (last < shots_.size() && shots_[last].has_same_panel(shots_[first])) ++last;
      const std::size_t alike = cheapest(start, first, last);
      const double with_panel = best_[start][any].loss + price_ * (1 + kPriceOfPanel);
      const double term_alone = best_[start][alike].loss + price_;
      for (std::size_t shot = first; shot < last; ++shot) {
        const double loss = std::min(with_panel, term_alone) + sum(start, end, shot);
        if (loss < best_[end][shot].loss)
          best_[end][shot] = {loss, static_cast<std::uint32_t>(start),
                              static_cast<std::uint32_t>(term_alone <= with_panel ? alike : any)};
      }
    }
  }

  Cuts trace_back(std::size_t end) const {
    std::size_t shot = cheapest(end, 0, shots_.size());
    Cuts chosen{{}, best_[end][shot].loss};
    while (end > 0) {
      const Way& way = best_[end][shot];
      chosen.cuts.insert(chosen.cuts.begin(), {way.start, shot});
      std::tie(end, shot) = std::pair(way.start, way.before);
    }
    return chosen;
  }

  const std::vector<Shot>& shots_;
  std::size_t shortest_;
  double price_;
  std::vector<std::vector<double>> sums_;  ///< Of each shot's losses, before each row.
  std::vector<std::vector<Way>> best_;     ///< For each count of rows, and each shot.
};

/// Whether no change is taken back in fewer than `rows` rows.
bool is_calm(const std::vector<Cut>& cuts, const std::vector<Shot>& shots, std::size_t rows) {
  for (std::size_t i = 1; i + 1 < cuts.size(); ++i) {
    const auto turns = [&](double Shot::*size) {
      const double middle = shots[cuts[i].shot].*size;
      return (middle - shots[cuts[i - 1].shot].*size) * (shots[cuts[i + 1].shot].*size - middle) <
             0;
    };
    const bool reverses =
        turns(&Shot::term_font) || turns(&Shot::panel_font) || turns(&Shot::panel_length);
    if (reverses && cuts[i + 1].row - cuts[i].row < rows) return false;
  }
  return true;
}

}  // namespace

std::vector<std::size_t> sample_of(Stretch stretch) {
  constexpr std::size_t kMostSampled = 24;
  const std::size_t length = stretch.end - stretch.first;
  const std::size_t count = std::min(length, kMostSampled);
  std::vector<std::size_t> states{stretch.first};
  for (std::size_t i = 1; i < count; ++i)
    states.push_back(stretch.first + i * (length - 1) / (count - 1));
  return states;
}

Cuts choose_cuts(const LossTable& table, const std::vector<Shot>& shots, std::size_t states) {
  const std::size_t shortest = (kShortestStretch * table.size() + states - 1) / states;
  for (double price = kPriceOfChange;; price *= 2) {
    Cuts chosen = Search(table, shots, shortest, price).run();
    if (is_calm(chosen.cuts, shots, 2 * shortest)) return chosen;
  }
}

}  // namespace grasp
