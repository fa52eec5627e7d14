#pragma once

#include "trace/phrasing.h"
#include "trace/run.h"

namespace grasp {

/// The caption of the step that starts at `state`, or of the ending if `state` is the last.
Caption caption_at(const Run& run, std::size_t state);

/// The ending's own caption, or else a standard one such as "The value is 45".
Caption ending_caption(const Ending& ending, const Term& last);

}  // namespace grasp
