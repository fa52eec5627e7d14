#pragma once

#include <map>
#include <set>

#include "runtime/dialect.h"
#include "runtime/records.h"
#include "stepper/drawing/shallow_drawing.h"
#include "trace/builtin_drawings.h"

namespace grasp {

/// Makes the built-in drawings: trees, cells and cards.
class BuiltinDrawer {
 public:
  BuiltinDrawer(BuiltinDrawings chosen, const Dialect& dialect)
      : chosen_(chosen), dialect_(dialect) {}

  /// Returns nothing if the value is to be shown as text.
  std::optional<ShallowDrawing> shallow_drawing(Value value);
  /// Whether the lists among the items of `row` would all be shown in the same form, drawn or as
  /// text, and likewise the vectors. `row` is a list or a vector.
  bool draws_items_alike(Value row);
  /// Draws a child of a tree that `shallow_drawing` returned.
  ShallowDrawing branch(Value value, ShallowDrawing::Branch kind) const;

 private:
  struct NodeShape {
    std::set<std::size_t> children;  ///< The fields that have held tree nodes.
    std::set<Type> leaves;  ///< The types of the atoms that the `children` fields have held.
    /// The fields that have held #t. In these, #f is not a missing child.
    std::set<std::size_t> flags;
    /// Whether the type shares trees with other types, so nodes show the type's name.
    bool is_named = false;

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
  /// What the run has revealed about each record type that forms trees, keyed by the type's field
  /// names. This must be remembered, since a lone leaf does not look like a tree.
  std::map<std::vector<const Name*>, NodeShape> nodes_;
};

}  // namespace grasp
