#pragma once

#include <cstddef>
#include <vector>

#include "film/framing/shot.h"
#include "views/view.h"

namespace grasp {

/// Some states spread evenly over a stretch, its first and its last among them.
std::vector<std::size_t> sample_of(Stretch stretch);

/// For each row of states that the planner takes as one, the loss under each shot.
using LossTable = std::vector<std::vector<float>>;

/// A shot, from a row of the table on.
struct Cut {
  std::size_t row;
  std::size_t shot;
};

struct Cuts {
  std::vector<Cut> cuts;
  double loss;  ///< With the price of each change.
};

/// The shots that lose least over the whole table, given that every change distracts. `states` is
/// how many states the table stands for.
Cuts choose_cuts(const LossTable& table, const std::vector<Shot>& shots, std::size_t states);

}  // namespace grasp
