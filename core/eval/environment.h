#pragma once

#include <map>
#include <memory>
#include <vector>

#include "eval/code.h"
#include "runtime/dialect.h"
#include "runtime/recycling_allocator.h"

namespace grasp {

/// A variable that is shown by name and not substituted: one that is defined or assigned to.
struct Cell final : Object {
  static constexpr Type kType = Type::Cell;
  enum class Scope : std::uint8_t { Library, Global, Local };

  Cell(const Name* variable, Scope where) : Object(kType), name(variable), scope(where) {}
  void trace(Marker& marker) const override;

  const Name* name;
  Scope scope;
  bool assigned = false;
  Value value = nullptr;              ///< Null until its definition has run.
  const Code* definition = nullptr;   ///< As written, if its value is a procedure written there.
  const Name* imported_as = nullptr;  ///< The name to show, if an import has renamed it.
};

/// What an identifier means: a value, a Cell, a Keyword, a Macro, or Closed code not yet evaluated.
struct Binding {
  Identifier id;
  Value meaning = nullptr;
  std::uint64_t binder = 0;  ///< The id of the code that bound it, to colour its uses.
};

using Bindings = std::vector<Binding, RecyclingAllocator<Binding>>;

/// The substitutions that code is waiting for. The outermost are TopLevels.
struct Environment : Object {
  static constexpr Type kType = Type::Environment;
  explicit Environment(Environment* outer, Bindings bound = {})
      : Object(kType), parent(outer), bindings(std::move(bound)) {
    for (const Binding& binding : bindings) binding.id.name->ever_local = true;
  }
  void trace(Marker& marker) const override;
  std::size_t extra_bytes() const override { return bindings.capacity() * sizeof(Binding); }

  /// Its own binding of the identifier, made if it has none.
  Value& declare(Identifier id);
  /// Where it last binds the identifier, or kUnbound. Not for a table.
  std::size_t find(Identifier id) {
    if (bindings.size() > kWidestScanned) return find_in_index(id);
    std::size_t place = bindings.size();
    while (place-- > 0 && bindings[place].id != id) continue;
    return place;
  }
  static constexpr std::size_t kUnbound = SIZE_MAX;

  /// Where its definitions go.
  Environment& home() { return splices ? parent->home() : *this; }

  Environment* parent;
  Bindings bindings;
  /// The nearest table that it lies within.
  Environment* top_level = parent == nullptr || parent->is_top_level ? parent : parent->top_level;
  bool is_top_level = false;
  bool splices = false;         ///< It binds only macros, for definitions of the scope around it.
  std::uint16_t last_run = 0;   ///< The last run whose diagram had it as a frame,
  int number = 0;               ///< and its number, which it keeps.
  Environment* body = nullptr;  ///< The scope of the definitions in its body.
  Value owner = nullptr;        ///< The procedure whose call made it.

 private:
  static constexpr std::size_t kWidestScanned = 64;
  /// The places of the first `size` bindings, so that a wide scope is not quadratic.
  struct Index {
    std::map<Identifier, std::size_t> places;
    std::size_t size = 0;
  };
  std::size_t find_in_index(Identifier id);

  std::unique_ptr<Index> index_;
};

class Interpreter;

/// A top level, indexed by name. A file's own lies within the table of what it imports, and that
/// within the one of Scheme's library.
struct TopLevel final : Environment {
  TopLevel(TopLevel* outer, bool of_library) : Environment(outer), is_library(of_library) {
    is_top_level = true;
    if (outer != nullptr) interpreter = outer->interpreter;
  }
  TopLevel* outer() const { return static_cast<TopLevel*>(parent); }

  bool is_library;  ///< What it binds is not the program's own.
  Dialect dialect;
  Interpreter* interpreter = nullptr;
};

inline TopLevel& top_level_of(Environment* env) {
  return static_cast<TopLevel&>(env->is_top_level ? *env : *env->top_level);
}
/// Of the file that code in this environment belongs to.
inline const Dialect& dialect_of(Environment* env) { return top_level_of(env).dialect; }
/// Whether it is the top level of a library, or of what a file imports.
inline bool is_library_top_level(Environment* env) {
  return env->is_top_level && top_level_of(env).is_library;
}

/// Where an identifier is bound.
struct Location {
  Environment* env = nullptr;
  std::size_t index = 0;

  explicit operator bool() const { return env != nullptr; }
  Value& meaning() const { return env->bindings[index].meaning; }
  bool operator==(const Location&) const = default;
};

/// For a name that no table has: the library's, if it is spelled with kLibraryPrefix.
Location locate_prefixed(const Name* name, Environment* top_level);

[[gnu::always_inline]] inline Location locate(Identifier id, Environment* env) {
  for (;;) {
    if (!id.name->ever_local && !env->is_top_level) env = env->top_level;
    for (; !env->is_top_level; env = env->parent) {
      if (const std::size_t place = env->find(id); place != Environment::kUnbound)
        return {env, place};
    }
    if (id.alias == nullptr) break;
    env = id.alias->home;
    id.alias = id.alias->earlier;
  }
  const std::size_t index = id.name->index;
  for (Environment* top_level = env; top_level != nullptr; top_level = top_level->parent) {
    if (index < top_level->bindings.size() && top_level->bindings[index].meaning != nullptr)
      return {top_level, index};
  }
  return locate_prefixed(id.name, env);
}

/// What an identifier or constant stands for; null for other code, or if it is unbound.
[[gnu::always_inline]] inline Value meaning_of(const Code& code, Environment* env) {
  if (code.tag == Code::Tag::Constant) return code.datum;
  if (!code.is_identifier()) return nullptr;
  const Location location = locate(code.id, env);
  return location ? location.meaning() : nullptr;
}

/// Spelled before a library name, this reaches it even if the user has taken the name.
constexpr std::string_view kLibraryPrefix = "#%";

bool are_distinct(std::vector<Identifier> names);
/// The meaning for a new variable: the value itself, or a Cell for it if it is assigned to.
Binding bind(const Code& binder, Value value);

}  // namespace grasp
