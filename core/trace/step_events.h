#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "trace/trace.h"

namespace grasp {

/// A variable, or a piece of code, with its value.
struct NamedValue {
  Phrase name;
  Phrase value;
  Phrase short_value;     ///< The same in fewer characters, for a crowded caption.
  bool is_fixed = false;  ///< The variable is a parameter that never changes.
};

/// One thing that the code in focus did. Code is quoted as it was written.
struct StepEvent {
  enum class Type : std::uint8_t {
    Call,     ///< Procedure `code` is called, with its parameters in `values`.
    Round,    ///< A loop starts a round, with its variables in `values`.
    Test,     ///< The test `code` holds or fails, because of `values`.
    Else,     ///< A `cond` reaches its `else`.
    Clause,   ///< A `case`, `match` or `cases` takes the clause for `code`, because of `values`.
    LoopEnd,  ///< The exit test `code` of a `do` holds, because of `values`.
    Let,      ///< A `let` or a local definition binds `values`.
    Work,     ///< The call `applied`, which had waited for a call in focus, gives `value`.
    Try,      ///< An `amb` takes the alternative `code`.
    DeadEnd,
    Jump,
    Return,  ///< Procedure `code` gives `value`, which has no text if it is unspecified.
    Naming,  ///< The data in `values` is shown by its parameter's name from now on.
  };

  Type type;
  Phrase code;
  Phrase value;
  Phrase short_value;  ///< For a Return, `value` in fewer characters.
  std::vector<NamedValue> values;
  /// For a decision, the call that the chosen branch consists of. For a Return, the last call of a
  /// helper, if that call gave the value.
  Phrase branch;
  Phrase applied;  ///< A helper's call with its arguments in place, such as `(* 2 1)`.
  bool holds = false;
  std::string comment;       ///< The author's comment on the clause that is taken.
  std::size_t level = 0;     ///< How many shown calls are under way.
  std::uint32_t offset = 0;  ///< Where the conditional or the loop stands in the source.

  bool starts_call_or_round() const { return type == Type::Call || type == Type::Round; }
};

/// A term, with the id of the object that each node shows, or 0.
struct TermWithObjects {
  Term term;
  std::vector<std::uint64_t> objects;
};

/// What one step of `--explain` did, for its caption.
struct StepEvents {
  std::vector<StepEvent> list;
  /// The step is too long to list. `list` has its first events, and then its outermost return.
  bool is_cut = false;
  Phrase procedure;  ///< The procedure whose code the step starts in. No text at the top level.
  /// The parameters of `procedure`, if the step takes up work that waited for a call.
  std::optional<std::vector<NamedValue>> resumed_with;
  std::vector<NamedValue> changes;  ///< The variables that were assigned or whose data was mutated.
  Phrase changed_by;                ///< The helper's call that made the last change, if one did.
  /// The last call of one of the program's own helpers since the step's last decision, with its
  /// arguments in place, and the value that it gave.
  std::optional<NamedValue> last_helper;

  Phrase next_call;  ///< The shown call that the next step starts with, if any.
  bool next_is_tail_call = false;

  // The rest is only for a film that shows variables.
  TermWithObjects variables_before;
  TermWithObjects variables_after;
  std::vector<std::uint64_t> objects_after;  ///< For each node of the step's own term.
};

}  // namespace grasp
