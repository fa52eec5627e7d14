#include "stepper/drawing/builtin_drawer.h"

#include <algorithm>
#include <unordered_set>

#include "runtime/collections.h"
#include "runtime/parts.h"
#include "stepper/watching/content.h"

namespace grasp {
namespace {

using Branch = ShallowDrawing::Branch;

/// With fewer fields than this, the call of a constructor is as clear as a card.
constexpr std::size_t kLeastOnClearCard = 3;
constexpr std::size_t kMostClearLeaves = 12;
constexpr std::size_t kMostExamined = 500;

/// What all the lists in a value have in common.
struct Nesting {
  int depth = 0;
  std::size_t atoms = 0;
  bool has_empties = false;
  bool forks = false;         ///< Some list has two or more items after its first.
  bool is_keyed = true;       ///< Each list is an atom followed only by lists, as in a search tree.
  bool is_expression = true;  ///< Each list starts with an operator.
};

bool is_operator(const Object* value) {
  constexpr std::string_view kOperators[] = {"+",    "-",   "*",   "/",   "**",  "^",
                                             "expt", "sin", "cos", "log", "exp", "and",
                                             "or",   "not", "=",   "<",   ">"};
  return value->type == Type::Symbol &&
         std::ranges::count(kOperators, as<Symbol>(value)->value->text) > 0;
}

/// Returns nothing if the value has an improper list, is cyclic, or is too large for a picture.
std::optional<Nesting> nesting_of(Value root) {
  constexpr std::size_t kMostLists = 5000;
  Nesting nesting;
  std::vector<std::pair<Value, int>> lists{{root, 1}};
  for (std::size_t at = 0; at < lists.size(); ++at) {
    const auto [list, depth] = lists[at];
    const std::optional<std::vector<Value>> items = row_in(list);
    if (!items || lists.size() > kMostLists) return std::nullopt;
    nesting.depth = depth;
    nesting.forks = nesting.forks || items->size() > 2;
    nesting.is_expression =
        nesting.is_expression && items->size() > 1 && is_operator(items->front());
    for (Value const& item : *items) {
      const bool is_list = is_any<Type::Pair, Type::Null>(item);
      nesting.is_keyed = nesting.is_keyed && is_list != (&item == items->data());
      nesting.has_empties = nesting.has_empties || is_null(item);
      nesting.atoms += is_list ? 0 : 1;
      if (item->type == Type::Pair) lists.emplace_back(item, depth + 1);
    }
  }
  nesting.is_expression = nesting.is_expression && !nesting.has_empties;
  return nesting;
}

/// The value, if it is a record with named fields, unlike a set or a hash table. Otherwise null.
Record* plain_record(Value value) {
  auto* record = as<Record>(value);
  const bool is_plain = record != nullptr && !record->kind->is_collection &&
                        !table_items(*record) &&
                        std::ranges::all_of(record->items(), is_program_value);
  return is_plain ? record : nullptr;
}

/// The record that a field holds, or the records in the list that it holds.
std::vector<Record*> records_in(Value field) {
  std::vector<Record*> records;
  for (Value item : row_in(field).value_or(std::vector{field})) {
    if (Record* record = plain_record(item)) records.push_back(record);
  }
  return records;
}

/// The chain from the last record up through its holders to the nearest record of the same type.
/// Empty if there is no such record. Two types with the same fields, such as a sum and a product,
/// count as one type.
std::vector<const Record*> cycle_of_types(const std::vector<const Record*>& records,
                                          const std::vector<std::size_t>& holders) {
  std::vector<const Record*> chain{records.back()};
  for (std::size_t at = records.size() - 1; at != 0;) {
    at = holders[at];
    chain.push_back(records[at]);
    if (records[at]->kind->fields == records.back()->kind->fields) return chain;
  }
  return {};
}

/// Whether the value is one that programs use for a missing child: #f, '() or a record with no
/// fields.
bool is_empty_tree(const Object* value) {
  const auto* record = as<Record>(value);
  return !is_true(value) || is_null(value) || (record != nullptr && record->items().empty());
}

ShallowDrawing row_of(Value value, const std::vector<Value>& items) {
  ShallowDrawing row{Drawing::Form::Cells, value};
  for (Value item : items) row.parts.push_back({.value = item});
  return row;
}

ShallowDrawing card_of(Record& record) {
  ShallowDrawing card{Drawing::Form::Card, &record, type_label(*record.kind)};
  for (std::size_t i = 0; i < record.items().size(); ++i)
    card.parts.push_back({.value = record.items()[i], .name = record.kind->fields[i]->text});
  return card;
}

}  // namespace

std::optional<ShallowDrawing> BuiltinDrawer::shallow_drawing(Value value) {
  if (!chosen_.any()) return std::nullopt;
  if (Record* record = plain_record(value)) {
    if (chosen_.trees || chosen_.automatic) find_recursive_types(*record);
    if (is_node(record)) return record_branch(*record);
    const std::size_t least = chosen_.cards ? 1 : chosen_.automatic ? kLeastOnClearCard : SIZE_MAX;
    return record->items().size() >= least ? std::optional(card_of(*record)) : std::nullopt;
  }
  if (!is_any<Type::Pair, Type::Vector>(value)) return std::nullopt;
  std::optional<ShallowDrawing> row = cells(value);
  if (row && row->form == Drawing::Form::Grid && chosen_.cells) return row;
  std::optional<ShallowDrawing> tree = list_tree(value);
  return tree ? tree : row;
}

bool BuiltinDrawer::draws_items_alike(Value row) {
  if (!chosen_.any()) return true;
  std::map<Type, Drawing::Form> forms;
  for (Value item : row_in(row).value_or(std::vector<Value>{})) {
    if (!is_any<Type::Pair, Type::Vector>(item)) continue;
    const Drawing::Form form = shallow_drawing(item).value_or(ShallowDrawing{}).form;
    if (forms.try_emplace(item->type, form).first->second != form) return false;
  }
  return true;
}

std::optional<ShallowDrawing> BuiltinDrawer::list_tree(Value value) const {
  if (value->type != Type::Pair || !(chosen_.trees || chosen_.automatic)) return std::nullopt;
  const std::optional<Nesting> nesting = nesting_of(value);
  if (!nesting) return std::nullopt;
  const bool is_labelled = nesting->is_keyed || nesting->is_expression;
  if (nesting->depth < 2 && !nesting->is_expression && !nesting->has_empties) return std::nullopt;
  // An association list, a list with one level of nesting, or a wide row of leaves is no clearer as
  // a tree. A key with one empty list, as in `(oak ())`, counts as a row of a table.
  const bool is_clear =
      (nesting->depth >= 3 && (is_labelled || nesting->atoms <= kMostClearLeaves)) ||
      (nesting->is_keyed && nesting->has_empties && nesting->forks) ||
      (nesting->is_expression && nesting->depth >= 2);
  if (!chosen_.trees && !is_clear) return std::nullopt;
  return branch(value, is_labelled ? Branch::Labelled : Branch::Unlabelled);
}

std::optional<ShallowDrawing> BuiltinDrawer::cells(Value value) const {
  const std::optional<std::vector<Value>> items = row_in(value);
  if (!items || items->empty()) return std::nullopt;
  // A quoted list is as clear as its cells, but a chain of `cons` is not.
  const bool is_clear = value->type == Type::Vector || dialect_.lists == Dialect::Lists::Consed;
  if (!chosen_.cells && !(chosen_.automatic && is_clear)) return std::nullopt;
  if (std::ranges::none_of(*items, is_any<Type::Pair, Type::Vector>)) return row_of(value, *items);
  if (items->size() > kLongestSideOfGrid) return std::nullopt;
  ShallowDrawing grid{Drawing::Form::Grid, value};
  for (Value item : *items) {
    const std::optional<std::vector<Value>> row = row_in(item, kLongestSideOfGrid);
    if (!row || row->empty() || std::ranges::any_of(*row, is_any<Type::Pair, Type::Vector>))
      return std::nullopt;
    grid.parts.emplace_back(row_of(item, *row)).is_row = true;
    if (row->size() != grid.parts[0].parts.size()) return std::nullopt;
  }
  return grid;
}

ShallowDrawing BuiltinDrawer::branch(Value value, Branch kind) const {
  if (kind == Branch::Record && is_node(value)) return record_branch(*as<Record>(value));
  const bool is_missing =
      kind == Branch::Record ? is_empty_tree(value) : kind == Branch::Labelled && is_null(value);
  if (is_missing) return {Drawing::Form::Nothing, value};
  if (kind == Branch::Record || value->type != Type::Pair) return {Drawing::Form::Text, value};
  ShallowDrawing tree{Drawing::Form::Tree, value};
  if (kind == Branch::Unlabelled) tree.parts.push_back({Drawing::Form::Nothing});
  for (Value item : row_in(value).value_or(std::vector<Value>{}))
    tree.parts.push_back({.value = item, .branch = tree.parts.empty() ? Branch::None : kind});
  return tree;
}

bool BuiltinDrawer::is_node(const Object* value) const {
  const auto* record = as<Record>(value);
  return record != nullptr && nodes_.contains(record->kind->fields);
}

/// Finds which record types inside `root` are recursive, and through which fields.
void BuiltinDrawer::find_recursive_types(const Record& root) {
  std::vector<const Record*> records{&root};
  std::unordered_set<const Record*> seen{&root};
  std::vector<std::size_t> holders{0};
  for (std::size_t at = 0; at < records.size() && records.size() < kMostExamined; ++at) {
    for (Value field : records[at]->items()) {
      for (const Record* inner : records_in(field)) {
        if (!seen.insert(inner).second) continue;
        records.push_back(inner);
        holders.push_back(at);
        for (const Record* member : cycle_of_types(records, holders)) nodes_[member->kind->fields];
      }
    }
  }
  std::erase_if(records, [&](const Record* record) { return !is_node(record); });
  learn_shapes(records);
}

void BuiltinDrawer::learn_shapes(const std::vector<const Record*>& records) {
  for (const Record* record : records) {
    NodeShape& shape = nodes_[record->kind->fields];
    shape.is_named = shape.is_named || std::ranges::any_of(records, [&](const Record* other) {
                       return other->kind != record->kind;
                     });
    for (std::size_t i = 0; i < record->items().size(); ++i) {
      if (std::ranges::any_of(records_in(record->items()[i]),
                              [&](const Record* inner) { return is_node(inner); }))
        shape.children.insert(i);
      if (record->items()[i]->type == Type::Boolean && is_true(record->items()[i]))
        shape.flags.insert(i);
    }
  }
  for (const Record* record : records) {
    NodeShape& shape = nodes_[record->kind->fields];
    for (const std::size_t field : shape.children) {
      const Object* item = record->items()[field];
      if (part_count(item) == 0 && !is_empty_tree(item)) shape.leaves.insert(item->type);
    }
  }
}

/// A field that has never held a node still counts as a child if it looks like a neighbouring field
/// that has. An example is the left field of a tree that has only grown to the right.
bool BuiltinDrawer::NodeShape::is_child(const Record& record, std::size_t field) const {
  const Object* item = record.items()[field];
  const bool has_twin =
      children.size() == 1 && (children.contains(field + 1) || children.contains(field - 1));
  if (!children.contains(field) &&
      (flags.contains(field) || record.kind->fields[field]->text.ends_with('?')))
    return false;
  const bool is_last_two = field + 2 >= record.items().size();
  return children.contains(field) ||
         (has_twin && ((is_empty_tree(item) && record.items().size() > 2) ||
                       (leaves.contains(item->type) && is_last_two)));
}

/// Every field is shown: as a child, or as a line of the label.
ShallowDrawing BuiltinDrawer::record_branch(Record& record) const {
  const NodeShape& shape = nodes_.at(record.kind->fields);
  ShallowDrawing tree{
      .form = Drawing::Form::Tree, .value = &record, .parts = {{Drawing::Form::Lines}}};
  std::vector<ShallowDrawing> lines;
  for (std::size_t i = 0; i < record.items().size(); ++i) {
    Value field = record.items()[i];
    if (!shape.is_child(record, i)) {
      lines.push_back({.value = field});
      continue;
    }
    for (Value child : field->type == Type::Pair ? row_in(field).value_or(std::vector{field})
                                                 : std::vector{field})
      tree.parts.push_back({.value = child, .branch = Branch::Record});
  }
  if (lines.empty() || shape.is_named)
    lines.insert(lines.begin(), {.text = type_label(*record.kind)});
  tree.parts[0].parts = std::move(lines);
  return tree;
}

}  // namespace grasp
