#include "views/caption/caption_view.h"

#include <fmt/format.h>

#include "style/phases.h"
#include "trace/captions.h"
#include "views/parts/highlight.h"

namespace grasp {
namespace {

// In pixels of a 1080p frame.
constexpr double kCaptionFont = 38;
constexpr double kCounterFont = 30;
constexpr double kCounterGap = 36;
constexpr double kLine = 8;
constexpr double kLineGap = 20;
constexpr int kMostCaptionLines = 5;

constexpr Switch kCaption{"caption", "No caption"};
constexpr Switch kCounter{"counter", "No step counter"};
constexpr Switch kProgress{"progress", "No progress line"};

void add_caption_view(Surroundings& views, const RunPtr& run, const Look& look,
                      const Switches& switches) {
  const CaptionView::Parts parts{switches.is_on(kCaption.name), switches.is_on(kCounter.name),
                                 switches.is_on(kProgress.name), switches.is_on(kHighlight.name)};
  if (look.on_page || (!parts.caption && !parts.counter && !parts.progress)) return;
  views.footers.push_back(std::make_unique<CaptionView>(run, look, parts));
}

}  // namespace

CaptionView::CaptionView(RunPtr run, const Look& look, const Parts& parts)
    : run_(std::move(run)), look_(look), parts_(parts) {}

std::string CaptionView::counter(std::size_t step) const {
  return fmt::format("{} / {}", run_->number(step), run_->number(run_->size()));
}

double CaptionView::counter_width() const {
  if (!parts_.counter) return 0;
  return look_.measurer.measure(counter(run_->size()), Face::Regular) * look_.ch(kCounterFont) +
         look_.gap(kCounterGap);
}

Prose CaptionView::prose(std::size_t state, double width) const {
  const double room = std::max(width - counter_width(), 1.0) / look_.ch(kCaptionFont);
  return {caption_at(*run_, state), look_.measurer, room, kMostCaptionLines};
}

/// Captions keep one size of text, so the bar is as tall as the caption with the most lines.
Size CaptionView::extent(Size limit) const {
  Size text{0, Prose::kLineHeight};
  for (std::size_t state = 0; parts_.caption && state <= run_->size(); ++state)
    text = larger(text, prose(state, limit.width).size());
  const double ch = look_.ch(kCaptionFont);
  return {std::min(limit.width, text.width * ch + counter_width() + 1),
          (parts_.caption || parts_.counter ? text.height * ch : 0) + progress_height()};
}

double CaptionView::progress_height() const {
  return parts_.progress ? look_.gap(kLine + (parts_.caption || parts_.counter ? kLineGap : 0)) : 0;
}

void CaptionView::draw(Painter& painter, const Moment& scene_moment) const {
  const Moment moment = own_moment(scene_moment, run_->size());
  const double bottom = room().bottom() - progress_height();
  if (parts_.caption) {
    const bool same =
        moment.state > 0 && caption_at(*run_, moment.state - 1) == caption_at(*run_, moment.state);
    if (!has_shifted(moment) && !same) {
      draw_caption(painter, moment.state - 1, shift_phase::kOldCaption.fall(moment.shift), bottom);
    } else {
      draw_caption(painter, moment.state, same ? 1 : shift_phase::kNewCaption.rise(moment.shift),
                   bottom);
    }
  }
  if (parts_.counter)
    draw_counter(painter, moment, bottom - look_.ch(kCaptionFont) * Prose::kLineHeight / 2);
  if (parts_.progress) draw_progress(painter, moment);
}

void CaptionView::draw_caption(Painter& painter, std::size_t state, double intensity,
                               double bottom) const {
  const Theme& theme = look_.theme;
  const Prose text = prose(state, room().width);
  // The text shrinks only if the bar was given less height than it asked for.
  const double ch =
      std::min(look_.ch(kCaptionFont), (bottom - room().y + 1e-6) / text.size().height);
  const auto moved = painter.translate(room().x, bottom - text.size().height * ch);
  const auto scaled = painter.with_stretch(ch, ch);
  const auto faded = painter.with_intensity(intensity);
  text.draw(painter, look_,
            state < run_->size() ? theme.text : accent_of(run_->ending().outcome, theme).line,
            parts_.highlight);
}

/// The counter shows the number of the step that the caption describes.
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

ViewKind caption_view() { return {{kCaption, kCounter, kProgress}, add_caption_view}; }

}  // namespace grasp
