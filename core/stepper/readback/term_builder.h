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
  int scope = 0;  ///< The number of the innermost scope around the node.
  /// The chain of mutated objects that the node lies inside, as an index into
  /// Readback::ancestor_links_. Used to detect cycles.
  int ancestors = -1;
  Provenance provenance;
  Role role = Role::Plain;  ///< The role for a list that has none of its own.
  bool in_continuation = false;
  bool is_value = false;

  /// A copy of this slot for a list that shows data.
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

/// Builds a ReadbackTerm from left to right. Values nest to any depth, so work on their parts is
/// queued with `then` and not done by recursion. `finish` runs the queue, and renames any variable
/// that would capture another.
class TermBuilder {
 public:
  TermBuilder(Interpreter& interpreter, std::size_t expected_nodes);

  /// Queues work to run after everything that has been queued so far by the current piece of work.
  void then(std::function<void()> work) { batch_.push_back(std::move(work)); }
  /// Whether nothing is queued, so that work which does not recurse may be done at once.
  bool is_caught_up() const { return batch_.empty(); }
  void open(Kind kind, std::string text, const Slot& slot, Role role = Role::Plain);
  void close();
  void atom(Kind kind, std::string text, const Slot& slot, Role role = Role::Plain);
  /// An atom that is shown as the figure, if that can be drawn.
  void picture(std::string text, const FigurePtr& figure, const Slot& slot);
  /// Counts work that makes no node against the limit on the term's size.
  void spend(std::size_t work);

  /// Adds a scope inside another, and returns its number. Scope 0 is the top level.
  int scope(int parent);
  /// Adds a variable to a scope, and returns its number. `defined` says that a definition binds it.
  int binder(int scope, const Name* name, bool defined);
  /// Whether a variable is bound in a scope, or in one around it.
  bool is_visible(int binder, int scope) const;
  /// An occurrence of a variable. A binding occurrence can capture but not be captured.
  void variable(int binder, const Slot& slot, bool binding = false);
  /// An occurrence of a name of the top level.
  void global(const Name* name, const Slot& slot, Role role);
  /// The mark that abbreviates a keyword.
  void mark(const Name* keyword, const Slot& slot);

  /// The id of the next node to be made. This and `readback` are for use inside `then`.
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
