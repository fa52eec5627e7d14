#pragma once

#include <span>
#include <unordered_map>
#include <vector>

#include "eval/environment.h"

namespace grasp {

/// A `syntax-rules` transformer, or the procedure of a `define-macro`.
struct Macro final : Object {
  static constexpr Type kType = Type::Macro;
  struct Rule {
    const Code* pattern;
    const Code* result;
    const Code* whole;  ///< The code that shows this rule in the macro's definition.
  };
  struct Expansion {
    const Code* code;
    std::size_t parts;  ///< The work that the expansion took, in parts.
  };
  using Expansions = std::unordered_map<const Code*, Expansion>;

  Macro(const Code* form, Environment* around) : Object(kType), definition(form), env(around) {}
  void trace(Marker& marker) const override;
  std::size_t extra_bytes() const override { return (recent.size() + older.size()) * 56; }

  bool is_literal(const Code& code) const;
  bool is_ellipsis(const Code& code) const;

  const Code* definition;  ///< The form that is shown as the macro's definition.
  Environment* env;
  Value procedure = nullptr;       ///< For `define-macro`. Null if the macro has `rules`.
  const Code* ellipsis = nullptr;  ///< A custom ellipsis, or null for `...`.
  std::span<const Item> literals;
  std::vector<Rule> rules;
  /// A cache of expansions, by use. A use is expanded only once, so that it defines the same names
  /// each time it is examined. When `recent` is full it replaces `older`, so a runaway macro does
  /// not hold its memory for good.
  Expansions recent;
  Expansions older;
  std::size_t recent_parts = 0;
};

/// What a pattern variable matched: one item or, under an ellipsis, one Match for each repetition.
struct Match {
  Item item;
  const Code* repeated = nullptr;  ///< The subpattern that the ellipsis follows.
  int depth = 0;                   ///< The number of levels of `repetitions` inside this match.
  std::vector<Match> repetitions;
};
using Matches = std::vector<std::pair<Identifier, Match>>;

/// The first rule whose pattern matches `use`, or null. Fills `matches` with the pattern's
/// variables.
const Macro::Rule* match_rule(const Macro& macro, const Code& use, Environment* env,
                              Matches& matches);
/// Fills in the template `result`, giving an alias to each name that the template introduces.
/// Throws SchemeError.
const Code* instantiate(const Macro& macro, const Code& result, const Matches& matches,
                        const Place& place);

/// Expands a macro's use once. Throws SchemeError if no rule matches.
const Code* expand(Macro& macro, const Code& use, Environment* env);
/// Like `expand`, for a use that is examined and not run. Returns null if the expansion fails.
const Code* try_expand(const Code& use, Environment* env);

}  // namespace grasp
