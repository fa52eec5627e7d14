#pragma once

#include <vector>

#include "paint/cairo_painter.h"
#include "reduce/run.h"
#include "scene/tile.h"

namespace grasp {

/// How a film looks and moves.
struct Style {
  Theme theme = builtin_themes().front().second;
  Indent indent = Indent::Aligned;
  Pace pace;
};

/// Scenes one after another, planned for one size. Any frame is a pure function of its time.
class Film {
 public:
  Film(const std::vector<RunPtr>& runs, const Style& style, Typeface& typeface, int width,
       int height);

  int width() const { return width_; }
  int height() const { return height_; }
  double duration() const;
  /// The position of the last state. States are numbered on through all the scenes.
  std::size_t last_position() const;

  Picture at_time(double seconds);
  Picture at_position(double position);

 private:
  struct Scene {
    TilePtr tile;
    Timeline timeline;
    double start;
  };
  Picture picture(const Scene& scene, const Moment& moment, double intensity);

  int width_;
  int height_;
  CairoPainter painter_;
  Look look_;
  std::vector<Scene> scenes_;
};

}  // namespace grasp
