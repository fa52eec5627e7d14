#include "runtime/images/grouping.h"

#include <algorithm>

namespace grasp {

Point aligned_point(const Figure& figure, Alignment alignment) {
  if (!figure.pinhole && (alignment.x == AxisPlace::Pinhole || alignment.y == AxisPlace::Pinhole))
    throw SchemeError("to be lined up by its pinhole, an image must have one");
  const Point pinhole = figure.pinhole.value_or(Point{});
  const auto along = [&](AxisPlace spot, double length, double hole) {
    const double places[] = {0, length, length / 2, hole, figure.baseline};
    return places[static_cast<std::size_t>(spot)];
  };
  return {along(alignment.x, figure.size.width, pinhole.x),
          along(alignment.y, figure.size.height, pinhole.y)};
}

FigureStack::FigureStack(const FigurePtr& front) : parts_{{front}} {
  whole_.size = front->size;
  whole_.baseline = front->baseline;
  whole_.pinhole = front->pinhole;
}

void FigureStack::add_behind(const FigurePtr& figure, Point at) {
  parts_.push_back({figure, Affine::shift(corner_ + at)});
  // A figure that sticks out to the left or above moves the corner of the whole stack.
  const Point push{std::max(-at.x, 0.0), std::max(-at.y, 0.0)};
  at = at + push;
  corner_ = corner_ - push;
  whole_.size = larger({whole_.size.width + push.x, whole_.size.height + push.y},
                       {figure->size.width + at.x, figure->size.height + at.y});
  whole_.baseline = std::max(whole_.baseline + push.y, figure->baseline + at.y);
  if (whole_.pinhole) whole_.pinhole = *whole_.pinhole + push;
}

void FigureStack::take_back_pinhole() {
  whole_.pinhole = parts_.back().figure->pinhole;
  if (whole_.pinhole) whole_.pinhole = *whole_.pinhole + back();
}

Figure FigureStack::group() const {
  Figure group = whole_;
  for (auto part = parts_.rbegin(); part != parts_.rend(); ++part)
    group.parts.push_back({part->figure, Affine::shift(part->place.origin - corner_)});
  return group;
}

Figure holding(const FigurePtr& inner, const Affine& place) {
  Figure outer;
  outer.size = inner->size;
  outer.baseline = inner->baseline;
  if (inner->pinhole) outer.pinhole = place(*inner->pinhole);
  outer.parts = {{inner, place}};
  return outer;
}

Figure with_cropped(const FigurePtr& ground, Figure addition) {
  Figure window = holding(finished(std::move(addition)));
  window.size = ground->size;
  window.clips = true;
  Figure whole = holding(ground);
  whole.parts.push_back({finished(std::move(window))});
  return whole;
}

}  // namespace grasp
