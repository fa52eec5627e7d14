#pragma once

#include <cstdint>
#include <string_view>

#include "syntax/term.h"

namespace grasp {

/// What a pretty-printer knows of a list from its first word.
struct FormStyle {
  enum class Kind : std::uint8_t {
    Call,     ///< Any list that no keyword starts.
    Keyword,  ///< A special form that is laid out as a call is.
    Body,     ///< A form whose body is indented a little, under its header.
    If,
    Clauses,
  };
  Kind kind = Kind::Call;
  /// How many operands stay on the keyword's line: the name and parameters, the bindings, the test.
  std::size_t header = 0;
};
FormStyle form_of(const Term& term, NodeId list);

bool starts_with_keyword(const Term& term, NodeId node, std::string_view keyword);

/// Whether a whole term is the rows `((name = value) ...)` in which `--explain` shows variables.
bool lists_variables(const Term& term);

/// Whether the list is a clause of a `cond` or a `case`.
bool is_clause(const Term& term, NodeId list);

/// What an `if` or a `cond` does with a test that has its value.
struct Decision {
  NodeId test = kNoNode;   ///< kNoNode if the node is not a conditional whose test has a value.
  NodeId taken = kNoNode;  ///< The branch or clause that is taken, or kNoNode.
};
Decision decision_of(const Term& term, NodeId node);

}  // namespace grasp
