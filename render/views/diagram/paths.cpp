#include "views/diagram/paths.h"

#include <algorithm>
#include <cmath>

namespace grasp {
namespace {

constexpr double kNothing = 1e-7;
/// Makes a cubic curve nearly a quarter of a circle.
constexpr double kArcPull = 0.55;

}  // namespace

double length_of(const Polyline& line) {
  double length = 0;
  for (std::size_t i = 1; i < line.size(); ++i) length += distance(line[i - 1], line[i]);
  return length;
}

Polyline start_of(const Polyline& line, double share) {
  if (share >= 1) return line;
  Polyline start{line.front()};
  double left = share * length_of(line);
  for (std::size_t i = 1; i < line.size() && left > 0; ++i) {
    const double length = distance(line[i - 1], line[i]);
    if (length > 0) start.push_back(mix(line[i - 1], line[i], left / length));
    left -= length;
  }
  return start;
}

Polyline mix(const Polyline& from, const Polyline& to, double t) {
  if (t <= 0 || t >= 1) return t <= 0 ? from : to;
  Polyline between;
  if (from.size() == to.size()) {
    for (std::size_t i = 0; i < to.size(); ++i) between.push_back(mix(from[i], to[i], t));
    return between;
  }
  // Each line gets a point wherever the other has a corner.
  std::vector<double> shares{0, 1};
  for (const Polyline* line : {&from, &to}) {
    for (auto end = line->begin() + 2; end < line->end(); ++end)
      shares.push_back(length_of({line->begin(), end}) / std::max(length_of(*line), kNothing));
  }
  std::ranges::sort(shares);
  for (const double share : shares)
    between.push_back(mix(start_of(from, share).back(), start_of(to, share).back(), t));
  return simplified(between);
}

std::vector<Point> rounded(const Polyline& line, double radius) {
  std::vector<Point> curve{line.front()};
  const auto line_to = [&](Point end) { curve.insert(curve.end(), {curve.back(), end, end}); };
  for (std::size_t i = 1; i + 1 < line.size(); ++i) {
    const auto towards = [&](Point other) {
      return mix(line[i], other,
                 std::min(0.5, radius / std::max(distance(line[i], other), kNothing)));
    };
    const Point in = towards(line[i - 1]);
    const Point out = towards(line[i + 1]);
    line_to(in);
    curve.insert(curve.end(), {mix(in, line[i], kArcPull), mix(out, line[i], kArcPull), out});
  }
  line_to(line.back());
  return curve;
}

Polyline simplified(const Polyline& line) {
  Polyline corners{line.front()};
  for (std::size_t i = 1; i + 1 < line.size(); ++i) {
    const double detour = distance(corners.back(), line[i]) + distance(line[i], line[i + 1]) -
                          distance(corners.back(), line[i + 1]);
    if (detour > kNothing) corners.push_back(line[i]);
  }
  corners.push_back(line.back());
  return corners;
}

}  // namespace grasp
