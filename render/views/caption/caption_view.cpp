#include "views/caption/caption_view.h"

#include <fmt/core.h>

#include <cmath>

#include "style/phases.h"
#include "syntax/printer.h"
#include "views/parts/highlight.h"

namespace grasp {
namespace {

// In pixels of a 1080p frame.
constexpr double kCaptionFont = 40;
constexpr double kLeastCaptionFont = 30;
constexpr double kCounterFont = 30;
constexpr double kCounterGap = 36;
constexpr double kLine = 8;
constexpr double kLineGap = 20;
constexpr int kMostCaptionLines = 3;
constexpr std::size_t kLongestValue = 40;

Caption ending_caption(const Run& run) {
  const Ending& ending = run.ending();
  if (ending.outcome == Ending::Outcome::Error) return {{"Error: " + ending.text.substr(0, 2000)}};
  if (ending.outcome == Ending::Outcome::Limit) return {{"Stopped at the step limit"}};
  if (ending.text == "#<unspecified>") return {{"Done"}};
  const StatePtr last = run.state(run.size());
  const Node& root = last->term[0];
  const std::string value = print_line(last->term);
  if (value.size() > kLongestValue) return {{"Done: this is the value"}};
  return {{"The value is "},
          {value, true, root.kind, root.kind == Kind::Prefixed ? Role::Data : root.role}};
}

constexpr Switch kCaption{"caption", "No caption"};
constexpr Switch kCounter{"counter", "No step counter"};
constexpr Switch kProgress{"progress", "No progress line"};

ViewPtr make_caption_view(const RunPtr& run, const Look& look, const Switches& switches) {
  const CaptionView::Parts parts{switches.is_on(kCaption.name), switches.is_on(kCounter.name),
                                 switches.is_on(kProgress.name), switches.is_on(kHighlight.name)};
  if (!parts.caption && !parts.counter && !parts.progress) return nullptr;
  return std::make_unique<CaptionView>(run, look, parts);
}

}  // namespace

Caption caption_at(const Run& run, std::size_t state) {
  return state < run.size() ? run.step(state)->caption : ending_caption(run);
}

CaptionView::CaptionView(RunPtr run, const Look& look, const Parts& parts)
    : run_(std::move(run)), look_(look), parts_(parts) {
  for (std::size_t i = 0; parts.caption && i <= run_->size(); ++i) {
    Caption caption = caption_at(*run_, i);
    const double width = Prose(caption, look.ruler, 400, 1).size().width;
    if (width <= longest_width_) continue;
    longest_width_ = width;
    longest_ = std::move(caption);
  }
}

std::string CaptionView::counter(std::size_t step) const {
  return fmt::format("{} / {}", run_->first() + step, run_->first() + run_->size());
}

double CaptionView::counter_width() const {
  if (!parts_.counter) return 0;
  return look_.ruler.measure(counter(run_->size()), Face::Regular) * look_.ch(kCounterFont) +
         look_.gap(kCounterGap);
}

CaptionView::Setting CaptionView::setting(double width) const {
  const double room = std::max(width - counter_width(), 1.0);
  const double ch = std::clamp(room / std::max(longest_width_, 1.0), look_.ch(kLeastCaptionFont),
                               look_.ch(kCaptionFont));
  // A shorter caption may break less well than the longest.
  const bool wraps = longest_width_ * ch > room + 1e-6;
  const double line = Prose({}, look_.ruler, 1, 1).size().height;
  const double height =
      Prose(longest_, look_.ruler, room / ch * (wraps ? 0.85 : 1), kMostCaptionLines).size().height;
  return {ch, room / ch, static_cast<int>(std::lround(height / line)), height * ch};
}

Size CaptionView::extent(Size limit) const {
  const Setting text = setting(limit.width);
  const double words = parts_.caption || parts_.counter ? text.height : 0;
  return {std::min(limit.width, longest_width_ * text.ch + counter_width() + 1),
          words + (parts_.progress ? look_.gap(kLine + (words > 0 ? kLineGap : 0)) : 0)};
}

void CaptionView::draw(Painter& painter, const Moment& scene_moment) const {
  const Moment moment = own_moment(scene_moment, run_->size());
  const Setting text = setting(room().width);
  if (parts_.caption) {
    const bool same =
        moment.state > 0 && caption_at(*run_, moment.state - 1) == caption_at(*run_, moment.state);
    if (!has_shifted(moment) && !same) {
      draw_caption(painter, moment.state - 1, shift_phase::kOldCaption.fall(moment.shift), text);
    } else {
      draw_caption(painter, moment.state, same ? 1 : shift_phase::kNewCaption.rise(moment.shift),
                   text);
    }
  }
  if (parts_.counter)
    draw_counter(painter, moment, room().y + text.height - text.height / text.lines / 2);
  if (parts_.progress) draw_progress(painter, moment);
}

void CaptionView::draw_caption(Painter& painter, std::size_t state, double intensity,
                               const Setting& text) const {
  const Theme& theme = look_.theme;
  const Prose prose(caption_at(*run_, state), look_.ruler, text.width, text.lines);
  const auto moved =
      painter.translate(room().x, room().y + text.height - prose.size().height * text.ch);
  const auto scaled = painter.with_stretch(text.ch, text.ch);
  const auto faded = painter.with_intensity(intensity);
  prose.draw(painter, theme,
             state < run_->size() ? theme.text : accent_of(run_->ending().outcome, theme).line,
             parts_.highlight);
}

/// It counts the step that the caption tells of.
void CaptionView::draw_counter(Painter& painter, const Moment& moment, double middle) const {
  const bool begun = moment.state == 0 ? moment.motion > 0 : has_shifted(moment);
  const std::string text = counter(std::min(moment.state + (begun ? 1 : 0), run_->size()));
  const double ch = look_.ch(kCounterFont);
  const auto moved = painter.translate(room().right(), middle);
  const auto scaled = painter.with_stretch(ch, ch);
  painter.draw_text({-painter.measure(text, Face::Regular), 0}, text, Face::Regular,
                    look_.theme.comment);
}

void CaptionView::draw_progress(Painter& painter, const Moment& moment) const {
  const Theme& theme = look_.theme;
  const double height = look_.gap(kLine);
  const Rect track{room().x, room().bottom() - height, room().width, height};
  const bool ended = moment.state == run_->size();
  const double done = ended ? 1
                            : (static_cast<double>(moment.state) + ease(moment.motion)) /
                                  static_cast<double>(run_->size());
  const Colour colour = mix(theme.redex.line, accent_of(run_->ending().outcome, theme).line,
                            ended ? moment.shift : 0);
  painter.draw_rectangle(track, {theme.panel, 0, height / 2});
  painter.draw_rectangle({track.x, track.y, mix(height, track.width, done), height},
                         {colour, 0, height / 2});
}

ViewKind caption_view() {
  return {ViewKind::Place::Footer, {kCaption, kCounter, kProgress}, make_caption_view};
}

}  // namespace grasp
