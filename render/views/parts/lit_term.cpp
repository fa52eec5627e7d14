#include "views/parts/lit_term.h"

#include <algorithm>
#include <optional>

#include "views/parts/drawn_pieces.h"

namespace grasp {
namespace {

Paint lit_paint(const LitPose& lit, Colour line, const Look& look) {
  Pose pose = lit.pose;
  if (lit.pill != nullptr) pose.quiet *= 1 - lit.pill->intensity;
  Paint paint = paint_of(pose, look);
  if (!pose.piece->is_box() || is_of_drawing(*pose.piece)) return paint;
  if (lit.pill != nullptr) {
    const Accent& accent = look.theme.argument(lit.pill->colour);
    const bool is_rim = pose.rect.width > lit.pill->outline.width - 0.01;
    if (is_rim) paint.ink = mix(paint.ink, accent.line, lit.pill->intensity);
    paint.fill = mix(paint.fill, accent.wash, lit.pill->intensity * (1 - oddness_of(pose)));
  }
  paint.ink = mix(paint.ink, line, lit.light);
  paint.fill.alpha = static_cast<std::uint8_t>(mix(paint.fill.alpha, 0, lit.clearness));
  return paint;
}

/// How far there is anything to read on a pill. One that stays put, or that carries only boxes, is
/// always whole.
double legibility_on(const Pill& pill, const std::vector<LitPose>& poses) {
  constexpr double kLegible = 0.3;
  if (pill.after == kNoNode) return 1;
  std::optional<double> strongest;
  for (const LitPose& lit : poses) {
    const Piece& piece = *lit.pose.piece;
    if (lit.pill != &pill || (piece.is_box() && !is_of_drawing(piece))) continue;
    // A quote mark rides beside its pill.
    const Point centre = lit.pose.rect.centre();
    if (pill.outline.contains({centre.x, centre.y}))
      strongest = std::max(strongest.value_or(0), lit.pose.intensity);
  }
  return ramp(strongest.value_or(1), 0, kLegible);
}

/// The texts on pills give way to each other, so no pill needs to hide one.
bool is_above_pills(const LitPose& lit) {
  const Piece& piece = *lit.pose.piece;
  return (lit.pill != nullptr && !piece.is_box()) ||
         (lit.alights && piece.kind != Piece::Kind::Slab);
}

}  // namespace

void draw_lit(Painter& painter, std::vector<LitPose> poses, const std::vector<Pill>& pills,
              Colour line, const Look& look) {
  // Slabs are opaque, and a lit edge may share its place with others.
  std::ranges::stable_sort(poses, {}, [](const LitPose& lit) {
    const Piece& piece = *lit.pose.piece;
    const bool is_stacked = piece.kind == Piece::Kind::Slab || piece.kind == Piece::Kind::Figure;
    return std::pair(level_of(piece), is_stacked             ? lit.pose.nesting
                                      : is_of_drawing(piece) ? 0
                                                             : lit.light);
  });
  const auto draw = [&](const LitPose& lit) {
    if (lit.pose.intensity > 0) draw_pose(painter, lit.pose, lit_paint(lit, line, look));
  };
  const auto draw_riders = [&](const Pill* pill) {
    for (const LitPose& lit : poses) {
      if (lit.pill == pill && !is_above_pills(lit)) draw(lit);
    }
  };
  draw_riders(nullptr);
  for (const Pill& pill : pills) {
    const auto faded = painter.with_intensity(legibility_on(pill, poses));
    draw_pill(painter, pill, look.theme);
    draw_riders(&pill);
  }
  for (const LitPose& lit : poses) {
    if (is_above_pills(lit)) draw(lit);
  }
}

}  // namespace grasp
