#pragma once

#include <cstdint>
#include <vector>

#include "eval/machine.h"
#include "runtime/limits.h"
#include "syntax/term.h"

namespace grasp {

/// What a node of a shown term stands for. Objects are given by id, and 0 is none.
struct Provenance {
  std::uint64_t code = 0;    ///< The code in whose place the node stands.
  std::uint64_t object = 0;  ///< The value that the node shows.
  std::uint64_t holder = 0;  ///< The pair whose car the node shows.
  std::uint64_t binder = 0;  ///< The binding occurrence of the variable that the node names.
  /// The variable's number in this term, since one binding form may be shown many times.
  int variable = -1;
  std::uint64_t cell = 0;   ///< The cell that the node names.
  std::uint64_t scope = 0;  ///< The environment of the variable that the node was substituted for.
  std::size_t slot = 0;     ///< The index of the substituted variable in `scope`.
  /// Whether the node is a substituted value, and not the code's own text.
  bool substituted = false;
  /// A pointer to `object`. It is not a root, so it is valid only while something else keeps the
  /// object alive.
  Value value = nullptr;

  void shows(Value shown) {
    object = shown->id;
    value = shown;
  }
};

/// The kind of node that shows an atom. Symbol for any other value.
Kind kind_of(const Object* atom);

/// The id of the code in a Provenance. A rewritten list has the id of the list that it came from.
std::uint64_t occurrence_id(const Code& code);

/// A machine's state as an expression, with every pending substitution carried out.
struct ReadbackTerm {
  Term term;
  std::vector<Provenance> provenance;  ///< One for each node.
  std::vector<NodeId> frames;          ///< The node of each frame, the redex last.
  std::vector<NodeId> operands;        ///< The node of each operand of the redex.
  std::vector<Cell*> cells;  ///< The cells that the term names. Valid until the next step.
  /// The pairs that the term shows as whole values. Valid until the next step.
  std::vector<Value> pairs;
  bool is_illustrated = false;
};

/// A term is larger than the settings allow.
class TermTooLarge : public LimitError {
 public:
  using LimitError::LimitError;
};

/// Whether the value can be written in a quotation, if its parts can.
bool has_literal(const Object* value);

// Each function below may throw TermTooLarge.
ReadbackTerm read_back(const Machine& machine, std::size_t expected_nodes = 0);
ReadbackTerm read_back(Interpreter& interpreter, const Stack& stack);
ReadbackTerm read_back(Interpreter& interpreter, const Code* code, Environment* env);
ReadbackTerm read_back(Interpreter& interpreter, Value value);
/// A list just as it is written, with nothing substituted.
ReadbackTerm read_back_text(Interpreter& interpreter, const Code& list, Environment* env);
/// `(define name value)` for a cell, as it was written if it holds a procedure.
ReadbackTerm read_back_definition(Interpreter& interpreter, Cell& cell);

}  // namespace grasp
