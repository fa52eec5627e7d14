#include "stepper/explaining/taken_branch.h"

namespace grasp {
namespace {

const Code* as_written(const Code* code) {
  while (code != nullptr && code->tag == Code::Tag::Closed) code = code->inner;
  return code;
}

/// The clause of a dispatching form that holds the code which the form has become.
const Code* clause_holding(const Code& form, const Code& subject, const Code* body) {
  const Code* found = nullptr;
  for (const Item& item : form.items) {
    const Place& place = item->place;
    if (body != nullptr && item->size() > 0 && place.source == body->place.source &&
        place.offset > subject.place.offset && place.offset <= body->place.offset)
      found = item.code;
  }
  return found;
}

}  // namespace

std::optional<TakenBranch> taken_branch(const Machine& machine) {
  const Frame& redex = machine.redex();
  if (redex.form->group != "conditionals" || redex.count == 0) return std::nullopt;
  const Code& form = *redex.code;
  const std::string_view keyword = redex.form->keyword;
  TakenBranch branch{.test = as_written(redex.form->operand(form, 0).code)};
  if (!branch.test->place.source) return std::nullopt;
  const Code* body = as_written(machine.result().code);
  branch.holds = is_true(machine.stack().operands(machine.depth())[0]);
  if (keyword == "if") {
    branch.clause = body;
  } else if (keyword == "cond") {
    branch.clause = branch.holds ? &form[1] : nullptr;
  } else if (keyword == "when" || keyword == "unless") {
    branch.clause = body != nullptr ? &form : nullptr;
  } else if (keyword != "and" && keyword != "or") {
    branch.dispatches = true;
    // A `match` tries one clause at a time, and binds a scope only when the pattern fits.
    const bool tries_first = keyword == "match";
    if (!tries_first) branch.clause = clause_holding(form, *branch.test, body);
    if (tries_first && machine.report().bound != nullptr) branch.clause = &form[2];
    branch.holds = branch.clause != nullptr;
  }
  if (branch.holds && branch.clause != nullptr)
    branch.label = branch.dispatches ? &(*branch.clause)[0] : branch.test;
  return branch;
}

}  // namespace grasp
