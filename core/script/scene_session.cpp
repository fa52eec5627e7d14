#include "script/scene_session.h"

#include <algorithm>

#include "eval/macros/macro.h"
#include "program/vocabulary.h"
#include "script/scene_forms.h"

namespace grasp {

SceneProgram::SceneProgram(Program program, std::vector<TileSignature> kinds)
    : Program(std::move(program)), tiles(std::move(kinds)) {
  extend = [tiles = tiles](Environment& library) { define_tiles(tiles, library); };
}

bool may_have_scenes(const SceneProgram& program) {
  const std::optional<Vocabulary> names = vocabulary_of(program);
  return !names || std::ranges::any_of(program.tiles, [&](const TileSignature& tile) {
    return names->takes_from_library(tile.name);
  });
}

bool SceneSession::names_tile(const Code& code, bool leaf_only) {
  if (!code.is_identifier()) return false;
  const Location location = locate(code.id, &session_.top());
  if (!location || !is_library_top_level(location.env)) return false;
  const std::string& name = location.env->bindings[location.index].id.name->text;
  return std::ranges::any_of(tiles_, [&](const TileSignature& tile) {
    return tile.name == name && !(leaf_only && tile.combines);
  });
}

/// Whether the code names a tile that shows something, or a definition that leads to one.
bool SceneSession::leads_to_leaf(const Code& code, std::unordered_set<const Object*>& seen) {
  std::vector<const Code*> pending{&code};
  while (!pending.empty()) {
    const Code& next = *pending.back();
    pending.pop_back();
    if (!seen.insert(&next).second) continue;
    if (names_tile(next, true)) return true;
    for (const Item& item : next.items) pending.push_back(item.code);
    Value meaning = next.is_identifier() ? meaning_of(next, &session_.top()) : nullptr;
    if (const auto* macro = as<Macro>(meaning)) pending.push_back(macro->definition);
    const auto* cell = as<Cell>(meaning);
    if (cell == nullptr || cell->scope != Cell::Scope::Global || cell->value == nullptr) continue;
    if (const auto* closure = as<Closure>(unnamed(cell->value))) pending.push_back(closure->code);
    const auto* list = as<Pair>(cell->value);
    if (as<TileValue>(list != nullptr ? list->car : cell->value) != nullptr) return true;
  }
  return false;
}

const TileValue* SceneSession::next_scene() {
  while (const Code* form = session_.next_expression()) {
    std::unordered_set<const Object*> seen;
    const bool shows = leads_to_leaf(*form, seen);
    if (!shows && (form->size() == 0 || !names_tile((*form)[0], false))) {
      session_.loader().run_silently(form);
      continue;
    }
    session_.run_companion();
    interpreter().set_normal_order(false);
    Machine machine(interpreter(), interpreter().prepare(*form), &session_.top());
    try {
      interpreter().finish(machine);
    } catch (const std::runtime_error& error) {
      // A form that names only `beside` may be meant for the picture language, so its failure is
      // not an error here.
      if (shows) throw SourceError(machine.place(), error.what());
      continue;
    }
    if (const auto* tile = as<TileValue>(machine.value())) return tile;
  }
  return nullptr;
}

}  // namespace grasp
