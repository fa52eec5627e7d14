#pragma once

#include <optional>

#include "eval/machine.h"

namespace grasp {

/// What one reduction of a conditional has decided.
struct TakenBranch {
  /// The form has a subject and clauses to pick from, as `case`, `match` and `cases` have.
  bool dispatches = false;
  const Code* test;  ///< The test, or the subject.
  bool holds = false;
  const Code* clause = nullptr;  ///< The clause or branch that is entered, if there is one.
  /// What a reader knows that clause by: its test, pattern, variant or list of data, or `else`.
  const Code* label = nullptr;
};

/// For a rule that has fired, while its redex is still in place. Nothing unless the redex is a
/// conditional with a test that the program's source holds.
std::optional<TakenBranch> taken_branch(const Machine& machine);

}  // namespace grasp
