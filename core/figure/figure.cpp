#include "figure/figure.h"

#include <fmt/format.h>

#include <algorithm>

namespace grasp {
namespace {

constexpr double kLongestSide = 30'000;
constexpr double kMostPixels = 25'000'000;
constexpr double kMostCoverage = 2e9;
constexpr double kMostOverdraw = 3000;
constexpr int kMostTurnedCrops = 100;
constexpr double kPointsInPart = 64;

double area_of(Size size) { return (size.width + 1) * (size.height + 1); }

void weigh_leaf(Figure& leaf) {
  const double points = leaf.shape ? static_cast<double>(leaf.shape->outline.points.size()) : 0;
  leaf.weight = std::max(std::floor(points / kPointsInPart), 1.0);
  const double round_trip = 2 * (leaf.size.width + leaf.size.height);
  leaf.coverage = leaf.stroke ? round_trip * (leaf.stroke->width + 1) : area_of(leaf.size);
}

void add_weight(const Placed& part, Figure& group) {
  const Figure& inner = *part.figure;
  const double zoom = std::abs(part.place.determinant());
  const double seen =
      group.clips ? std::min(zoom, area_of(group.size) / area_of(inner.size)) : zoom;
  const bool turns_crop = inner.has_crop && part.place.across.x * part.place.across.y != 0;
  group.weight += inner.weight;
  group.coverage += seen * inner.coverage;
  group.depth = std::max(group.depth, inner.depth + 1);
  group.turned_crops = std::max(group.turned_crops, inner.turned_crops + (turns_crop ? 1 : 0));
  group.has_crop = group.has_crop || group.clips || (inner.has_crop && !turns_crop);
  group.has_text = group.has_text || inner.has_text;
}

std::string sides_of(Size size) {
  return fmt::format("{:.15g}×{:.15g}", whole_pixels(size.width), whole_pixels(size.height));
}

}  // namespace

// Nested destructors hand their parts to the outermost one, so that a deep figure does not overflow
// the stack.
Figure::~Figure() {
  thread_local std::vector<Placed>* dying = nullptr;
  if (dying != nullptr) {
    std::ranges::move(parts, std::back_inserter(*dying));
    return;
  }
  dying = &parts;
  while (!parts.empty()) {
    const Placed last = std::move(parts.back());
    parts.pop_back();
  }
  dying = nullptr;
}

FigurePtr finished(Figure figure) {
  figure.weight = figure.coverage = 0;
  if (figure.parts.empty()) weigh_leaf(figure);
  for (const Placed& part : figure.parts) add_weight(part, figure);
  return std::make_shared<const Figure>(std::move(figure));
}

FigurePtr figure_of(Image bitmap) {
  Figure figure;
  figure.size = {1.0 * bitmap.width, 1.0 * bitmap.height};
  figure.baseline = figure.size.height;
  figure.bitmap = std::make_shared<const Image>(std::move(bitmap));
  return finished(std::move(figure));
}

double whole_pixels(double length) {
  // A program's lengths are exact, so a length within rounding error of a half counts as that half.
  const double halves = std::round(2 * length);
  return std::nearbyint(std::abs(2 * length - halves) < 1e-9 ? halves / 2 : length);
}

std::string description_of(const Figure& figure) {
  return fmt::format("#<image {}>", sides_of(figure.size));
}

std::string why_not_drawable(const Figure& figure) {
  if (figure.weight > kMostParts)
    return fmt::format("it has {:.7g} parts, and at most {} are drawn", figure.weight, kMostParts);
  if (std::max(figure.size.width, figure.size.height) > kLongestSide)
    return fmt::format("it is {} pixels, and the longest side that is drawn is {}",
                       sides_of(figure.size), kLongestSide);
  if (figure.coverage >
      std::min(kMostCoverage, kMostOverdraw * std::max(area_of(figure.size), 100.0)))
    return fmt::format("its parts lie {:.0f} deep on each other",
                       figure.coverage / area_of(figure.size));
  if (figure.turned_crops > kMostTurnedCrops)
    return fmt::format("it has been cropped and turned over {} times", kMostTurnedCrops);
  return "";
}

std::string why_too_many_pixels(Size size) {
  if (size.width * size.height <= kMostPixels && std::max(size.width, size.height) <= kLongestSide)
    return "";
  return fmt::format("it is {} pixels, and the most that are made is {}, with {} on a side",
                     sides_of(size), kMostPixels, kLongestSide);
}

}  // namespace grasp
