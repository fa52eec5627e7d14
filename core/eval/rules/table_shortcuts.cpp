#include "eval/rules/table_shortcuts.h"

#include <algorithm>

#include "eval/interpreter.h"
#include "runtime/tables/alist_index.h"

namespace grasp {
namespace {

/// The index of the first argument, if that is a large table which is searched by `assoc` or
/// `assv`.
AlistIndex* index_for(const Closure& closure, const Redex& redex) {
  if (redex.values.size() != 1 + (*closure.code)[1].size()) return nullptr;
  static const Name* const type_name = intern("hash-table");
  auto* table = as<Record>(redex.values[1]);
  if (table == nullptr || table->kind != as<Cell>(closure.env->declare({type_name}))->value)
    return nullptr;
  const auto* lookup = as<Primitive>(unnamed(table->items()[0]));
  if (lookup == nullptr || (lookup->label != "assoc" && lookup->label != "assv")) return nullptr;
  return AlistIndex::of(*table, lookup->label == "assoc");
}

Value indexed_entry(AlistIndex& index, const Redex& redex) {
  Value entry = index.find(redex.values[2]);
  return entry != nullptr ? entry : boolean(false);
}

Value indexed_count(AlistIndex& index, const Redex& /*redex*/) {
  return fixnum(static_cast<std::int64_t>(index.size()));
}

Value indexed_delete(AlistIndex& index, const Redex& redex) {
  index.remove(*as<Record>(redex.values[1]), redex.values[2]);
  return unspecified();
}

template <auto Answer>
Result take_shortcut(const Closure& closure, const Redex& redex) {
  AlistIndex* index = index_for(closure, redex);
  return index != nullptr ? yield(Answer(*index, redex))
                          : enter_closure(closure, closure.env, redex);
}

}  // namespace

void set_table_shortcuts(Environment& library, std::span<const std::string> opened) {
  for (const auto& [name, shortcut] : {std::pair{"table-entry", &take_shortcut<indexed_entry>},
                                       {"hash-table-count", &take_shortcut<indexed_count>},
                                       {"hash-table-delete!", &take_shortcut<indexed_delete>}}) {
    auto* closure = as<Closure>(unnamed(as<Cell>(library.declare({intern(name)}))->value));
    closure->call = std::ranges::count(opened, name) > 0 ? nullptr : shortcut;
  }
}

}  // namespace grasp
