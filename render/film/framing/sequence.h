#pragma once

#include <cstddef>
#include <vector>

#include "film/framing/geometry.h"
#include "views/view.h"

namespace grasp {

/// Some states spread evenly over a stretch, its first and its last among them.
std::vector<std::size_t> sample_of(StateRange range);

/// For each row of states that the planner takes as one, the loss under each shot.
using CostTable = std::vector<std::vector<float>>;

/// A shot, from a row of the table on.
struct FramingStart {
  std::size_t row;
  std::size_t framing;
};

struct FramingSequence {
  std::vector<FramingStart> starts;
  double cost;  ///< With the price of each change.
};

/// The shots that lose least over the whole table, given that every change distracts. `states` is
/// how many states the table stands for.
FramingSequence choose_framings(const CostTable& table, const std::vector<Framing>& framings,
                                std::size_t states);

}  // namespace grasp
