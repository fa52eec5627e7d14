#include "figure/seams.h"

#include <algorithm>
#include <map>
#include <tuple>
#include <utility>

#include "figure/pixel.h"
#include "figure/polygon.h"

namespace grasp {
namespace {

/// How far a patch reaches from its seam, in the device's pixels. This covers any pixel that the
/// seam crosses.
constexpr double kPatchReach = 1.5;
/// Edges that are nearer than this, in the figure's pixels, count as touching.
constexpr double kTouchingDistance = 1e-4;
// Limits on the work of patching one frame.
constexpr std::size_t kMostPatchedLayers = 20'000;
constexpr std::size_t kMostEdgesCompared = 300'000;
constexpr std::size_t kMostPatchedCorners = 200;
constexpr std::size_t kMostCropsReopened = 16;

/// The mean colour of a bitmap's outermost pixels, if they are all opaque.
std::optional<Colour> colour_of_rim(const Image& bitmap) {
  std::array<std::int64_t, 3> sums{};
  std::int64_t count = 0;
  for (int y = 0; y < bitmap.height; ++y) {
    const int stride = y == 0 || y == bitmap.height - 1 ? 1 : std::max(bitmap.width - 1, 1);
    for (int x = 0; x < bitmap.width; x += stride, ++count) {
      const std::uint32_t pixel = pixel_row(bitmap, y)[x];
      if (alpha_of(pixel) < 255) return std::nullopt;
      sums = {sums[0] + red_of(pixel), sums[1] + green_of(pixel), sums[2] + blue_of(pixel)};
    }
  }
  if (count == 0) return std::nullopt;
  const auto mean = [&](int channel) { return static_cast<std::uint8_t>(sums[channel] / count); };
  return Colour{mean(0), mean(1), mean(2)};
}

/// The visible part of a layer that is opaque and has a straight edge.
struct OpaquePart {
  std::size_t layer;
  Colour colour;
  Polygon polygon;
  Polygon window;  ///< The area that the layer's crops leave visible. Empty if there are no crops.
};

std::optional<OpaquePart> opaque_part(const Layer& layer, std::size_t index) {
  const Figure& figure = *layer.figure;
  if (figure.bitmap) {
    const std::optional<Colour> colour = colour_of_rim(*figure.bitmap);
    if (!colour) return std::nullopt;
    return OpaquePart{index, *colour, polygon_through(corners_of(figure.size, layer.place))};
  }
  if (!figure.shape || figure.stroke || figure.colour.alpha < 255) return std::nullopt;
  const Outline& outline = figure.shape->outline;
  if (outline.points.size() > kMostPatchedCorners ||
      std::ranges::count(outline.verbs, Outline::Verb::Move) != 1 ||
      std::ranges::count(outline.verbs, Outline::Verb::Line) == 0)
    return std::nullopt;
  return OpaquePart{index, figure.colour, flattened(outline, layer.place)};
}

std::vector<OpaquePart> opaque_parts(const std::vector<Layer>& layers) {
  std::vector<OpaquePart> parts;
  std::vector<Polygon> windows;
  for (std::size_t i = 0; i < layers.size(); ++i) {
    const Layer& layer = layers[i];
    if (layer.action == Layer::Action::Unclip) {
      windows.pop_back();
    } else if (layer.action == Layer::Action::Clip) {
      const Polygon box = polygon_through(corners_of(layer.figure->size, layer.place));
      windows.push_back(windows.empty() ? box : part_within(windows.back(), box));
    } else if (std::optional<OpaquePart> part = opaque_part(layer, i)) {
      if (!windows.empty()) {
        part->window = windows.back();
        part->polygon = part_within(part->polygon, part->window);
      }
      parts.push_back(std::move(*part));
    }
  }
  return parts;
}

/// An edge of a part, as an interval of the line that it lies on.
struct StraightEdge {
  std::array<double, 3> line;  ///< Rounded, so that edges on one line compare equal.
  double start;
  double end;
  Point direction;
  double offset;
  bool is_reversed;  ///< Edges that differ in this have their parts on opposite sides.
  std::size_t part;

  Point at(double along, double across) const {
    return along * direction + (offset + across) * Point{-direction.y, direction.x};
  }
};

std::optional<StraightEdge> edge_between(Point from, Point to, std::size_t part) {
  // These two constants are irregular, so that common angles and positions do not fall on a
  // rounding boundary.
  constexpr Point kForwards{0.8191, 0.5737};
  constexpr double kRoundsAt = 0.137;
  constexpr double kFinestSlope = 1e-6;
  const double length = distance(from, to);
  if (!std::isfinite(length) || length < kTouchingDistance) return std::nullopt;
  const bool is_reversed = dot(to - from, kForwards) < 0;
  if (is_reversed) std::swap(from, to);
  const Point direction = 1 / length * (to - from);
  const double offset = cross(direction, from);
  const auto rounded = [](double value, double unit) {
    return std::floor(value / unit + kRoundsAt);
  };
  return StraightEdge{{rounded(direction.x, kFinestSlope), rounded(direction.y, kFinestSlope),
                       rounded(offset, kTouchingDistance)},
                      dot(direction, from),
                      dot(direction, to),
                      direction,
                      offset,
                      is_reversed,
                      part};
}

/// The edges of all the parts, sorted by line and then along each line.
std::vector<StraightEdge> edges_of(const std::vector<OpaquePart>& parts) {
  std::vector<StraightEdge> edges;
  for (std::size_t part = 0; part < parts.size(); ++part) {
    const Polygon& polygon = parts[part].polygon;
    for (std::size_t i = 0; i < polygon.size(); ++i) {
      if (const auto edge = edge_between(polygon[i], polygon[(i + 1) % polygon.size()], part))
        edges.push_back(*edge);
    }
  }
  std::ranges::sort(edges, {}, [](const StraightEdge& edge) {
    return std::tie(edge.line, edge.start, edge.part);
  });
  return edges;
}

/// Calls `visit` for each two edges that touch, even if only at their ends, and whose parts lie on
/// opposite sides.
void for_each_seam(const std::vector<StraightEdge>& edges, const auto& visit) {
  std::size_t compared = 0;
  for (auto one = edges.begin(); one != edges.end(); ++one) {
    for (auto other = one + 1; other != edges.end() && other->line == one->line &&
                               other->start < one->end + kTouchingDistance;
         ++other) {
      if (++compared > kMostEdgesCompared) return;
      if (one->is_reversed != other->is_reversed && one->part != other->part) visit(*one, *other);
    }
  }
}

/// The patch that goes under one part, for all its seams with the parts that are drawn after it.
struct SeamPatch {
  Colour colour;
  /// Relative to the origin of the part's layer, so that identical patches compare equal.
  Outline outline;
  bool leaves_window = false;

  void add(const Polygon& piece, Point origin, const Polygon& window) {
    for (const Point& corner : piece) {
      outline.add(&corner == piece.data() ? Outline::Verb::Move : Outline::Verb::Line,
                  {corner - origin});
      leaves_window = leaves_window || !is_within(corner, window);
    }
    if (!piece.empty()) outline.add(Outline::Verb::Close);
  }
};

/// The patches, keyed by the index of the layer that each goes under.
std::map<std::size_t, SeamPatch> patches_for(const std::vector<Layer>& layers, double reach) {
  std::map<std::size_t, SeamPatch> patches;
  const std::vector<OpaquePart> parts = opaque_parts(layers);
  for_each_seam(edges_of(parts), [&](const StraightEdge& one, const StraightEdge& other) {
    const double start = other.start - reach;
    const double end = std::min(one.end, other.end) + reach;
    const Point band[] = {one.at(start, -reach), one.at(end, -reach), one.at(end, reach),
                          one.at(start, reach)};
    const OpaquePart& first = parts[std::min(one.part, other.part)];
    SeamPatch& patch = patches[first.layer];
    patch.colour = first.colour;
    for (const std::size_t part : {one.part, other.part})
      patch.add(part_within(parts[part].polygon, band), layers[first.layer].place.origin,
                first.window);
  });
  return patches;
}

}  // namespace

SeamlessLayers::SeamlessLayers(const Figure& figure, double zoom) : layers_(layers_of(figure)) {
  if (layers_.size() < 2 || layers_.size() > kMostPatchedLayers || !std::isnormal(zoom)) return;
  std::map<std::size_t, SeamPatch> patches = patches_for(layers_, kPatchReach / zoom);
  std::vector<Layer> crops;
  std::size_t index = 0;
  for (const Layer& layer : std::exchange(layers_, {})) {
    if (const auto found = patches.find(index++); found != patches.end()) {
      SeamPatch& patch = found->second;
      Figure& shape = patches_.emplace_back();
      shape.shape = std::make_shared<const FigureShape>(FigureShape{std::move(patch.outline)});
      shape.colour = patch.colour;
      // A patch on the edge of a crop must reach outside the crop, so clipping is suspended for it.
      const bool lifts = patch.leaves_window && crops.size() <= kMostCropsReopened;
      if (lifts) layers_.insert(layers_.end(), crops.size(), {Layer::Action::Unclip, &shape});
      layers_.push_back({Layer::Action::Draw, &shape, Affine::shift(layer.place.origin)});
      if (lifts) layers_.insert(layers_.end(), crops.begin(), crops.end());
    }
    if (layer.action == Layer::Action::Clip) crops.push_back(layer);
    if (layer.action == Layer::Action::Unclip) crops.pop_back();
    layers_.push_back(layer);
  }
}

}  // namespace grasp
