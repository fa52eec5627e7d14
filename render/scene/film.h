#pragma once

#include <optional>
#include <string>
#include <vector>

#include "paint/cairo_painter.h"
#include "scene/caption_bar.h"

namespace grasp {

/// How a film looks and moves.
struct Style {
  Theme theme = builtin_themes().front().second;
  Indent indent = Indent::Aligned;
  Parts parts;
  std::string title;
  bool transparent = false;
  Pace pace;
  double speed = 1;
  std::optional<double> duration;  ///< If given, the pace is stretched to fill it.
};

/// The size of a frame. With `fit`, it is only the most that the content may take.
struct Canvas {
  int width = 0;
  int height = 0;
  bool fit = false;
  bool operator==(const Canvas&) const = default;
};

/// Scenes one after another, planned for one size. Any frame is a pure function of its time.
class Film {
 public:
  struct Scene {
    TilePtr tile;
    Timeline timeline;
    double start = 0;
  };

  Film(const std::vector<RunPtr>& runs, const Style& style, Typeface& typeface, Canvas canvas);

  int width() const { return canvas_.width; }
  int height() const { return canvas_.height; }
  double duration() const;
  /// The position of the last state. States are numbered on through all the scenes.
  std::size_t last_position() const;
  const std::vector<Scene>& scenes() const { return scenes_; }

  Picture at_time(double seconds);
  Picture at_position(double position);

 private:
  void arrange(const std::vector<TilePtr>& tiles);
  Picture picture(const Scene& scene, const Moment& moment, double intensity);

  Canvas canvas_;
  Colour background_;
  CairoPainter painter_;
  Look look_;
  std::vector<Scene> scenes_;
};

}  // namespace grasp
