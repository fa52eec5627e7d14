#include "scene/stage.h"

#include "motion/easing.h"
#include "scene/boxes.h"

namespace grasp {
namespace {

/// What a moving camera leaves behind fades out over this many pixels beyond the room.
constexpr Size kFringe{34, 16};

}  // namespace

Stage::Stage(RunPtr run, const Look& look, bool highlights)
    : run_(std::move(run)), look_(look), highlights_(highlights), framing_(run_, look) {}

Size Stage::extent(Size limit) const {
  const Size natural = framing_.natural();
  const double scale = std::min(look_.cell(kLargestFont), fitting_scale(natural, limit));
  return scale < look_.cell(kComfortableFont) ? limit
                                              : Size{natural.width * scale, natural.height * scale};
}

void Stage::arrange(const Rect& room) {
  Tile::arrange(room);
  limit_scale(look_.cell(kLargestFont));
}

double Stage::least_scale() const {
  double widest = 0;
  for (std::size_t i = 0; i <= steps(); ++i) widest = std::max(widest, framing_.view(i).width);
  return room().width / widest;
}

void Stage::limit_scale(double scale) {
  framing_.plan(room().size(), scale);
  beat_.reset();
}

Rect Stage::view(const Moment& moment) const {
  const Rect& from = framing_.view(moment.state);
  return moment.motion > 0 ? mix(from, framing_.view(moment.state + 1), ease(moment.motion)) : from;
}

Rect Stage::project(const Rect& cells, const Moment& moment) const {
  const Rect seen = view(moment);
  const double scale = room().width / seen.width;
  return {room().x + (cells.x - seen.x) * scale, room().y + (cells.y - seen.y) * scale,
          cells.width * scale, cells.height * scale};
}

const Beat& Stage::beat(std::size_t state) const {
  if (!beat_ || beat_->index() != state) beat_ = std::make_unique<Beat>(*run_, framing_, state);
  return *beat_;
}

void Stage::draw(Painter& painter, const Moment& scene_moment) const {
  const Moment moment = own_moment(scene_moment, steps());
  const Rect unit = project({0, 0, 1, 1}, moment);
  const auto clipped =
      framing_.is_steady()
          ? painter.translate(0, 0)
          : painter.with_clip(room().grown(look_.gap(kFringe.width), look_.gap(kFringe.height)));
  const auto moved = painter.translate(unit.x, unit.y);
  const auto scaled = painter.with_stretch(unit.width, unit.width);
  draw_term(painter, moment);
}

void Stage::draw_term(Painter& painter, const Moment& moment) const {
  const Beat& now = beat(moment.state);
  const Theme& theme = look_.theme;
  const Rect seen = view(moment);
  const Accent& goal =
      moment.state < steps() ? theme.redex : accent_of(run_->ending().outcome, theme);
  const Colour line = mix(theme.redex.line, goal.line, moment.cue);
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
    draw_wash(painter, now.wash(moment), mix(theme.redex.wash, goal.wash, moment.cue));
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

/// Text fades as it leaves the view, so that no glyph is cut in two.
double Stage::visibility(const Pose& pose, const Rect& view) const {
  if (framing_.is_steady()) return 1;
  const double cells = look_.gap(1) * view.width / room().width;
  const Rect& rect = pose.rect;
  if (pose.piece->is_box())
    return view.grown(kFringe.width * cells, kFringe.height * cells).overlaps(rect) ? 1 : 0;
  const double across = std::max(view.x - rect.x, rect.right() - view.right());
  const double down = std::max(view.y - rect.y, rect.bottom() - view.bottom());
  // A row has a margin above and below its glyphs.
  const double beyond =
      std::max(across / (kFringe.width * cells), down / (kFringe.height * cells + 0.6));
  return 1 - ramp(beyond, 0, 1);
}

}  // namespace grasp
