#include "eval/environment.h"

#include <algorithm>

namespace grasp {

void Cell::trace(Marker& marker) const {
  marker.mark(value);
  marker.mark(definition);
}

void Environment::trace(Marker& marker) const {
  marker.mark(parent);
  marker.mark(owner);
  marker.mark(body);
  for (const Binding& binding : bindings) {
    marker.mark(binding.id.alias);
    marker.mark(binding.meaning);
  }
}

Value& Environment::declare(Identifier id) {
  if (is_top_level) {
    if (bindings.size() <= id.name->index) bindings.resize(id.name->index + 1);
    bindings[id.name->index].id = {id.name};
    return bindings[id.name->index].meaning;
  }
  if (const std::size_t place = find(id); place != kUnbound) return bindings[place].meaning;
  id.name->ever_local = true;
  return bindings.emplace_back(Binding{id}).meaning;
}

std::size_t Environment::find_in_index(Identifier id) {
  if (!index_) index_ = std::make_unique<Index>();
  for (std::size_t& next = index_->size; next < bindings.size(); ++next)
    index_->places[bindings[next].id] = next;
  const auto found = index_->places.find(id);
  return found != index_->places.end() ? found->second : kUnbound;
}

Location locate_prefixed(const Name* name, Environment* top_level) {
  if (!name->text.starts_with(kLibraryPrefix)) return {};
  const std::string_view bare = std::string_view(name->text).substr(kLibraryPrefix.size());
  if (bare.starts_with(kLibraryPrefix)) return {};
  return locate({intern(bare)}, top_level->parent != nullptr ? top_level->parent : top_level);
}

bool are_distinct(std::vector<Identifier> names) {
  std::sort(names.begin(), names.end());
  return std::adjacent_find(names.begin(), names.end()) == names.end();
}

Binding bind(const Code& binder, Value value) {
  if (!binder.assigned) return {binder.id, value, binder.serial()};
  auto* cell = make<Cell>(binder.id.name, Cell::Scope::Local);
  cell->assigned = true;
  cell->value = value;
  return {binder.id, cell, binder.serial()};
}

}  // namespace grasp
