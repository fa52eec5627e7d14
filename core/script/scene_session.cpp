#include "script/scene_session.h"

#include <algorithm>

#include "eval/macros/macro.h"
#include "script/scene_forms.h"

namespace grasp {

bool may_have_scenes(const Program& program) {
  std::vector<std::string_view> clues{"load", "require", "include"};
  for (const Extension& extension : program.settings.extensions) clues.push_back(extension.name);
  const auto has_clue = [&](const SourcePtr& source) {
    return source && std::ranges::any_of(clues, [&](std::string_view clue) {
             return source->text.find(clue) != std::string::npos;
           });
  };
  if (!has_clue(program.file) && !has_clue(program.expression)) return false;
  // With next to no fuel, a session reads the loaded files and takes in definitions, and no more.
  constexpr std::uint64_t kFuelToLoad = 20;
  Program skimmed = program;
  skimmed.settings.fuel = kFuelToLoad;
  Session session(skimmed, ignore_warning, false);
  while (session.next_expression() != nullptr) continue;
  Environment* top_level = session.interpreter().top_level();
  return std::ranges::any_of(program.settings.extensions, [&](const Extension& extension) {
    const Name* name = intern(extension.name);
    return session.interpreter().mentions(name) && locate({name}, top_level).env != top_level;
  });
}

bool SceneSession::is_extension(const Code& code, bool leaf_only) {
  if (!code.is_identifier()) return false;
  const Location location = locate(code.id, interpreter().top_level());
  if (!location || location.env == interpreter().top_level()) return false;
  const std::string& name = location.env->bindings[location.index].id.name->text;
  return std::ranges::any_of(interpreter().settings().extensions, [&](const Extension& extension) {
    return extension.name == name && !(leaf_only && extension.combines);
  });
}

/// Whether the code names a tile that shows something, or a definition that leads to one.
bool SceneSession::leads_to_leaf(const Code& code, std::unordered_set<const Object*>& seen) {
  std::vector<const Code*> pending{&code};
  while (!pending.empty()) {
    const Code& next = *pending.back();
    pending.pop_back();
    if (!seen.insert(&next).second) continue;
    if (is_extension(next, true)) return true;
    for (const Item& item : next.items) pending.push_back(item.code);
    Value meaning = next.is_identifier() ? meaning_of(next, interpreter().top_level()) : nullptr;
    if (const auto* macro = as<Macro>(meaning)) pending.push_back(macro->definition);
    const auto* cell = as<Cell>(meaning);
    if (cell == nullptr || cell->scope != Cell::Scope::Global || cell->value == nullptr) continue;
    if (const auto* closure = as<Closure>(unnamed(cell->value))) pending.push_back(closure->code);
    const auto* list = as<Pair>(cell->value);
    if (as_tile(list != nullptr ? list->car : cell->value) != nullptr) return true;
  }
  return false;
}

const Record* SceneSession::next_scene() {
  while (const Code* form = session_.next_expression()) {
    std::unordered_set<const Object*> seen;
    const bool shows = leads_to_leaf(*form, seen);
    if (!shows && (form->size() == 0 || !is_extension((*form)[0], false))) {
      // A mistyped tile is not shown, but running it says what is wrong.
      const bool unknown = form->size() > 0 && (*form)[0].is_identifier() &&
                           meaning_of((*form)[0], interpreter().top_level()) == nullptr;
      if (unknown || interpreter().has_state()) interpreter().run_silently(form);
      continue;
    }
    interpreter().set_normal_order(false);
    Machine machine(interpreter(), interpreter().prepare(*form), interpreter().top_level());
    try {
      interpreter().finish(machine);
    } catch (const std::runtime_error& error) {
      // `beside` alone may be the picture language's, whose library is not here.
      if (shows) throw SourceError(machine.place(), error.what());
      continue;
    }
    if (const Record* tile = as_tile(machine.value())) return tile;
  }
  return nullptr;
}

}  // namespace grasp
