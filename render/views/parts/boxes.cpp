#include "views/parts/boxes.h"

namespace grasp {
namespace {

// In ch.
constexpr double kRowGap = 0.3;
constexpr double kEdgeStroke = 0.115;
constexpr double kEdgeRadius = 0.5;

}  // namespace

Rect box_outline(const Rect& rect, const Metrics& metrics) {
  return metrics.is_grid ? rect : rect.grown(0, -std::min(kRowGap, rect.height / 4) / 2);
}

void draw_pose(Painter& painter, const Pose& pose, Colour colour) {
  const Piece& piece = *pose.piece;
  const auto faded = painter.with_intensity(pose.intensity);
  if (piece.is_box()) {
    const double radius = piece.kind == Piece::Kind::RoundBox ? kEdgeRadius : 0;
    const Rect outline = box_outline(pose.rect, painter.metrics());
    const Pen pen{colour, kEdgeStroke * pose.scale, radius * pose.scale};
    if (pose.shut < 1 || painter.metrics().is_grid) painter.draw_box(outline, pen);
    const auto lid = painter.with_intensity(painter.metrics().is_grid ? 0 : pose.shut);
    return painter.draw_rectangle(outline, pen);
  }
  const bool small = piece.ink == Ink::Comment && piece.kind == Piece::Kind::Text;
  const double scale = pose.scale * (small ? painter.metrics().comment_size : 1);
  const auto moved = painter.translate(pose.rect.x, pose.rect.centre().y);
  const auto stretched = painter.with_stretch(scale, scale);
  painter.draw_text({}, piece.text, face_of(piece.ink), colour);
}

Colour colour_of(const Pose& pose, const Theme& theme) {
  return pose.piece->is_box() ? mix(theme.edge, theme.cell, pose.shut) : theme.ink(pose.piece->ink);
}

void draw_poses(Painter& painter, std::span<const Pose> poses, const Theme& theme) {
  for (const Pose& pose : poses) draw_pose(painter, pose, colour_of(pose, theme));
}

}  // namespace grasp
