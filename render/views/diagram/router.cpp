#include "views/diagram/router.h"

#include <algorithm>
#include <cassert>
#include <cmath>
#include <queue>
#include <unordered_map>

namespace grasp {
namespace {

constexpr int kHeadings = 4;
// In ch.
constexpr double kSame = 1e-4;
constexpr double kObstacleMargin = 0.3;
constexpr double kLeastGap = 0.4;  ///< The least distance between two arrows side by side.
// Costs, as the length of the detour that is just as bad. A crossing is worse than the four bends
// of a short way round.
constexpr double kBend = 2;
constexpr double kCrossing = 9;
/// The cost of a bend so near the target that the head has no shaft.
constexpr double kCrampedHead = 5;
// The cost of each ch along an arrow to the same target, and along or close beside any other arrow.
// A free line costs 1, so arrows to one target tend to join.
constexpr double kJoinedRate = 0.7;
constexpr double kTakenRate = 12;

bool is_level(Heading heading) { return heading == Heading::Right || heading == Heading::Left; }

Heading opposite(Heading heading) {
  return static_cast<Heading>((static_cast<int>(heading) + 2) % kHeadings);
}

double turning_cost(Heading from, Heading to) {
  return from == to ? 0 : to == opposite(from) ? HUGE_VAL : kBend;
}

void sort_lines(std::vector<double>& lines) {
  std::ranges::sort(lines);
  const auto same = [](double a, double b) { return b - a < kSame; };
  lines.erase(std::unique(lines.begin(), lines.end(), same), lines.end());
}

int line_at(const std::vector<double>& lines, double place) {
  const auto line = std::ranges::lower_bound(lines, place - kSame);
  assert(line != lines.end() && *line < place + kSame && "the grid has a line for every port");
  return static_cast<int>(line - lines.begin());
}

}  // namespace

Router::Router(const std::vector<Obstacle>& obstacles, const std::vector<ArrowPort>& ports)
    : obstacles_(obstacles) {
  for (const Obstacle& obstacle : obstacles) {
    for (const double clearance : {kClearance, kOuterClearance}) {
      const Rect around = obstacle.rect.grown(clearance, clearance);
      xs_.insert(xs_.end(), {around.x, around.right()});
      ys_.insert(ys_.end(), {around.y, around.bottom()});
    }
  }
  for (const ArrowPort& port : ports)
    is_level(port.out) ? ys_.push_back(port.at.y) : xs_.push_back(port.at.x);
  sort_lines(xs_);
  sort_lines(ys_);
  junctions_.resize(xs_.size() * ys_.size());
  for (const Obstacle& obstacle : obstacles) {
    for_ways_in(obstacle.rect.grown(kObstacleMargin, kObstacleMargin),
                [](Junction& junction, int axis) { junction.blocked[axis] = true; });
  }
}

/// Visits each edge of the grid that passes through the inside of an area.
template <typename Visit>
void Router::for_ways_in(const Rect& area, Visit visit) {
  const auto inside = [](const std::vector<double>& lines, double from, double to) {
    return std::pair(std::ranges::upper_bound(lines, from + kSame) - lines.begin(),
                     std::ranges::lower_bound(lines, to - kSame) - lines.begin());
  };
  const auto [left, right] = inside(xs_, area.x, area.right());
  const auto [top, bottom] = inside(ys_, area.y, area.bottom());
  for (auto row = std::max<std::ptrdiff_t>(top - 1, 0); row < bottom; ++row) {
    for (auto column = std::max<std::ptrdiff_t>(left - 1, 0); column < right; ++column) {
      Junction& junction = junctions_[row * std::ssize(xs_) + column];
      if (row >= top) visit(junction, 0);
      if (column >= left) visit(junction, 1);
    }
  }
}

Point Router::point_of(int junction) const {
  return {xs_[junction % xs_.size()], ys_[junction / xs_.size()]};
}

/// Where a port's stub meets the grid, `reach` away from the port's obstacle. Returns nothing if
/// another obstacle is in the way of the stub.
std::optional<Router::GridEntry> Router::entry_of(const ArrowPort& port, double reach) const {
  const Rect spot{port.at.x, port.at.y};
  const auto own = std::ranges::find_if(obstacles_, [&](const Obstacle& obstacle) {
    return obstacle.rect.grown(kSame, kSame).contains(spot);
  });
  if (own == obstacles_.end()) return std::nullopt;
  const Rect around = own->rect.grown(reach, reach);
  Point end = port.at;
  if (is_level(port.out)) {
    end.x = port.out == Heading::Right ? around.right() : around.x;
  } else {
    end.y = port.out == Heading::Down ? around.bottom() : around.y;
  }
  const Rect stub = united(spot, {end.x, end.y}).grown(kObstacleMargin, kObstacleMargin);
  for (const Obstacle& obstacle : obstacles_) {
    if (&obstacle != &*own && obstacle.rect.overlaps(stub)) return std::nullopt;
  }
  return GridEntry{&port, line_at(ys_, end.y) * static_cast<int>(xs_.size()) + line_at(xs_, end.x),
                   port.cost + distance(port.at, end)};
}

std::pair<int, double> Router::move(int junction, Heading heading, int target) const {
  const int width = static_cast<int>(xs_.size());
  const int axis = is_level(heading) ? 0 : 1;
  const int stride = axis == 0 ? 1 : width;
  const bool goes_back = heading == Heading::Left || heading == Heading::Up;
  const int next = goes_back ? junction - stride : junction + stride;
  if (next < 0 || next >= std::ssize(junctions_) || (axis == 0 && next / width != junction / width))
    return {-1, 0};
  const Junction& way = junctions_[std::min(junction, next)];
  if (way.blocked[axis]) return {-1, 0};
  const int taken = way.taken[axis];
  const double rate = taken == 0 ? 1 : taken == target ? kJoinedRate : kTakenRate;
  const int across = junctions_[next].taken[1 - axis];
  const bool crosses = across != 0 && across != kCrowded && across != target;
  return {next, rate * distance(point_of(junction), point_of(next)) + (crosses ? kCrossing : 0)};
}

/// A* search. A state is a junction and the heading with which the junction was reached.
Polyline Router::search(const std::vector<GridEntry>& starts, const std::vector<GridEntry>& ends,
                        int target) const {
  struct Way {
    double cost;
    int before;  ///< The state before, or `~i` if the path begins here at `starts[i]`.
  };
  std::unordered_map<int, Way> ways;
  std::priority_queue<std::pair<double, int>, std::vector<std::pair<double, int>>, std::greater<>>
      open;
  const auto estimate = [&](int junction) {
    double least = HUGE_VAL;
    const Point from = point_of(junction);
    for (const GridEntry& end : ends) {
      const Point to = point_of(end.junction);
      least = std::min(least, std::abs(from.x - to.x) + std::abs(from.y - to.y));
    }
    return least * kJoinedRate;
  };
  const auto reach = [&](int junction, Heading heading, Way way) {
    const int state = junction * kHeadings + static_cast<int>(heading);
    const auto [known, is_new] = ways.try_emplace(state, way);
    if (!is_new && known->second.cost <= way.cost) return;
    known->second = way;
    open.emplace(way.cost + estimate(junction), state);
  };
  for (int i = 0; const GridEntry& start : starts)
    reach(start.junction, start.port->out, {start.cost, ~i++});

  Way best{HUGE_VAL, 0};
  const GridEntry* exit = nullptr;
  while (!open.empty() && open.top().first < best.cost) {
    const auto [bound, state] = open.top();
    open.pop();
    const int junction = state / kHeadings;
    const auto heading = static_cast<Heading>(state % kHeadings);
    const double cost = ways.at(state).cost;
    if (bound > cost + estimate(junction) + kSame) continue;
    for (const GridEntry& end : ends) {
      const double total = cost + end.cost + turning_cost(heading, opposite(end.port->out));
      if (end.junction == junction && total < best.cost)
        std::tie(best, exit) = std::pair(Way{total, state}, &end);
    }
    for (const Heading onward : {Heading::Right, Heading::Down, Heading::Left, Heading::Up}) {
      const auto [next, length] = move(junction, onward, target);
      if (next >= 0 && onward != opposite(heading))
        reach(next, onward, {cost + length + turning_cost(heading, onward), state});
    }
  }
  if (exit == nullptr) return {};
  Polyline path{exit->port->at};
  int state = best.before;
  for (; state >= 0; state = ways.at(state).before) path.push_back(point_of(state / kHeadings));
  path.push_back(starts[~state].port->at);
  std::ranges::reverse(path);
  return simplified(path);
}

void Router::take(const Polyline& path, int target) {
  assert(target > 0 && target <= INT16_MAX && "0 and kCrowded have other meanings in `taken`");
  for (std::size_t i = 1; i < path.size(); ++i) {
    const Rect line = united({path[i - 1].x, path[i - 1].y}, {path[i].x, path[i].y});
    lines_.emplace_back(line, target);
    const int along = line.width > line.height ? 0 : 1;
    const auto mark = [&](double width, std::int16_t owner) {
      for_ways_in(along == 0 ? line.grown(0, width) : line.grown(width, 0),
                  [&](Junction& junction, int axis) {
                    if (axis == along && (owner != kCrowded || junction.taken[axis] == 0))
                      junction.taken[axis] = owner;
                  });
    };
    mark(kLeastGap, kCrowded);
    mark(2 * kSame, static_cast<std::int16_t>(target));
  }
}

void Router::reserve(const ArrowPort& start, int target) {
  if (const std::optional<GridEntry> entry = entry_of(start, kClearance))
    take({start.at, point_of(entry->junction)}, target);
}

double Router::cost_of_ending(const GridEntry& entry, int target) const {
  const Point outer = point_of(entry.junction);
  const Rect stub = united({entry.port->at.x, entry.port->at.y}, {outer.x, outer.y})
                        .grown(kLeastGap / 2, kLeastGap / 2);
  const bool is_taken = std::ranges::any_of(lines_, [&](const auto& line) {
    return line.second != target && line.first.grown(kSame, kSame).overlaps(stub);
  });
  return is_taken ? 2 * kCrossing : 0;
}

Polyline Router::route(const std::vector<ArrowPort>& starts, const std::vector<ArrowPort>& ends,
                       int target) {
  assert(!starts.empty() && !ends.empty());
  std::vector<GridEntry> from;
  std::vector<GridEntry> to;
  for (const ArrowPort& port : starts) {
    if (const std::optional<GridEntry> entry = entry_of(port, kClearance)) from.push_back(*entry);
  }
  for (const ArrowPort& port : ends) {
    if (const std::optional<GridEntry> entry = entry_of(port, kOuterClearance))
      to.push_back(*entry);
    if (const std::optional<GridEntry> entry = entry_of(port, kClearance))
      to.push_back({entry->port, entry->junction, entry->cost + kCrampedHead});
  }
  for (GridEntry& entry : to) entry.cost += cost_of_ending(entry, target);
  Polyline path = to.empty() ? Polyline{} : search(from, to, target);
  if (path.empty()) path = {starts[0].at, ends[0].at};
  take(path, target);
  return path;
}

}  // namespace grasp
