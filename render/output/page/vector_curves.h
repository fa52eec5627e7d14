#pragma once

#include <map>
#include <span>
#include <string>
#include <vector>

namespace grasp {

/// The way that a number goes from picture to picture, measured from its start.
struct Trajectory {
  std::vector<int> heights;
  int peak = 0;  ///< The first of the heights that are furthest from 0.

  void add(int height);
};

/// The easing curves of some clips. What moves or fades together goes the same way at different
/// scales, so a few curves serve for all.
class Curves {
 public:
  /// The index of a curve that, scaled to the swing's peak, is within `slack` of each of its
  /// heights. The peak must not be 0.
  std::size_t index_for(const Trajectory& trajectory, std::span<const int> slack);
  /// With commas between them, each as an array of its rises.
  const std::string& json() const { return json_; }

 private:
  std::vector<Trajectory> curves_;
  std::map<std::size_t, std::vector<std::size_t>> lately_;  ///< By length, the last used first.
  std::string json_;
};

}  // namespace grasp
