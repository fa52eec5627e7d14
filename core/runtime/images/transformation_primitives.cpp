#include <fmt/format.h>

#include "figure/extent.h"
#include "runtime/images/grouping.h"
#include "runtime/images/tables.h"

namespace grasp {
namespace {

/// The last argument under a map, in a new box that is fitted around its shapes.
Value refitted(const Call& call, const Affine& map) {
  constexpr std::size_t kMostLooks = 2'000'000;
  const FigurePtr& figure = figure_at(call, call.size() - 1);
  std::size_t looks = 0;
  const std::optional<Rect> box = extent_of(*figure, map, looks, kMostLooks);
  heap().charge(looks);
  if (!box) throw LimitError(fmt::format("this image has too many parts for {}", call.name));
  Figure turned = holding(figure, Affine::shift({-box->x, -box->y}) * map);
  turned.size = box->size();
  turned.baseline = box->height;
  return new_image(call, std::move(turned));
}

Value rotate(Call& call) { return refitted(call, Affine::turn(real_at(call, 0))); }

template <int Across, int Down>
Value flip(Call& call) {
  if (figure_at(call, 0)->has_text) call.reject(0, "an image with no text in it");
  return refitted(call, Affine::stretch(Across, Down));
}

Value scale(Call& call) {
  const double across = positive_at(call, 0);
  const double down = positive_at(call, call.size() - 2);
  Figure scaled = holding(figure_at(call, call.size() - 1), Affine::stretch(across, down));
  scaled.size = {across * scaled.size.width, down * scaled.size.height};
  scaled.baseline *= down;
  return new_image(call, std::move(scaled));
}

Value cropped(const Call& call, Point corner, Size size) {
  Figure window = holding(figure_at(call, 4), Affine::shift(-1 * corner));
  window.size = size;
  window.baseline = std::min(window.baseline, size.height);
  window.clips = true;
  return new_image(call, std::move(window));
}

Value crop(Call& call) {
  const Point corner = point_at(call, 0);
  return cropped(call, corner, size_at(call, 2));
}

Value crop_align(Call& call) {
  const Alignment alignment = alignment_at(call, 0);
  Figure window;
  window.size = size_at(call, 2);
  window.baseline = window.size.height;
  return cropped(call,
                 aligned_point(*figure_at(call, 4), alignment) - aligned_point(window, alignment),
                 window.size);
}

Value with_pinhole(const Call& call, std::optional<Point> pinhole) {
  Figure pinned = holding(figure_at(call, call.size() - 1));
  pinned.pinhole = pinhole;
  return new_image(call, std::move(pinned));
}

Value put_pinhole(Call& call) { return with_pinhole(call, point_at(call, 0)); }
Value clear_pinhole(Call& call) { return with_pinhole(call, std::nullopt); }
Value center_pinhole(Call& call) {
  return with_pinhole(call,
                      aligned_point(*figure_at(call, 0), {AxisPlace::Middle, AxisPlace::Start}) +
                          Point{0, figure_at(call, 0)->baseline / 2});
}

/// A coordinate of the pinhole. A simple fraction is returned exact, since the program's numbers
/// probably were.
template <double Point::*Axis>
Value pinhole_along(Call& call) {
  constexpr double kCommonMultiple = 720'720;
  const std::optional<Point>& pinhole = figure_at(call, 0)->pinhole;
  if (!pinhole) return boolean(false);
  const double parts = (*pinhole).*Axis * kCommonMultiple;
  if (!(std::abs(parts - std::round(parts)) < 1e-5)) return real((*pinhole).*Axis);
  return divide(to_exact(real(std::round(parts))), to_exact(real(kCommonMultiple)),
                call.runtime.limits);
}

template <AxisPlace X, AxisPlace Y>
Value measure(Call& call) {
  const Point spot = aligned_point(*figure_at(call, 0), {X, Y});
  return to_exact(real(whole_pixels(spot.x + spot.y)));
}

/// Arranges images in a box. Each item of the list is an image followed by the six numbers of its
/// Affine.
Value arrange(Call& call) {
  Figure group;
  group.size = size_at(call, 0);
  group.baseline = group.size.height;
  std::vector<Value> sources;
  for (Value item : list_at(call, 2)) {
    const std::vector<Value> fields = elements_of(item).value_or(std::vector<Value>{});
    const Call part{"a painter", fields, call.runtime};
    if (fields.size() != 7) call.reject(2, "a list of placed images");
    group.parts.push_back(
        {figure_at(part, 0), {point_at(part, 1), point_at(part, 3), point_at(part, 5)}});
    sources.push_back(fields[0]);
  }
  return make<ImageValue>(finished(std::move(group)), std::move(sources));
}

constexpr PrimitiveSpec kTransformationPrimitives[] = {
    {"rotate", {2, 2}, rotate},
    {"scale", {2, 2}, scale},
    {"scale/xy", {3, 3}, scale},
    {"flip-horizontal", {1, 1}, flip<-1, 1>},
    {"flip-vertical", {1, 1}, flip<1, -1>},
    {"crop", {5, 5}, crop},
    {"crop/align", {5, 5}, crop_align},
    {"put-pinhole", {3, 3}, put_pinhole},
    {"center-pinhole", {1, 1}, center_pinhole},
    {"clear-pinhole", {1, 1}, clear_pinhole},
    {"pinhole-x", {1, 1}, pinhole_along<&Point::x>},
    {"pinhole-y", {1, 1}, pinhole_along<&Point::y>},
    {"image-width", {1, 1}, measure<AxisPlace::End, AxisPlace::Start>},
    {"image-height", {1, 1}, measure<AxisPlace::Start, AxisPlace::End>},
    {"image-baseline", {1, 1}, measure<AxisPlace::Start, AxisPlace::Baseline>},
    {"image?", {1, 1}, has_type<Type::Image>},
    {"%arrange", {3, 3}, arrange},
};

}  // namespace

std::span<const PrimitiveSpec> transformation_primitives() { return kTransformationPrimitives; }

}  // namespace grasp
