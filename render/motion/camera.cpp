#include "motion/camera.h"

#include <algorithm>

namespace grasp {
namespace {

/// A zoom must be good for this many steps, and gain this much, or it is not made.
constexpr std::size_t kLookAhead = 14;
constexpr double kWorthwhileZoom = 1.25;
/// The context kept beside the focus, as a share of the view.
constexpr double kContext = 0.18;
/// A pan is spread over about the square root of this many steps either way.
constexpr int kSmoothingPasses = 5;

struct Interval {
  double low;
  double high;

  double clamp(double value) const { return std::clamp(value, low, high); }
  /// The part of it that is in `wish`, or nearest to it.
  Interval toward(Interval wish) const { return {clamp(wish.low), clamp(wish.high)}; }
};

std::vector<double> plan_scales(std::span<const Subject> subjects, const Lens& lens) {
  std::vector<double> wanted;
  for (const Subject& subject : subjects) {
    const double whole =
        std::clamp(fitting_scale(subject.whole, lens.window), lens.distant, lens.close);
    wanted.push_back(std::min(whole, fitting_scale(subject.focus.size(), lens.window)));
  }
  std::vector<double> scales;
  double level = 0;
  for (auto now = wanted.begin(); now != wanted.end(); ++now) {
    const double ahead =
        *std::min_element(now, now + std::min<std::ptrdiff_t>(kLookAhead, wanted.end() - now));
    if (*now < level || ahead >= level * kWorthwhileZoom) level = ahead;
    scales.push_back(level);
  }
  for (std::size_t i = 1; i < scales.size(); ++i)
    scales[i] = std::min(scales[i], scales[i - 1] * kFastestZoom);
  for (std::size_t i = scales.size() - 1; i-- > 0;)
    scales[i] = std::min(scales[i], scales[i + 1] * kFastestZoom);
  return scales;
}

/// Where a view of some length may start along one axis.
Interval starts_for(double focus_start, double focus_length, double whole, double view) {
  const double slack = std::max(view - focus_length, 0.0);
  const double context = std::min(view * kContext, slack / 2);
  const Interval must{focus_start - slack, focus_start};
  return must.toward({0, std::max(whole - view, 0.0)})
      .toward({must.low + context, must.high - context});
}

/// A path through the intervals that stands still for as long as it can, and then moves gently.
std::vector<double> plan_path(const std::vector<Interval>& allowed) {
  std::vector<double> path;
  while (path.size() < allowed.size()) {
    Interval common = allowed[path.size()];
    std::size_t end = path.size();
    for (;
         end < allowed.size() && allowed[end].low <= common.high && allowed[end].high >= common.low;
         ++end) {
      common = common.toward(allowed[end]);
    }
    path.resize(end, common.clamp(path.empty() ? 0 : path.back()));
  }
  for (int pass = 0; pass < kSmoothingPasses; ++pass) {
    const std::vector<double> rough = path;
    for (std::size_t i = 1; i + 1 < path.size(); ++i) {
      path[i] =
          allowed[i].clamp(rough[i] + ((rough[i - 1] - rough[i]) + (rough[i + 1] - rough[i])) / 3);
    }
  }
  return path;
}

}  // namespace

std::vector<Rect> plan_views(std::span<const Subject> subjects, const Lens& lens) {
  std::vector<Rect> views;
  std::vector<Interval> across;
  std::vector<Interval> down;
  for (const double scale : plan_scales(subjects, lens)) {
    const auto& [focus, whole] = subjects[views.size()];
    views.push_back({0, 0, lens.window.width / scale, lens.window.height / scale});
    across.push_back(starts_for(focus.x, focus.width, whole.width, views.back().width));
    down.push_back(starts_for(focus.y, focus.height, whole.height, views.back().height));
  }
  const std::vector<double> xs = plan_path(across);
  const std::vector<double> ys = plan_path(down);
  for (std::size_t i = 0; i < views.size(); ++i) views[i] = views[i].moved(xs[i], ys[i]);
  return views;
}

}  // namespace grasp
