#include <algorithm>

#include "figure/extent.h"
#include "runtime/images/grouping.h"
#include "runtime/images/shapes.h"
#include "runtime/images/tables.h"

namespace grasp {
namespace {

enum class Order : std::uint8_t { Over, Under };

/// The images from `first` on, the front one first.
std::vector<FigurePtr> figures_from(const Call& call, std::size_t first,
                                    Order order = Order::Over) {
  std::vector<FigurePtr> figures;
  for (std::size_t i = first; i < call.size(); ++i) figures.push_back(figure_at(call, i));
  if (order == Order::Under) std::ranges::reverse(figures);
  return figures;
}

/// Overlays the figures. The result has the pinhole of the first argument, whether that is in front
/// or behind.
Value stacked(const Call& call, const std::vector<FigurePtr>& figures, Alignment alignment,
              Order order) {
  FigureStack stack(figures[0]);
  for (const FigurePtr& figure : std::span(figures).subspan(1)) {
    stack.add_behind(figure,
                     aligned_point(stack.whole(), alignment) - aligned_point(*figure, alignment));
    if (order == Order::Under) stack.take_back_pinhole();
  }
  return new_image(call, stack.group());
}

template <Order Which, bool Aligns>
Value overlay(Call& call) {
  const Alignment alignment = Aligns ? alignment_at(call, 0) : Alignment{};
  return stacked(call, figures_from(call, Aligns ? 2 : 0, Which), alignment, Which);
}

template <Order Which>
Value overlay_pinhole(Call& call) {
  std::vector<FigurePtr> figures = figures_from(call, 0, Which);
  for (FigurePtr& figure : figures) {
    if (figure->pinhole) continue;
    Figure pinned = holding(figure);
    pinned.pinhole = {figure->size.width / 2, figure->baseline / 2};
    figure = finished(std::move(pinned));
  }
  return stacked(call, figures, {AxisPlace::Pinhole, AxisPlace::Pinhole}, Which);
}

/// Overlays two images. From `first` on, the arguments are an image, an x and y offset, and the
/// image that is offset.
FigureStack displaced(const Call& call, std::size_t first, Alignment alignment, Order order) {
  FigurePtr front = figure_at(call, first);
  const Point offset = (order == Order::Over ? 1 : -1) * point_at(call, first + 1);
  FigurePtr back = figure_at(call, first + 3);
  if (order == Order::Under) std::swap(front, back);
  FigureStack stack(front);
  stack.add_behind(back,
                   aligned_point(*front, alignment) - aligned_point(*back, alignment) + offset);
  return stack;
}

template <Order Which, bool Aligns>
Value overlay_offset(Call& call) {
  const Alignment alignment = Aligns ? alignment_at(call, 0) : Alignment{};
  return new_image(call, displaced(call, Aligns ? 2 : 0, alignment, Which).group());
}

template <Order Which>
Value overlay_xy(Call& call) {
  FigureStack stack = displaced(call, 0, {AxisPlace::Start, AxisPlace::Start}, Which);
  if (Which == Order::Under) stack.take_back_pinhole();
  return new_image(call, stack.group());
}

/// Puts images side by side. The row's baseline is that of the image which hangs furthest below its
/// own baseline.
template <bool Aligns>
Value row(Call& call) {
  const AxisPlace level = Aligns ? y_place_at(call, 0) : AxisPlace::Middle;
  const std::vector<FigurePtr> figures = figures_from(call, Aligns ? 1 : 0);
  FigureStack stack(figures[0]);
  for (const FigurePtr& next : std::span(figures).subspan(1)) {
    const Figure& left = stack.whole();
    const Point at = aligned_point(left, {AxisPlace::End, level}) -
                     aligned_point(*next, {AxisPlace::Start, level});
    const double deeper = (next->size.height - next->baseline) - (left.size.height - left.baseline);
    const double baseline = deeper > 0 ? next->baseline + at.y : left.baseline;
    stack.add_behind(next, at);
    if (std::abs(deeper) > 1e-9) stack.set_baseline(baseline + std::max(-at.y, 0.0));
  }
  return new_image(call, stack.group());
}

template <bool Aligns>
Value column(Call& call) {
  const AxisPlace side = Aligns ? x_place_at(call, 0) : AxisPlace::Middle;
  const std::vector<FigurePtr> figures = figures_from(call, Aligns ? 1 : 0);
  FigureStack stack(figures[0]);
  for (const FigurePtr& next : std::span(figures).subspan(1))
    stack.add_behind(next, aligned_point(stack.whole(), {side, AxisPlace::End}) -
                               aligned_point(*next, {side, AxisPlace::Start}));
  return new_image(call, stack.group());
}

/// Places a figure in `scene`, which is a group that clips.
void place_in(Figure& scene, const FigurePtr& figure, Point at, Alignment alignment) {
  at = at - aligned_point(*figure, alignment);
  scene.parts.push_back({figure, Affine::shift(at)});
  // As in Racket, a figure that sticks out above the scene lowers the baseline, even though it is
  // cropped.
  const double baseline = std::max(scene.baseline, figure->baseline + at.y) + std::max(-at.y, 0.0);
  scene.baseline = std::min(baseline, scene.size.height);
}

/// The last argument as a group that clips, ready for `place_in`.
Figure scene_of(const Call& call) {
  Figure scene = holding(figure_at(call, call.size() - 1));
  scene.clips = true;
  return scene;
}

template <bool Aligns, bool Upwards = false>
Value place_image(Call& call) {
  const FigurePtr& figure = figure_at(call, 0);
  Point at = point_at(call, 1);
  const Alignment alignment = Aligns ? alignment_at(call, 3) : Alignment{};
  Figure scene = scene_of(call);
  if (Upwards) at.y = whole_pixels(scene.size.height) - at.y;
  place_in(scene, figure, at, alignment);
  return new_image(call, std::move(scene));
}

template <bool Aligns>
Value place_images(Call& call) {
  const std::vector<Value> images = list_at(call, 0);
  const std::vector<Value> places = list_at(call, 1);
  const Alignment alignment = Aligns ? alignment_at(call, 2) : Alignment{};
  if (images.size() != places.size()) call.reject(1, "a posn for each image");
  Figure scene = scene_of(call);
  for (std::size_t i = images.size(); i-- > 0;) {
    const std::optional<Point> at = posn_in(places[i]);
    if (images[i]->type != Type::Image) call.reject(0, "a list of images");
    if (!at) call.reject(1, "a list of posns");
    place_in(scene, as<ImageValue>(images[i])->figure, *at, alignment);
  }
  return new_image(call, std::move(scene));
}

/// The first argument with a shape on top, enlarged where the shape's `bounds` stick out.
Value with_added(const Call& call, FigureShape shape, const Rect& bounds,
                 const FigureStyle& style) {
  const FigurePtr& ground = figure_at(call, 0);
  const Rect box = united(bounds, {0, 0, ground->size.width, ground->size.height});
  const Affine push = Affine::shift({-box.x, -box.y});
  Figure whole = holding(ground, push);
  whole.size = box.size();
  whole.baseline -= box.y;
  whole.pinhole = ground->pinhole;
  whole.parts.push_back({finished(painted(std::move(shape), style)), push});
  return new_image(call, std::move(whole));
}

Value add_line(Call& call) {
  const Point from = point_at(call, 1);
  const Point to = point_at(call, 3);
  return with_added(call, line_shape(from, to), united({from.x, from.y}, {to.x, to.y}),
                    line_at(call, 5));
}

template <bool Solid>
Value add_curve(Call& call) {
  const FigureShape curve = curve_at(call, 1);
  const FigureStyle style = Solid ? FigureStyle{colour_at(call, 9)} : line_at(call, 9);
  const double margin = std::max(style.stroke.value_or(Stroke{}).width, 1.0) / 2;
  return with_added(call, curve, curve_bounds(curve).grown(margin, margin), style);
}

Value add_polygon(Call& call) {
  const FigurePtr& ground = figure_at(call, 0);
  const FigureShape shape = polygon_shape(corners_at(call, 1));
  const Rect box = extent_of(shape);
  FigureStack stack(finished(boxed(shape, figure_style_of(call))));
  stack.add_behind(ground, {-box.x, -box.y});
  return new_image(call, stack.group());
}

Value in_scene(const Call& call, FigureShape shape, const FigureStyle& style) {
  return new_image(call, with_cropped(figure_at(call, 0), painted(std::move(shape), style)));
}

Value scene_line(Call& call) {
  return in_scene(call, line_shape(point_at(call, 1), point_at(call, 3)), line_at(call, 5));
}
Value scene_curve(Call& call) { return in_scene(call, curve_at(call, 1), line_at(call, 9)); }
Value scene_polygon(Call& call) {
  return in_scene(call, polygon_shape(corners_at(call, 1)), figure_style_of(call));
}

/// A border two pixels wide, of which the outer pixel is cropped away.
Figure border_of(Size size, Colour colour) {
  return boxed(rectangle_shape(size), {colour, Stroke{.width = 2, .join = Stroke::Join::Round}});
}

Value frame(Call& call) {
  const Colour colour = call.size() > 1 ? colour_at(call, 0) : Colour{};
  const FigurePtr& figure = figure_at(call, call.size() - 1);
  return new_image(call, with_cropped(figure, border_of(figure->size, colour)));
}

Value empty_scene(Call& call) {
  const Size size = size_at(call, 0);
  const Colour colour = call.size() > 2 ? colour_at(call, 2) : Colour{255, 255, 255};
  Figure scene = holding(finished(boxed(rectangle_shape(size), {colour})));
  scene.parts.push_back({finished(border_of(size, {}))});
  scene.clips = true;
  return new_image(call, std::move(scene));
}

constexpr PrimitiveSpec kCombinationPrimitives[] = {
    {"overlay", {2}, overlay<Order::Over, false>},
    {"overlay/align", {4}, overlay<Order::Over, true>},
    {"overlay/offset", {4, 4}, overlay_offset<Order::Over, false>},
    {"overlay/align/offset", {6, 6}, overlay_offset<Order::Over, true>},
    {"overlay/xy", {4, 4}, overlay_xy<Order::Over>},
    {"overlay/pinhole", {2}, overlay_pinhole<Order::Over>},
    {"underlay", {2}, overlay<Order::Under, false>},
    {"underlay/align", {4}, overlay<Order::Under, true>},
    {"underlay/offset", {4, 4}, overlay_offset<Order::Under, false>},
    {"underlay/align/offset", {6, 6}, overlay_offset<Order::Under, true>},
    {"underlay/xy", {4, 4}, overlay_xy<Order::Under>},
    {"underlay/pinhole", {2}, overlay_pinhole<Order::Under>},
    {"beside/align", {3}, row<true>},
    {"above", {2}, column<false>},
    {"above/align", {3}, column<true>},
    {"empty-scene", {2, 3}, empty_scene},
    {"place-image", {4, 4}, place_image<false>},
    {"place-image/align", {6, 6}, place_image<true>},
    {"put-image", {4, 4}, place_image<false, true>},
    {"place-images", {3, 3}, place_images<false>},
    {"place-images/align", {5, 5}, place_images<true>},
    {"add-line", {6, 6}, add_line},
    {"add-curve", {10, 10}, add_curve<false>},
    {"add-solid-curve", {10, 10}, add_curve<true>},
    {"add-polygon", {4, 4}, add_polygon},
    {"scene+line", {6, 6}, scene_line},
    {"scene+curve", {10, 10}, scene_curve},
    {"scene+polygon", {4, 4}, scene_polygon},
    {"frame", {1, 1}, frame},
    {"color-frame", {2, 2}, frame},
};

}  // namespace

Value images_beside(Call& call) { return row<false>(call); }

std::span<const PrimitiveSpec> combination_primitives() { return kCombinationPrimitives; }

}  // namespace grasp
