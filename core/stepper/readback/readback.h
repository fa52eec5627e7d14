#pragma once

#include <memory>
#include <unordered_map>
#include <unordered_set>

#include "eval/interpreter.h"
#include "eval/scoping.h"
#include "runtime/records.h"
#include "runtime/tile_value.h"
#include "stepper/readback/term_builder.h"

namespace grasp {

struct Promise;

/// The walk behind `read_back`. readback.cpp shows code and frames; data.cpp and control_values.cpp
/// show values.
class Readback {
 public:
  explicit Readback(Interpreter& interpreter, std::size_t expected_nodes = 0)
      : interpreter_(interpreter), out_(interpreter, expected_nodes) {}

  void machine(const Stack& stack);
  void code(const Code* code, Environment* env, Slot slot);
  void value(Value value, Slot slot);
  void definition(Cell& cell);
  void text(const Code& code, Environment* env);
  ReadbackTerm finish() { return out_.finish(); }

 private:
  /// The state of the walk over one form's items.
  struct Visit {
    Scoping scoping;
    std::vector<Environment*> envs;  ///< An environment for each of the form's scopes.
    std::vector<int> scopes;         ///< The TermBuilder's number for each of the form's scopes.
    /// The stack that holds the form's frame, if the form is being evaluated.
    const Stack* stack = nullptr;
    std::size_t depth = 0;  ///< The index of the form's frame in `stack`.
    std::size_t part = 0;
    std::size_t operand = 0;
  };
  /// The datum labels of one quotation: -1 for an object that needs one and has none yet.
  struct Labels {
    std::unordered_map<const Object*, int> numbers;
    int next = 0;
  };
  using LabelsPtr = std::shared_ptr<Labels>;

  void frame(const Stack& stack, std::size_t depth, Slot slot);
  void hidden_frame(const Stack& stack, std::size_t depth, const Slot& slot);
  void operand(const Stack& stack, std::size_t index, Slot slot);
  void form(const Code& code, const Form& form, Environment* env, const Slot& slot, Visit visit);
  void bind_scopes(Visit& visit, int outer);
  void structure(const Code& list, Visit& visit, const Slot& slot);
  void element(const Item& item, Visit& visit, Slot slot);
  bool evaluated(const Item& item, Visit& visit, const Slot& slot);
  void comments(const std::vector<Node>& nodes, const Slot& slot);
  void name(const Code& code, Environment* env, Slot slot, Scoping::Use use);
  void cell(Cell& cell, Slot slot);
  const Name* shown_name(Cell& cell);
  bool is_taken(std::string_view name) const;
  void library_name(std::string_view name, const Slot& slot, Role role = Role::Plain);

  const Name* name_of_value(const Object* value) const;
  bool has_named_tail(const Pair* pair) const;
  std::string spelling(const Object* atom) const;
  bool is_shown_quoted(Value value);
  bool is_quotable(Value value);
  bool revisits(Value value, Slot& slot);
  void quotation(Value value, const Slot& slot);
  void datum(Value value, Slot slot, const LabelsPtr& labels);
  void list_datum(Pair* pair, const Slot& slot, const LabelsPtr& labels);
  void datum_element(Value value, const Item* written, Slot slot, const LabelsPtr& labels);
  void construction(std::string_view constructor, std::span<const Value> parts, const Slot& slot);
  void pair_construction(Pair* pair, const Slot& slot);
  void record(const Record& record, const Slot& slot);
  void tile(const TileValue& tile, const Slot& slot);
  void record_procedure(Value procedure, const Slot& slot);
  void promised(Promise& promise, Slot slot);
  void promise(Promise& promise, const Slot& slot);
  void informal_stream(const Pair& pair, const Slot& slot);
  void stream(const Pair& pair, const Slot& slot);
  void continuation(const Continuation& continuation, Slot slot);
  void opaque(Value value, const Slot& slot);

  Interpreter& interpreter_;
  const Dialect& dialect_ = interpreter_.runtime().dialect;
  const Display& display_ = interpreter_.display();
  /// The value that the whole term is. It is spelled out even if it has a name.
  const Object* final_value_ = nullptr;
  TermBuilder out_;
  const Stack* main_ = nullptr;
  std::unordered_map<const Object*, int> binders_;
  std::unordered_set<const Object*> quotable_;
  std::vector<std::pair<const Object*, int>> ancestor_links_;
};

}  // namespace grasp
