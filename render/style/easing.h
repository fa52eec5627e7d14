#pragma once

#include <algorithm>

namespace grasp {

/// An easing curve from 0 to 1 that starts and ends at rest.
inline double ease(double t) {
  t = std::clamp(t, 0.0, 1.0);
  return t * t * t * (t * (6 * t - 15) + 10);
}

/// Rises smoothly from 0 at `start` to 1 at `end`.
inline double ramp(double t, double start, double end) {
  t = std::clamp((t - start) / (end - start), 0.0, 1.0);
  return t * t * (3 - 2 * t);
}

}  // namespace grasp
