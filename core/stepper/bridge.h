#pragma once

#include "eval/rule.h"
#include "trace/trace.h"

namespace grasp {

/// Gives a step's result an origin where tracing found none. Merged steps can leave a result of
/// which nothing was shown before, and a morph to it would pass through an empty box.
void bridge(const Term& before, Rule rule, Step& step);

}  // namespace grasp
