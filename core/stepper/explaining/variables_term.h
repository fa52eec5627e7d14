#pragma once

#include <span>

#include "stepper/drawing/illustrator.h"
#include "stepper/watching/frames.h"
#include "trace/step_events.h"

namespace grasp {

/// The variables that code in `env` can see, the outermost first: the local ones, and those of the
/// global ones in `source` that hold data or are assigned to.
std::vector<Variable> visible_variables(Environment* env, const Term* source,
                                        Interpreter& interpreter);

/// The variables as a term with a row for each, such as `((front = 0) (least = 1))`. The term has
/// no nodes if there is no variable. `illustrator` may be null.
TermWithObjects variables_term(std::span<const Variable> variables, Interpreter& interpreter,
                               Illustrator* illustrator);

}  // namespace grasp
