#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <vector>

#include "views/diagram/diagram.h"
#include "views/diagram/paths.h"

namespace grasp {

/// In ch: how far from a solid the nearest arrow passes, and the next. Solids that are twice the
/// first apart always have a way between them.
constexpr double kClearance = 0.55;
constexpr double kOuterClearance = 1.1;

enum class Heading : std::uint8_t { Right, Down, Left, Up };

/// A point where an arrow may start or end. It leads out of its solid in the direction `out`.
struct ArrowPort {
  Point at;
  Heading out;
  double cost = 0;  ///< In ch of length.
};

/// Finds arrows of level and upright lines that go around the solids, by A* on the grid of their
/// lanes. A bend, a crossing and a lane that is taken each cost some length, but arrows to the same
/// target may join.
class Router {
 public:
  /// `ports` has all that any arrow will be given.
  Router(const std::vector<Obstacle>& obstacles, const std::vector<ArrowPort>& ports);

  /// Keeps other arrows off the only way out that one has.
  void reserve(const ArrowPort& start, int target);
  /// From one of `starts` to one of `ends`. `target` tells which arrows may join.
  Polyline route(const std::vector<ArrowPort>& starts, const std::vector<ArrowPort>& ends,
                 int target);

 private:
  /// A point of the grid, and the way from it to the next on the right and the next below.
  struct Junction {
    std::array<bool, 2> blocked{};
    std::array<std::int16_t, 2> taken{};  ///< By the arrows to a target, or kCrowded.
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
  /// The next junction that way, or -1, and the cost of going there.
  std::pair<int, double> move(int junction, Heading heading, int target) const;
  Polyline search(const std::vector<GridEntry>& starts, const std::vector<GridEntry>& ends,
                  int target) const;
  /// For ending where an arrow to another target runs.
  double cost_of_ending(const GridEntry& entry, int target) const;
  void take(const Polyline& path, int target);
  template <typename Visit>
  void for_ways_in(const Rect& area, Visit visit);

  const std::vector<Obstacle>& obstacles_;
  std::vector<double> xs_;
  std::vector<double> ys_;
  std::vector<Junction> junctions_;
  std::vector<std::pair<Rect, int>> lines_;  ///< Each straight part so far, with its target.
};

}  // namespace grasp
