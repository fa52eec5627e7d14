#pragma once

#include <optional>
#include <string>
#include <vector>

#include "film/scene.h"
#include "film/schedule.h"
#include "motion/player.h"
#include "paint/cairo_painter.h"

namespace grasp {

/// Seconds in which one scene fades out, and again in which the next fades in.
constexpr double kSceneFade = 0.2;

/// The size of a frame in pixels. With `fit`, the size is an upper limit, and the frame is cropped
/// to its content.
struct Canvas {
  int width = 0;
  int height = 0;
  bool fit = false;
  bool operator==(const Canvas&) const = default;
};

/// Scenes one after another, planned for one size. Any frame is a pure function of its time.
class Film {
 public:
  /// A scene, built at this film's size and given its place in time.
  struct TimedScene {
    const Scene* scene;
    TilePtr tile;
    Player player;
    double start = 0;
  };

  Film(std::vector<Scene> scenes, const Style& style, const Timing& timing, Typeface& typeface,
       Canvas canvas);

  int width() const { return canvas_.width; }
  int height() const { return canvas_.height; }
  double duration() const;
  /// The film's title, or else that of its first scene. The title may be empty.
  std::string title() const;
  /// The position of the last state. States are numbered on through all the scenes.
  std::size_t last_position() const;
  /// The positions that a document has a picture of: every state and every note, but only the end
  /// of a handout.
  std::vector<double> stills() const;
  const std::vector<TimedScene>& timed_scenes() const { return timed_scenes_; }

  Picture at_time(double seconds);
  Picture at_position(double position);

 private:
  void arrange(const std::vector<TilePtr>& tiles);
  void schedule(std::vector<TilePtr> tiles, const Timing& timing);
  Picture picture(const TimedScene& timed, const Moment& moment, double intensity);

  std::vector<Scene> scenes_;
  Canvas canvas_;
  CairoPainter painter_;
  Look look_;
  std::vector<TimedScene> timed_scenes_;
};

}  // namespace grasp
