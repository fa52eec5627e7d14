#pragma once

#include <map>
#include <span>
#include <string>
#include <vector>

namespace grasp {

/// How far a number is from its first value in each picture: 10, 14, 20 has the heights 0, 4, 10.
struct Trajectory {
  std::vector<int> heights;
  int peak = 0;  ///< The first of the heights that are furthest from 0.

  void add(int height);
};

/// The easing curves that the clips of a reel share. Marks that move or fade together follow the
/// same curve at different scales, so a few curves serve many marks.
class Curves {
 public:
  /// The index of a curve that, scaled to the trajectory's peak, is within `slack` of each of its
  /// heights. The peak must not be 0.
  std::size_t index_for(const Trajectory& trajectory, std::span<const int> slack);
  /// The curves, with commas between them. Each is an array of its rises from picture to picture.
  const std::string& json() const { return json_; }

 private:
  std::vector<Trajectory> curves_;
  /// For each length, the indices of the curves of that length, the most recently used first.
  std::map<std::size_t, std::vector<std::size_t>> lately_;
  std::string json_;
};

}  // namespace grasp
