#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <vector>

#include "views/diagram/diagram.h"
#include "views/diagram/paths.h"

namespace grasp {

/// How far from an obstacle the nearest arrow passes, and the next nearest, in ch. Obstacles that
/// are twice kClearance apart always have a path between them.
constexpr double kClearance = 0.55;
constexpr double kOuterClearance = 1.1;

enum class Heading : std::uint8_t { Right, Down, Left, Up };

/// A point where an arrow may start or end. `out` is the direction away from the port's obstacle.
struct ArrowPort {
  Point at;
  Heading out;
  double cost = 0;  ///< The extra length, in ch, that the router counts for using this port.
};

/// Routes arrows around obstacles in horizontal and vertical segments. The search is A* on a grid
/// of the lines that pass the obstacles at kClearance and kOuterClearance, and of the lines through
/// the ports. A bend, a crossing and a line that is already taken each count as extra length, but
/// arrows to the same target may join. The router's costs are all lengths in ch, and are not a
/// `Cost`.
class Router {
 public:
  /// `ports` must include every port that `reserve` or `route` will be given.
  Router(const std::vector<Obstacle>& obstacles, const std::vector<ArrowPort>& ports);

  /// Keeps other arrows off the way out of `start`, for an arrow that has no other port.
  void reserve(const ArrowPort& start, int target);
  /// The best path from one of `starts` to one of `ends`, or a straight line if there is none.
  /// `target` is a positive number, and arrows with the same number may join.
  Polyline route(const std::vector<ArrowPort>& starts, const std::vector<ArrowPort>& ends,
                 int target);

 private:
  /// A point of the grid. Index 0 describes the edge to the next point on the right, and index 1
  /// the edge to the next point below.
  struct Junction {
    std::array<bool, 2> blocked{};
    /// The `target` of the arrows that use the edge, kCrowded if an arrow runs close beside it, or
    /// 0.
    std::array<std::int16_t, 2> taken{};
  };
  /// Where a port's straight stub meets the grid.
  struct GridEntry {
    const ArrowPort* port;
    int junction;
    double cost;
  };
  static constexpr std::int16_t kCrowded = -1;

  std::optional<GridEntry> entry_of(const ArrowPort& port, double reach) const;
  Point point_of(int junction) const;
  /// The next junction in a direction, or -1 if there is no way, and the cost of going there.
  std::pair<int, double> move(int junction, Heading heading, int target) const;
  Polyline search(const std::vector<GridEntry>& starts, const std::vector<GridEntry>& ends,
                  int target) const;
  /// The extra cost of ending where an arrow to another target runs.
  double cost_of_ending(const GridEntry& entry, int target) const;
  void take(const Polyline& path, int target);
  template <typename Visit>
  void for_ways_in(const Rect& area, Visit visit);

  const std::vector<Obstacle>& obstacles_;
  std::vector<double> xs_;
  std::vector<double> ys_;
  std::vector<Junction> junctions_;
  std::vector<std::pair<Rect, int>> lines_;  ///< Each straight segment so far, with its target.
};

}  // namespace grasp
