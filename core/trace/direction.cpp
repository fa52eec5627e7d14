#include "trace/direction.h"

#include <charconv>

namespace grasp {

Direction with_implications(Direction direction) {
  direction.lecture = direction.lecture && (!direction.handout || direction.is_timed);
  direction.views.automatic |=
      direction.lecture && !direction.views.are_named && !direction.views.any();
  direction.draw.automatic |= direction.lecture && !direction.handout && !direction.draw.are_named;
  if (!direction.handout) return direction;
  direction.finish = direction.finish || direction.last == SIZE_MAX;
  direction.views.automatic = direction.views.automatic || !direction.views.any();
  return direction;
}

Direction for_replay(Direction direction, ReplayMode mode) {
  switch (mode) {
    case ReplayMode::Same:
      break;
    case ReplayMode::AsWritten:
      direction.as_written = direction.views.environments = true;
      break;
    case ReplayMode::AllFrames:
      direction.handout = direction.views.environments = true;
      break;
    case ReplayMode::ValueOnly:
      return {.max_steps = 0,
              .step_into = direction.step_into,
              .only_calls = direction.only_calls,
              .finish = true,
              .text_only = true,
              .is_surveyed = direction.is_surveyed};
  }
  return direction;
}

bool set_step_range(std::string_view text, Direction& direction) {
  const auto read = [](std::string_view word, std::size_t& number) {
    const char* const last = word.data() + word.size();
    const auto [end, error] = std::from_chars(word.data(), last, number);
    return word.empty() || (error == std::errc{} && end == last);
  };
  const std::size_t colon = text.find(':');
  direction.first = 0;
  direction.last = SIZE_MAX;
  return colon != std::string_view::npos && read(text.substr(0, colon), direction.first) &&
         read(text.substr(colon + 1), direction.last) && direction.first <= direction.last;
}

}  // namespace grasp
