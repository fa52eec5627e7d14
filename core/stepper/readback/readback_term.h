#pragma once

#include <cstdint>
#include <vector>

#include "eval/machine.h"
#include "runtime/limits.h"
#include "syntax/term.h"

namespace grasp {

/// What a node of a shown term stands for. Objects are given by id, and 0 is none.
struct Provenance {
  std::uint64_t code = 0;    ///< The code in whose place it stands.
  std::uint64_t object = 0;  ///< The value that it shows.
  std::uint64_t holder = 0;  ///< The pair whose car it is.
  std::uint64_t binder = 0;  ///< The binding occurrence of the variable that it names.
  int variable = -1;         ///< Which variable, as one binding may be shown many times over.
  std::uint64_t cell = 0;    ///< The cell that it names.
  std::uint64_t scope = 0;   ///< The environment of the variable that it was substituted for,
  std::size_t slot = 0;      ///< and which variable.
  bool substituted = false;  ///< It is a value put in, and not the code's own text.
  Value value = nullptr;     ///< `object` itself, for as long as something keeps that alive.

  void shows(Value shown) {
    object = shown->id;
    value = shown;
  }
};

/// The kind of node that shows an atom. For any other value it is Symbol.
Kind kind_of(const Object* atom);

/// The id under which provenance knows the code: a rewritten list is the list that it was.
std::uint64_t occurrence_id(const Code& code);

/// A machine's state as an expression, with every pending substitution carried out.
struct ReadbackTerm {
  Term term;
  std::vector<Provenance> provenance;  ///< One for each node.
  std::vector<NodeId> frames;          ///< The node of each frame, the redex last.
  std::vector<NodeId> operands;        ///< Of the redex.
  std::vector<Cell*> cells;            ///< Those that it names. Good until the next step,
  std::vector<Value> pairs;            ///< as are the pairs that it shows as whole values.
  bool is_illustrated = false;
};

/// A term is larger than the settings allow.
class TermTooLarge : public LimitError {
 public:
  using LimitError::LimitError;
};

/// Whether the value can be written in a quotation, if its parts can.
bool has_literal(const Object* value);

// Each may throw TermTooLarge.
ReadbackTerm read_back(const Machine& machine, std::size_t expected_nodes = 0);
ReadbackTerm read_back(Interpreter& interpreter, const Stack& stack);
ReadbackTerm read_back(Interpreter& interpreter, const Code* code, Environment* env);
ReadbackTerm read_back(Interpreter& interpreter, Value value);
/// A list just as it is written, with nothing substituted.
ReadbackTerm read_back_text(Interpreter& interpreter, const Code& list, Environment* env);
/// `(define name value)` for a cell, as it was written if it holds a procedure.
ReadbackTerm read_back_definition(Interpreter& interpreter, Cell& cell);

}  // namespace grasp
