#include "film/split.h"

#include <array>
#include <cmath>

#include "views/term/framing.h"

namespace grasp {
namespace {

constexpr double kTermGap = 44;

/// A way to share the room: where the panels go, and the most of it that they take.
struct Arrangement {
  bool above;
  Axis axis;  ///< Of the panels among themselves.
  double share;
};
constexpr std::array<Arrangement, 7> kArrangements{{{true, Axis::Beside, 0.46},
                                                    {true, Axis::Beside, 0.32},
                                                    {false, Axis::Below, 0.42},
                                                    {false, Axis::Below, 0.3},
                                                    {true, Axis::Below, 0.62},
                                                    {false, Axis::Beside, 0.42},
                                                    {false, Axis::Beside, 0.55}}};
/// Text any larger than this is no easier to read.
constexpr double kAmpleFont = 52;
constexpr double kPreferenceForAbove = 1.1;

Split split_by(Arrangement way, Size room, const TileRow& row, const Look& look) {
  const Size panels =
      row.extent_along(way.axis, way.above ? Size{room.width, room.height * way.share}
                                           : Size{room.width * way.share, room.height});
  const double gap = look.gap(kTermGap);
  const Point corner{way.above ? 0 : panels.width + gap, way.above ? panels.height + gap : 0};
  return {way.axis,
          panels,
          {corner.x, corner.y, std::max(room.width - corner.x, 1.0),
           std::max(room.height - corner.y, 1.0)}};
}

/// The size of text at which the term fits. If that is small, the term is wrapped and followed, and
/// what counts is how much of it is in view.
double term_merit(Size natural, Size window, const Look& look) {
  const double font = fitting_scale(natural, window) / look.ch(1);
  const double ch = look.ch(kComfortableFont);
  const double seen = std::min(window.width / ch / natural.width, 1.0) *
                      std::min(window.height / ch / natural.height, 1.0);
  return seen < 1 ? kComfortableFont * seen : std::min(font, kAmpleFont);
}

}  // namespace

Split best_split(Size room, const TileRow& panels, Size natural, const Look& look) {
  const auto merit = [&](Arrangement way) {
    const Split split = split_by(way, room, panels, look);
    const Size ideal = panels.extent_along(way.axis, {1e6, 1e6});
    const double legible = std::min(fitting_scale(ideal, split.panels), 1.0);
    return term_merit(natural, split.term.size(), look) * std::sqrt(legible) *
           (way.above ? kPreferenceForAbove : 1);
  };
  return split_by(std::ranges::max(kArrangements, {}, merit), room, panels, look);
}

}  // namespace grasp
