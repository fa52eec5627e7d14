#pragma once

#include <functional>
#include <string>
#include <vector>

#include "figure/figure.h"
#include "stepper/readback/readback_term.h"

namespace grasp {

/// Where a node goes, and what it stands for.
struct Slot {
  Spacing spacing;
  int scope = 0;       ///< The binders around it.
  int ancestors = -1;  ///< The mutable objects around it, by which cycles are caught.
  Provenance provenance;
  Role role = Role::Plain;  ///< For a list that has none of its own.
  bool in_continuation = false;
  bool is_value = false;

  /// The same, for a list that shows data.
  Slot of_value() const {
    Slot slot = *this;
    slot.is_value = true;
    return slot;
  }
  /// A slot for a part of this node.
  Slot inside(Spacing at = {}) const {
    return {at, scope, ancestors, {}, Role::Plain, in_continuation};
  }
};

/// Builds a Reading from left to right. Work is put off with `then` and not done by recursion,
/// since values nest without bound. At the end it renames any variable that would capture another.
class TermBuilder {
 public:
  TermBuilder(Interpreter& interpreter, std::size_t expected_nodes);

  /// Does the work after all that was asked for so far.
  void then(std::function<void()> work) { batch_.push_back(std::move(work)); }
  /// Whether nothing has been put off, so that work which does not recurse may be done at once.
  bool is_caught_up() const { return batch_.empty(); }
  void open(Kind kind, std::string text, const Slot& slot, Role role = Role::Plain);
  void close();
  void atom(Kind kind, std::string text, const Slot& slot, Role role = Role::Plain);
  /// An atom that is shown as the figure, if that can be drawn.
  void picture(std::string text, const FigurePtr& figure, const Slot& slot);
  /// Counts work that makes no node against the limit on size.
  void spend(std::size_t work);

  /// A new scope inside another. Scope 0 is the top level.
  int scope(int parent);
  /// A new variable of a scope; `defined` if a definition binds it.
  int binder(int scope, const Name* name, bool defined);
  /// Whether a variable is bound in a scope, or in one around it.
  bool is_visible(int binder, int scope) const;
  /// An occurrence of a variable. A binding occurrence can capture but not be captured.
  void variable(int binder, const Slot& slot, bool binding = false);
  /// An occurrence of a name of the top level.
  void global(const Name* name, const Slot& slot, Role role);
  /// The mark that abbreviates a keyword.
  void mark(const Name* keyword, const Slot& slot);

  /// For use inside `then`: the node that is made next, and what is built so far.
  NodeId next() const { return readback_.term.size(); }
  ReadbackTerm& readback() { return readback_; }
  ReadbackTerm finish();

 private:
  static constexpr int kGlobal = -1;
  struct Scope {
    int parent;
    std::vector<int> binders;
  };
  struct Variable {
    const Name* name;
    int scope;
    bool defined;
    bool captures = false;
    bool called = false;
  };
  struct Occurrence {
    NodeId node;
    const Name* name;
    int scope;
    int binder;
  };

  void add(Kind kind, std::string text, const Slot& slot, Role role);
  void add_list(Kind kind, std::string text, const Slot& slot, Role role);
  void find_captures();
  void rename();

  Interpreter& interpreter_;
  ReadbackTerm readback_;
  std::vector<std::function<void()>> batch_;
  NodeId parent_ = kNoNode;
  std::size_t work_ = 0;
  std::vector<Scope> scopes_{{-1, {}}};
  std::vector<Variable> variables_;
  std::vector<Occurrence> occurrences_;
};

}  // namespace grasp
