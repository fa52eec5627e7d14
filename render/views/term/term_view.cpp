#include "views/term/term_view.h"

#include "style/easing.h"
#include "views/parts/boxes.h"

namespace grasp {
namespace {

// In pixels beyond the room: what a moving camera leaves behind fades out, and past that an
// ellipsis stands for it.
constexpr double kFade = 12;
constexpr Size kFringe{34, 16};
constexpr double kCropFont = 34;

}  // namespace

TermView::TermView(RunPtr run, const Look& look, bool highlights)
    : run_(std::move(run)), look_(look), highlights_(highlights), framing_(run_, look) {}

Size TermView::extent(Size limit) const {
  const Size natural = framing_.natural();
  const double scale = std::min(look_.ch(kLargestFont), fitting_scale(natural, limit));
  return scale < look_.ch(kComfortableFont) ? limit
                                            : Size{natural.width * scale, natural.height * scale};
}

void TermView::arrange(const Rect& room) {
  Tile::arrange(room);
  limit_term_scale(look_.ch(kLargestFont));
}

double TermView::term_scale() const {
  double widest = 0;
  for (std::size_t i = 0; i <= steps(); ++i) widest = std::max(widest, framing_.view(i).width);
  return room().width / widest;
}

void TermView::limit_term_scale(double scale) {
  framing_.plan(room().size(), scale);
  transition_.reset();
}

Rect TermView::view(const Moment& moment) const {
  const Rect& from = framing_.view(moment.state);
  return moment.motion > 0 ? mix(from, framing_.view(moment.state + 1), ease(moment.motion)) : from;
}

Rect TermView::project(const Rect& in_ch, const Moment& moment) const {
  const Rect seen = view(moment);
  const double scale = room().width / seen.width;
  return {room().x + (in_ch.x - seen.x) * scale, room().y + (in_ch.y - seen.y) * scale,
          in_ch.width * scale, in_ch.height * scale};
}

const Transition& TermView::transition(std::size_t state) const {
  if (!transition_ || transition_->index() != state)
    transition_ = std::make_unique<Transition>(*run_, framing_, state);
  return *transition_;
}

std::optional<Spot> TermView::locate(const Anchor& anchor, std::size_t step, Side side,
                                     double /*width*/) const {
  if (!anchor.is_node()) return std::nullopt;
  const LaidOut term = side == Side::After ? transition(step).next() : transition(step).now();
  const Moment there{step + (side == Side::After ? 1 : 0)};
  return Spot{project(term.layout.rects[anchor.node()], there).centre(),
              project({0, 0, 1, 1}, there).width};
}

void TermView::draw(Painter& painter, const Moment& scene_moment) const {
  const Moment moment = own_moment(scene_moment, steps());
  if (!framing_.is_steady()) draw_crop_marks(painter, moment);
  const Rect unit = project({0, 0, 1, 1}, moment);
  const auto clipped =
      framing_.is_steady()
          ? painter.translate(0, 0)
          : painter.with_clip(room().grown(look_.gap(kFade), look_.gap(kFade / 2)));
  const auto moved = painter.translate(unit.x, unit.y);
  const auto scaled = painter.with_stretch(unit.width, unit.width);
  draw_term(painter, moment);
}

void TermView::draw_term(Painter& painter, const Moment& moment) const {
  const Transition& now = transition(moment.state);
  const Theme& theme = look_.theme;
  const Rect seen = view(moment);
  const Accent& goal =
      moment.state < steps() ? theme.redex : accent_of(run_->ending().outcome, theme);
  const Colour line = mix(theme.redex.line, goal.line, moment.shift);
  const auto draw_piece = [&](const Pose& pose, const Pill* pill) {
    Colour ink = colour_of(pose, theme);
    if (pill != nullptr && pose.piece->is_box() &&
        pose.rect.right() > pill->outline.right() - 0.01) {
      ink = mix(ink, theme.argument(pill->colour).line, pill->intensity);
    }
    const double light = highlights_ && pose.piece->is_box() ? now.edge_light(pose, moment) : 0;
    draw_pose(painter, pose, mix(ink, line, light));
  };
  if (highlights_)
    draw_highlight(painter, now.highlight(moment), mix(theme.redex.wash, goal.wash, moment.shift));
  // An argument flies above the rest like a card, hiding what it passes over.
  const std::vector<Pill> pills = highlights_ ? now.pills(moment) : std::vector<Pill>{};
  std::vector<std::vector<Pose>> riders(pills.size());
  for (Pose pose : now.poses(moment)) {
    pose.intensity *= visibility(pose, seen);
    if (pose.intensity == 0) continue;
    const Pill* pill = now.pill_under(pose, pills);
    pill == nullptr ? draw_piece(pose, nullptr) : riders[pill - pills.data()].push_back(pose);
  }
  for (std::size_t i = 0; i < pills.size(); ++i) {
    draw_pill(painter, pills[i], theme);
    for (const Pose& pose : riders[i]) draw_piece(pose, &pills[i]);
  }
}

/// How far a piece of text has faded beyond the left, right, top and bottom of the view.
std::array<double, 4> TermView::cropping(const Rect& rect, const Rect& view) const {
  const double across = look_.gap(kFade) * view.width / room().width;
  // A row has a margin above and below its glyphs.
  const double down = 0.6;
  return {ramp(view.x - rect.x, 0, across), ramp(rect.right() - view.right(), 0, across),
          ramp(view.y - rect.y, 0, down), ramp(rect.bottom() - view.bottom(), 0, down)};
}

/// Text fades as it leaves the view, so that no glyph is cut in two.
double TermView::visibility(const Pose& pose, const Rect& view) const {
  if (framing_.is_steady()) return 1;
  if (!pose.piece->is_box()) return 1 - std::ranges::max(cropping(pose.rect, view));
  const double in_ch = look_.gap(1) * view.width / room().width;
  return view.grown(kFringe.width * in_ch, kFringe.height * in_ch).overlaps(pose.rect) ? 1 : 0;
}

/// An ellipsis on each side where text is out of view, lest the rest be read as the whole term.
void TermView::draw_crop_marks(Painter& painter, const Moment& moment) const {
  const Rect seen = view(moment);
  std::array<double, 4> cropped{};
  for (const Pose& pose : transition(moment.state).poses(moment)) {
    if (pose.piece->is_box()) continue;
    const std::array<double, 4> sides = cropping(pose.rect, seen);
    for (std::size_t i = 0; i < sides.size(); ++i)
      cropped[i] = std::max(cropped[i], sides[i] * pose.intensity);
  }
  const Rect lit = project(transition(moment.state).highlight(moment), moment);
  const double ch = look_.ch(kCropFont);
  const double row =
      std::clamp(lit.y + project({0, 0, 1, 1}, moment).height, room().y, room().bottom());
  const Rect outer = room().grown(look_.gap(kFringe.width), look_.gap(kFringe.height));
  // The dots lie on the baseline, half a ch below the middle of their line.
  const std::array<Point, 4> places{{{outer.x, row},
                                     {outer.right() - ch, row},
                                     {room().centre().x, outer.y - ch * 0.2},
                                     {room().centre().x, outer.bottom() - ch * 0.8}}};
  for (std::size_t i = 0; i < places.size(); ++i) {
    const auto moved = painter.translate(places[i].x, places[i].y);
    const auto scaled = painter.with_stretch(ch, ch);
    const auto faded = painter.with_intensity(cropped[i]);
    painter.draw_text({}, "…", Face::Bold, look_.theme.text);
  }
}

}  // namespace grasp
