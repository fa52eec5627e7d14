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
    const Code* whole;  ///< What stands for the rule in the definition.
  };
  struct Expansion {
    const Code* code;
    std::size_t parts;  ///< What it took to make.
  };
  using Expansions = std::unordered_map<const Code*, Expansion>;

  Macro(const Code* form, Environment* around) : Object(kType), definition(form), env(around) {}
  void trace(Marker& marker) const override;
  std::size_t extra_bytes() const override { return (recent.size() + older.size()) * 56; }

  bool is_literal(const Code& code) const;
  bool is_ellipsis(const Code& code) const;

  const Code* definition;  ///< The form to show for it.
  Environment* env;
  Value procedure = nullptr;       ///< It has this, or else rules.
  const Code* ellipsis = nullptr;  ///< If it is not `...`.
  std::span<const Item> literals;
  std::vector<Rule> rules;
  /// A use expands once, so the names that it defines are the same each time that it is looked at.
  /// The older half is forgotten in time, or a macro that ran away would hold its memory for good.
  Expansions recent;
  Expansions older;
  std::size_t recent_parts = 0;
};

/// What a pattern variable stands for: one item, or a match for each repetition of its ellipsis.
struct Match {
  Item item;
  const Code* repeated = nullptr;  ///< The pattern before that ellipsis.
  int depth = 0;                   ///< How many ellipses follow the variable from here in.
  std::vector<Match> repetitions;
};
using Matches = std::vector<std::pair<Identifier, Match>>;

/// The first rule that fits a use, or null, and what its variables stand for.
const Macro::Rule* match_rule(const Macro& macro, const Code& use, Environment* env,
                              Matches& matches);
/// A template filled in, with an alias for each name of its own. Throws SchemeError.
const Code* instantiate(const Macro& macro, const Code& result, const Matches& matches,
                        const Place& place);

/// Throws SchemeError if no rule fits.
const Code* expand(Macro& macro, const Code& use, Environment* env);
/// For a use that is only being looked at: null if it cannot be expanded.
const Code* try_expand(const Code& use, Environment* env);

}  // namespace grasp
