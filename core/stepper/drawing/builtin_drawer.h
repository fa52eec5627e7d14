#pragma once

#include <map>
#include <set>

#include "runtime/dialect.h"
#include "runtime/records.h"
#include "stepper/drawing/shallow_drawing.h"
#include "trace/builtin_drawings.h"

namespace grasp {

/// The built-in drawings: trees, cells and cards.
class BuiltinDrawer {
 public:
  BuiltinDrawer(BuiltinDrawings chosen, const Dialect& dialect)
      : chosen_(chosen), dialect_(dialect) {}

  /// Nothing if the value is to be text.
  std::optional<ShallowDrawing> shallow_drawing(Value value);
  /// Whether the lists among the items of a list or vector would all be drawn in one form or all be
  /// text, and the vectors too.
  bool draws_items_alike(Value row);
  /// For a part of a tree that `sketch` gave.
  ShallowDrawing branch(Value value, ShallowDrawing::Branch kind) const;

 private:
  struct NodeShape {
    std::set<std::size_t> children;  ///< The fields that have held nodes,
    std::set<Type> leaves;           ///< and the atoms that those have held besides.
    std::set<std::size_t> flags;     ///< The fields that have held #t, so that #f there is no gap.
    bool is_named = false;           ///< It shares its trees with other types.

    bool is_child(const Record& record, std::size_t field) const;
  };

  std::optional<ShallowDrawing> list_tree(Value value) const;
  std::optional<ShallowDrawing> cells(Value value) const;
  void find_recursive_types(const Record& root);
  void learn_shapes(const std::vector<const Record*>& records);
  ShallowDrawing record_branch(Record& record) const;
  bool is_node(const Object* value) const;

  BuiltinDrawings chosen_;
  const Dialect& dialect_;
  /// What the run has shown of each kind of node, by the names of its fields. A leaf alone shows no
  /// sign of being a tree.
  std::map<std::vector<const Name*>, NodeShape> nodes_;
};

}  // namespace grasp
