#pragma once

#include <cstddef>
#include <vector>

#include "film/framing/geometry.h"
#include "layout/cost.h"
#include "views/view.h"

namespace grasp {

/// Up to 24 states spread evenly over a range, including its first and its last.
std::vector<std::size_t> sample_of(StateRange range);

/// `table[row][framing]` is the cost of a row's states under a framing. A row is one state, or
/// several consecutive states of a long run. The costs are stored as floats, to halve the table.
using CostTable = std::vector<std::vector<float>>;

/// A framing, by its index, and the row of the table at which it starts.
struct FramingStart {
  std::size_t row;
  std::size_t framing;
};

struct FramingSequence {
  std::vector<FramingStart> starts;
  Cost cost;  ///< The sum of the rows' costs and of the cost of each change.
};

/// The cheapest sequence of framings for the whole table, given that every change of framing costs
/// something too. planner.h states the recurrence. `states` is how many states the table stands
/// for. Framings with the same panel must be adjacent in `framings`.
FramingSequence choose_framings(const CostTable& table, const std::vector<Framing>& framings,
                                std::size_t states);

}  // namespace grasp
