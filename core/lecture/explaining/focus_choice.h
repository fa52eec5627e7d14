#pragma once

#include "lecture/explaining/profile.h"
#include "trace/run_options.h"

namespace grasp {

// `--focus auto` looks for the procedures that carry the algorithm:
//
// 1. The candidates are the procedures that recur, loop or make a choice with `amb`.
// 2. A candidate that another candidate uses is a helper, if it is a predicate, a look-up, a
//    general list or higher-order utility, or lies two layers down or under a dispatcher.
// 3. With no candidate, the focus is on the procedures that decide something or change state.
// 4. With none of those either, it is on the procedures that the expression calls and that call
//    others.
//
// So in a small interpreter, `evaluate` and `apply` are in focus since they recur through each
// other. `lookup` recurs too, but only gives back a part of its argument, and is a helper.

/// The focus of one run, from the names in `options.steps.focus`.
FocusPlan choose_focus(const RunProfile& profile, const RunOptions& options,
                       const Interpreter& interpreter);

}  // namespace grasp
