#pragma once

#include <cstdint>
#include <set>
#include <string>
#include <utility>
#include <vector>

namespace grasp {

/// Identifies a procedure in every replay of a program. Closures of one `lambda` share a key.
using ProcedureKey = std::uint64_t;

/// Which procedures one run is about, as `--focus` names them or as `--explain` chooses them.
struct FocusPlan {
  std::vector<std::string> names;  ///< The procedures in focus, as the program names them.
  bool is_automatic = false;       ///< `auto` has chosen some of the procedures.
  /// The procedures in focus, and the wrappers that start them. Their calls are shown.
  std::set<ProcedureKey> shown;
  /// Other procedures that lead to a shown call, and so cannot be one step.
  std::set<ProcedureKey> passed;

  // The rest is for `--explain`.

  /// A step is a whole call, round or statement, and its caption is made from StepEvents. This is
  /// false for a run with no procedure or loop to explain, which is told as a lecture tells it.
  bool explains = false;
  /// The film shows the variables beside the source, and substitutes nothing.
  bool shows_variables = false;
  /// Parameters, by index, that have the same value in every call.
  std::set<std::pair<ProcedureKey, std::size_t>> fixed_parameters;
  /// Global variables whose data is passed around unchanged, and so is shown by name.
  std::vector<std::string> constants;
  /// The machine steps that decide the answer. The film never skips them.
  std::vector<std::uint64_t> decisive_steps;
  std::uint64_t deepest_step = 0;  ///< The machine step that makes the most deeply nested call.

  bool is_stepped(ProcedureKey key) const { return shown.contains(key) || passed.contains(key); }
};

}  // namespace grasp
