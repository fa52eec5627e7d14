#pragma once

#include <span>

#include "trace/step_events.h"

namespace grasp {

/// The caption of moves that make several calls or rounds, or end several calls. It says what
/// changed, and not how many steps that took:
///
///     Then guess is 3.60723, 2.91717 and 2.72819
///     With n = 3, fib gives 2
///
/// `is_one_call` says that the moves are known to be one call, from its entry to its value. The
/// caption is empty if the moves changed nothing that can be named.
Caption summary_sentence(std::span<const Step> moves, bool is_one_call);

}  // namespace grasp
