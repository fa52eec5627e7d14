#include "scene/boxes.h"

namespace grasp {
namespace {

// In cells.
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
    const double radius = piece.shape == Piece::Shape::RoundBox ? kEdgeRadius : 0;
    return painter.draw_box(box_outline(pose.rect, painter.metrics()),
                            {colour, kEdgeStroke * pose.scale, radius * pose.scale});
  }
  const bool small = piece.ink == Ink::Comment && piece.shape == Piece::Shape::Text;
  const double scale = pose.scale * (small ? painter.metrics().comment_size : 1);
  const auto moved = painter.translate(pose.rect.x, pose.rect.centre().y);
  const auto stretched = painter.with_stretch(scale, scale);
  painter.draw_text({}, piece.text, face_of(piece.ink), colour);
}

void draw_poses(Painter& painter, std::span<const Pose> poses, const Theme& theme) {
  for (const Pose& pose : poses) draw_pose(painter, pose, theme.ink(pose.piece->ink));
}

}  // namespace grasp
