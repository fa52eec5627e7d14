#pragma once

#include <vector>

#include "cli/console.h"
#include "trace/run.h"

namespace grasp {

/// Says on standard error which procedures `auto` has put in focus, so that a teacher knows what to
/// change. Warns once if a translated wording lacks sentences that an explanation needs.
void report_focus(const std::vector<RunPtr>& runs, const Console& console);

}  // namespace grasp
