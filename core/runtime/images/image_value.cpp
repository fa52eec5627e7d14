#include "runtime/images/image_value.h"

#include <set>
#include <utility>

#include "figure/graphics_backend.h"

namespace grasp {
namespace {

template <typename T>
bool point_at_equals(const std::shared_ptr<const T>& a, const std::shared_ptr<const T>& b) {
  return a == b || (a && b && *a == *b);
}

bool are_alike_apart_from_parts(const Figure& a, const Figure& b) {
  return a.size == b.size && a.clips == b.clips && a.colour == b.colour && a.stroke == b.stroke &&
         a.parts.size() == b.parts.size() && point_at_equals(a.shape, b.shape) &&
         point_at_equals(a.bitmap, b.bitmap);
}

/// Each pair of parts is looked at once, so this takes no longer than the figures took to make.
bool are_built_alike(const Figure& one, const Figure& other) {
  using Pairing = std::pair<const Figure*, const Figure*>;
  std::set<Pairing> seen;
  for (std::vector<Pairing> pending{{&one, &other}}; !pending.empty();) {
    const auto [a, b] = pending.back();
    pending.pop_back();
    if (a == b || !seen.insert({a, b}).second) continue;
    heap().charge(1);
    if (!are_alike_apart_from_parts(*a, *b)) return false;
    for (std::size_t i = 0; i < a->parts.size(); ++i) {
      if (a->parts[i].place != b->parts[i].place) return false;
      pending.emplace_back(a->parts[i].figure.get(), b->parts[i].figure.get());
    }
  }
  return true;
}

}  // namespace

std::size_t ImageValue::extra_bytes() const {
  // The two allocations that a shared pointer stands for, with their headers.
  constexpr std::size_t kSharing = 48;
  std::size_t total = sizeof(Figure) + kSharing + figure->parts.capacity() * sizeof(Placed) +
                      sources.capacity() * sizeof(void*);
  if (const FigureShape* shape = figure->shape.get())
    total += sizeof(FigureShape) + 3 * kSharing +
             (shape->outline.points.capacity() + shape->corners.capacity()) * sizeof(Point);
  if (figure->bitmap) total += figure->bitmap->pixels.size() * sizeof(std::uint32_t);
  // Add the parts that are not values of the program, such as the letters of a text.
  if (figure->parts.size() > sources.size())
    total += (figure->parts.size() - sources.size()) * 4 * sizeof(Figure);
  return total;
}

Value new_image(const Call& call, Figure figure) {
  if (!std::isfinite(figure.size.width + figure.size.height))
    throw SchemeError(std::string(call.name) + " would make an image of endless size");
  std::vector<Value> sources;
  for (Value argument : call.args) {
    for (Value item : elements_of(argument).value_or(std::vector{argument})) {
      if (item->type == Type::Image && !figure.parts.empty()) sources.push_back(item);
    }
  }
  const FigurePtr made = finished(std::move(figure));
  // The limit is on depth and direct parts only. A figure that shares its parts can still be
  // measured, however many it has in all.
  if (std::max<std::size_t>(made->depth, made->parts.size()) > kMostParts)
    throw LimitError("this image is too large: it is built of over " + std::to_string(kMostParts) +
                     " parts");
  return make<ImageValue>(made, std::move(sources));
}

Image pixels_of(const Figure& figure, const Rect& area) {
  constexpr double kPixelsPerStep = 256;
  constexpr double kStepsPerPart = 20;
  for (const std::string& obstacle : {why_too_many_pixels(area.size()), why_not_drawable(figure)}) {
    if (!obstacle.empty()) throw LimitError("this image is too large to draw: " + obstacle);
  }
  heap().charge(static_cast<std::uint64_t>(area.width * area.height / kPixelsPerStep +
                                           figure.coverage / kPixelsPerStep +
                                           figure.weight * kStepsPerPart));
  const auto whole = [](double length) { return static_cast<int>(std::clamp(length, -1e9, 1e9)); };
  try {
    return graphics_backend().rasterise(
        figure, {whole(area.x), whole(area.y), whole(area.width), whole(area.height)});
  } catch (const std::runtime_error& error) {
    throw LimitError(std::string("this image cannot be drawn: ") + error.what());
  }
}

bool show_the_same(const Figure& one, const Figure& other) {
  // The area is a pixel larger, since an outline lies just outside its shape to the right and
  // below.
  const auto area_of = [](const Figure& figure) {
    return Rect{0, 0, whole_pixels(figure.size.width) + 1, whole_pixels(figure.size.height) + 1};
  };
  if (area_of(one) != area_of(other) || one.pinhole != other.pinhole) return false;
  return are_built_alike(one, other) ||
         pixels_of(one, area_of(one)) == pixels_of(other, area_of(one));
}

}  // namespace grasp
