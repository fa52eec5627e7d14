#include "output/page/vector_curves.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <cmath>
#include <numeric>

#include "output/vector_text.h"

namespace grasp {
namespace {

/// The rounding must match `markOn` in script/tracks.js.
bool follows(const Trajectory& trajectory, const Trajectory& curve, std::span<const int> slack) {
  for (std::size_t i = 0; i < trajectory.heights.size(); ++i) {
    const double height = std::floor(1.0 * trajectory.peak * curve.heights[i] / curve.peak + 0.5);
    if (std::abs(height - trajectory.heights[i]) > slack[i]) return false;
  }
  return true;
}

std::string rises_of(const Trajectory& curve) {
  std::vector<int> rises(curve.heights.size());
  std::adjacent_difference(curve.heights.begin(), curve.heights.end(), rises.begin());
  return fmt::format("[{}]", fmt::join(rises.begin() + 1, rises.end(), ","));
}

}  // namespace

void Trajectory::add(int height) {
  heights.push_back(height);
  if (std::abs(height) > std::abs(peak)) peak = height;
}

std::size_t Curves::index_for(const Trajectory& trajectory, std::span<const int> slack) {
  constexpr std::size_t kMostTried = 256;
  std::vector<std::size_t>& lately = lately_[trajectory.heights.size()];
  auto found = std::ranges::find_if(
      lately, [&](std::size_t index) { return follows(trajectory, curves_[index], slack); });
  if (found == lately.end()) {
    if (lately.size() == kMostTried) lately.pop_back();
    found = lately.insert(lately.end(), curves_.size());
    curves_.push_back(trajectory);
    append(json_, rises_of(trajectory));
  }
  std::rotate(lately.begin(), found, found + 1);
  return lately.front();
}

}  // namespace grasp
