#include "views/term/framing.h"

#include <algorithm>
#include <array>

#include "motion/camera.h"

namespace grasp {
namespace {

/// The sizes for which wrapping is tried. Wrapping must gain this much to be chosen.
constexpr std::array kWrappedFonts{52.0, 44.0, 37.0, 31.0, 26.0};
constexpr double kWrappingGain = 1.2;
constexpr double kLeastSteadyFont = 26;
/// The moving camera's range.
constexpr double kDistantFont = 33;
constexpr double kCloseFont = 56;

/// A way to lay a run out, and the size of its largest step so far.
struct Candidate {
  double width;
  Size size;
};

}  // namespace

Framing::Framing(RunPtr run, const Look& look)
    : run_(std::move(run)), look_(look), options_{look.indent} {
  for (std::size_t i = 0; i <= run_->size(); ++i) natural_ = larger(natural_, layout(i).size);
}

NodeId Framing::next_focus(std::size_t state) const {
  if (state < run_->size()) return run_->step(state)->redex;
  const Ending& ending = run_->ending();
  if (ending.outcome == Ending::Outcome::Error) return ending.guilty;
  return ending.outcome == Ending::Outcome::Limit && state > 0 ? run_->step(state - 1)->result : 0;
}

Detail Framing::detail(std::size_t state) const {
  // The value is what the film was for, so it is spelled out as far as there is room.
  const bool is_value = state == run_->size() && run_->ending().outcome == Ending::Outcome::Value;
  Detail detail{.shortens_lists = shortens_lists_ && !is_value};
  if (state > 0) detail.focus.push_back(run_->step(state - 1)->result);
  detail.focus.push_back(next_focus(state));
  if (state < reaches_.size()) detail.reach = reaches_[state];
  return detail;
}

Layout Framing::layout(std::size_t state) const {
  const StatePtr shown = run_->state(state);
  return lay_out(shown->term, look_.ruler, options_, fold(shown->term, detail(state)));
}

void Framing::plan(Size window, double largest) {
  options_ = {look_.indent};
  reaches_.clear();
  shortens_lists_ = fitting_scale(natural_, window) < std::min(look_.ch(kComfortableFont), largest);
  if (!shortens_lists_) return hold_still(natural_, window, largest);
  if (!try_steady(window, largest)) follow(window, largest);
}

bool Framing::try_steady(Size window, double largest) {
  std::vector<Candidate> candidates{{options_.width}};
  for (const double font : kWrappedFonts) candidates.push_back({window.width / look_.ch(font)});
  for (std::size_t i = 0; i <= run_->size() && !candidates.empty(); ++i) {
    const StatePtr state = run_->state(i);
    const std::vector<bool> folded = fold(state->term, detail(i));
    for (Candidate& way : candidates) {
      way.size = larger(way.size,
                        lay_out(state->term, look_.ruler, {look_.indent, way.width}, folded).size);
    }
    std::erase_if(candidates, [&](const Candidate& way) {
      return fitting_scale(way.size, window) < std::min(look_.ch(kLeastSteadyFont), largest);
    });
  }
  if (candidates.empty()) return false;
  const Candidate best = std::ranges::max(candidates, {}, [&](const Candidate& way) {
    return std::min(fitting_scale(way.size, window), largest) *
           (way.width == options_.width ? kWrappingGain : 1);
  });
  options_.width = best.width;
  hold_still(best.size, window, largest);
  return true;
}

void Framing::hold_still(Size content, Size window, double largest) {
  const double scale = std::min(fitting_scale(content, window), largest);
  const Size seen{window.width / scale, window.height / scale};
  const Point share = alignment_;
  views_ = {{(content.width - seen.width) * share.x, (content.height - seen.height) * share.y,
             seen.width, seen.height}};
}

void Framing::follow(Size window, double largest) {
  const double distant = std::min(look_.ch(kDistantFont), largest);
  const Size roomy{window.width / distant, window.height / distant};
  const Size utmost{window.width / look_.ch(kLeastFont), window.height / look_.ch(kLeastFont)};
  options_.width = roomy.width;
  std::vector<Subject> subjects;
  for (std::size_t i = 0; i <= run_->size(); ++i) {
    const Detail wanted = detail(i);
    const Size room{utmost.width, std::min(roomy.height * 1.1, utmost.height)};
    reaches_.push_back(reach_within(room, run_->state(i)->term, look_.ruler, options_, wanted));
    const Layout shown = layout(i);
    Rect focus = focus_rect(shown, wanted.focus);
    // Where the last result and the next redex are too far apart, the redex wins, and its start.
    if (fitting_scale(focus.size(), utmost) < 1) focus = shown.rects[wanted.focus.back()];
    focus.width = std::min(focus.width, utmost.width);
    focus.height = std::min(focus.height, utmost.height);
    subjects.push_back({focus, shown.size});
  }
  views_ = plan_views(subjects, {window, distant, std::min(look_.ch(kCloseFont), largest)});
  double tallest = 0;
  for (const Subject& subject : subjects) tallest = std::max(tallest, subject.whole.height);
  for (Rect& view : views_) view.y -= std::max(view.height - tallest, 0.0) * alignment_.y;
}

}  // namespace grasp
