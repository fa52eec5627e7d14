#pragma once

#include <functional>
#include <span>

#include "trace/run.h"

namespace grasp {

/// For how many seconds a line is spoken.
using SpeakingTime = std::function<double(const std::string& line)>;

/// The speaking time that plans assume, so that a plan is the same whoever speaks. The estimate
/// allows for an unhurried voice.
double usual_speaking_time(const std::string& line);

/// How long a caption of `letters` characters stays up in a lecture.
double reading_time(std::size_t letters, Tempo tempo);

/// Whether any of some runs that play in step has a caption that starts at a state.
bool has_new_caption(std::span<const RunPtr> runs, std::size_t state);
/// The captions that start at a state.
std::vector<Caption> new_captions_at(std::span<const RunPtr> runs, std::size_t state);
/// The spoken line for the captions that start at a state.
std::string line_at(std::span<const RunPtr> runs, std::size_t state);

struct Times {
  std::vector<StepTime> steps;
  double final_hold = 0;

  double length() const;
};

/// The times of runs that play in step, by their tempos. `stretch` multiplies every time, but notes
/// and speech never get less than they need. `speaking` is null for a silent film.
Times times_of(std::span<const RunPtr> runs, const Pace& pace, double stretch,
               const SpeakingTime& speaking);

}  // namespace grasp
