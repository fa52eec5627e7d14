#include "figure/layers.h"

namespace grasp {
namespace {

using Action = Layer::Action;

bool has_same_box(const Layer& a, const Layer& b) {
  return corners_of(a.figure->size, a.place) == corners_of(b.figure->size, b.place);
}

/// The lengths of dashes and gaps, in line widths. A thin line has wider gaps.
std::vector<double> pattern_of(Stroke::Dash dash, bool is_thin) {
  const double gap = is_thin ? 4 : 2;
  switch (dash) {
    case Stroke::Dash::Dot:
      return {1, gap};
    case Stroke::Dash::LongDash:
      return {4, gap};
    case Stroke::Dash::ShortDash:
      return {2, gap};
    case Stroke::Dash::DotDash:
      return {1, gap, 4, gap};
    default:
      return {};
  }
}

}  // namespace

std::vector<Layer> layers_of(const Figure& figure) {
  std::vector<Layer> layers;
  std::vector<Layer> clips;
  for (std::vector<Layer> pending{{Action::Draw, &figure}}; !pending.empty();) {
    const Layer next = pending.back();
    pending.pop_back();
    const std::vector<Placed>& parts = next.figure->parts;
    if (next.action == Action::Unclip) clips.pop_back();
    if (next.action == Action::Unclip || parts.empty()) {
      layers.push_back(next);
      continue;
    }
    // Each `place-image` crops its scene again to the same box, so repeated clips are dropped.
    if (next.figure->clips && (clips.empty() || !has_same_box(clips.back(), next))) {
      layers.push_back(clips.emplace_back(Layer{Action::Clip, next.figure, next.place}));
      pending.push_back({Action::Unclip, next.figure});
    }
    for (auto part = parts.rbegin(); part != parts.rend(); ++part)
      pending.push_back({Action::Draw, part->figure.get(), next.place * part->place});
  }
  return layers;
}

Affine settled_place(const Layer& layer) {
  const std::optional<Arc>& arc = layer.figure->shape->arc;
  if (!arc || arc->degrees < 360) return layer.place;
  // If M maps the unit circle to the ellipse, M without its rotation is the square root of M times
  // its transpose.
  const Affine map = layer.place * Affine::shift(arc->centre) *
                     Affine::stretch(arc->radii.width, arc->radii.height);
  const auto& [a, b, centre] = map;
  const double area = std::abs(map.determinant());
  const double xx = a.x * a.x + b.x * b.x + area;
  const double yy = a.y * a.y + b.y * b.y + area;
  const double xy = a.x * a.y + b.x * b.y;
  const double norm = std::sqrt(xx + yy);
  return Affine{{xx / norm, xy / norm}, {xy / norm, yy / norm}, centre} *
         Affine::stretch(1 / arc->radii.width, 1 / arc->radii.height) *
         Affine::shift(-1 * arc->centre);
}

Dashes dashes_of(const Layer& layer) {
  const Stroke& stroke = *layer.figure->stroke;
  const double width = stroke.width > 0 ? stroke.width * layer.place.zoom() : 1;
  Dashes dashes{width, pattern_of(stroke.dash, width <= 1),
                stroke.dash == Stroke::Dash::DotDash ? 4.0 : 2.0};
  for (double& length : dashes.lengths) length *= std::max(width, 1.0);
  return dashes;
}

}  // namespace grasp
