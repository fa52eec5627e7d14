#pragma once

#include <string>
#include <vector>

#include "motion/timeline.h"

namespace grasp {

/// One thing that a viewer does.
struct PlayerAction {
  Control control;
  double amount;  ///< A number of steps, or of seconds for a pause.
};
using Script = std::vector<PlayerAction>;

/// Reads actions such as `next next:2 pause:1.5 back play`. Throws SourceError.
Script parse_script(const std::string& text);

/// Plays a timeline as a script says, or straight through if the script is empty. Each action only
/// maps the film's time to the timeline's, so going back runs a morph backwards.
class Player {
 public:
  Player(const Timeline& timeline, const Script& script);

  double duration() const { return end_ * stretch_; }
  Moment at(double seconds) const;
  /// Slows the whole playback down by a factor.
  void stretch(double factor) { stretch_ *= factor; }
  const Timeline& timeline() const { return timeline_; }

 private:
  /// A span of the film in which the timeline runs from one time to another.
  struct Interval {
    double start;
    double length;
    double from;
    double to;
    Control control;  ///< The button that was pressed at the start.
    bool held;        ///< Whether the button stays down throughout.
  };
  void perform(const PlayerAction& move);
  void add(double length, double to, Control control = Control::None, bool held = false);

  Timeline timeline_;
  std::vector<Interval> intervals_;
  std::size_t state_ = 0;
  double end_ = 0;
  double stretch_ = 1;
};

}  // namespace grasp
