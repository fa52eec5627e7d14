#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "trace/builtin_drawings.h"
#include "trace/pace.h"
#include "trace/views.h"

namespace grasp {

/// Which steps are shown.
struct Direction {
  std::size_t max_steps = 200;
  std::vector<std::string> primitives;  ///< Procedures whose calls are one step.
  std::vector<std::string> step_into;   ///< Library procedures whose calls are not.
  std::vector<std::string> skip;        ///< Rules and groups that merge into a neighbour.
  bool only_calls = false;
  std::size_t first = 0;  ///< The step that the film starts on.
  std::size_t last = SIZE_MAX;
  bool finish = false;  ///< One more step goes from the last shown to the value.
  Views views;
  BuiltinDrawings draw;
  bool text_only = false;   ///< No picture is made of it, so no value is drawn.
  bool is_timed = false;    ///< Some output has a running time, as a handout on paper has not.
  bool handout = false;     ///< The diagrams are to be whole, so dead frames stay.
  bool as_written = false;  ///< Terms are the source, with values noted and nothing substituted.

  bool has_max_steps = false;  ///< The user has set it, so it holds for a lecture too.
  std::string from;            ///< A call, which is shown until it returns.
  bool lecture = false;
  double budget = 120;       ///< The most seconds that a lecture takes,
  Pace pace;                 ///< if it is timed so,
  bool is_narrated = false;  ///< and perhaps waits for a voice.
  bool opens_film = true;    ///< The notes for the start are its own,
  bool closes_film = true;   ///< and those for the end.
  bool is_surveyed = false;  ///< It has been surveyed: for a lecture, for notes, or to find a call.
};

/// With what its options imply. A handout is of the finished run, unless a range says where to
/// stop, and has some diagram. A lecture chooses its views and drawings, unless they are named.
Direction with_implications(Direction direction);

/// What a run is reduced again for.
enum class ReplayMode : std::uint8_t {
  Same,       ///< Steps that were not kept.
  AsWritten,  ///< The same steps as the environment model has them.
  AllFrames,  ///< A list of every frame.
  ValueOnly,  ///< The ending that a step limit has cut off.
};

/// No mode changes which rules the machine fires.
Direction for_replay(Direction direction, ReplayMode mode);

/// Takes a range such as `5:12`, `5:` or `:12`. Returns false if the text is none.
bool set_step_range(std::string_view text, Direction& direction);

}  // namespace grasp
