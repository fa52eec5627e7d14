#pragma once

#include <map>
#include <set>
#include <string>
#include <vector>

#include "eval/interpreter.h"
#include "stepper/focus.h"

namespace grasp {

/// What one procedure did during a run. The filmed expression has such a profile too.
struct ProcedureProfile {
  std::vector<std::string> names;  ///< The variables that it was called by. Empty for a `lambda`.
  bool is_library = false;
  bool is_named_let = false;
  ProcedureKey parent = kTopLevelKey;  ///< The procedure whose text holds this one.

  /// The procedures that its text calls, and the `lambda`s that its text holds. Recursion is judged
  /// by these, so that `map` or a stream's `tail` does not seem to recur by calling back.
  std::set<ProcedureKey> uses;
  std::set<ProcedureKey> callers;  ///< The procedures that were running when it was called.

  std::size_t calls = 0;
  std::size_t reductions = 0;  ///< Of its own code.
  bool decides = false;
  /// For each conditional, by its offset, the offsets of the clauses that it took.
  std::map<std::uint32_t, std::set<std::uint32_t>> clauses;
  bool loops = false;
  bool chooses = false;  ///< It has an `amb`.
  bool mutates = false;
  bool prints = false;
  bool takes_procedure = false;
  bool takes_only_numbers = true;
  bool handles_streams = false;
  bool gives_only_booleans = true;
  bool gives_new_value = false;  ///< As against a part of what it was given, as a look-up does.
  bool gives_list = false;

  /// For each parameter, the id of the object that every call has passed, or 0.
  std::vector<std::uint64_t> fixed_arguments;
  /// For each global variable that holds long data, how many calls were passed that data.
  std::map<std::string, std::size_t> global_arguments;

  std::uint64_t last_call_step = 0;
  std::size_t deepest_level = 0;
  std::uint64_t deepest_step = 0;
};

struct RunProfile {
  std::map<ProcedureKey, ProcedureProfile> procedures;
  std::vector<ProcedureKey> order;  ///< The program's own procedures, by their first call.
  std::uint64_t last_assignment_step = 0;
  std::uint64_t last_mutation_step = 0;  ///< The last change to a pair, vector, record or box.
  bool runs_world = false;
};

/// Runs an expression to its end, within the fuel. An error only ends the profile.
RunProfile profile_run(Interpreter& interpreter, const Code& code, Environment* env);

}  // namespace grasp
