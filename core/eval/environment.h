#pragma once

#include <cassert>
#include <map>
#include <memory>
#include <vector>

#include "eval/code.h"
#include "runtime/dialect.h"
#include "runtime/recycling_allocator.h"

namespace grasp {

/// A variable that is defined or assigned to. A step shows such a variable by name, and does not
/// substitute its value.
struct Cell final : Object {
  static constexpr Type kType = Type::Cell;
  enum class Scope : std::uint8_t { Library, Global, Local };

  Cell(const Name* variable, Scope where) : Object(kType), name(variable), scope(where) {}
  void trace(Marker& marker) const override;

  const Name* name;
  Scope scope;
  bool assigned = false;
  Value value = nullptr;  ///< Null until the variable's definition has run.
  /// The defining form, if the value is a procedure written in that form.
  const Code* definition = nullptr;
  const Name* imported_as = nullptr;  ///< The name to show, if an import has renamed the variable.
};

/// What an identifier means: a value, a Cell, a Keyword, a Macro, or Closed code not yet evaluated.
struct Binding {
  Identifier id;
  Value meaning = nullptr;
  /// The id of the binding occurrence, used to colour the variable's uses.
  std::uint64_t binder = 0;
};

using Bindings = std::vector<Binding, RecyclingAllocator<Binding>>;

/// A scope: the substitutions that have yet to be made in some code. The outermost environments are
/// TopLevels.
struct Environment : Object {
  static constexpr Type kType = Type::Environment;
  explicit Environment(Environment* outer, Bindings bound = {})
      : Object(kType), parent(outer), bindings(std::move(bound)) {
    for (const Binding& binding : bindings) binding.id.name->ever_local = true;
  }
  void trace(Marker& marker) const override;
  std::size_t extra_bytes() const override { return bindings.capacity() * sizeof(Binding); }

  /// The meaning that this environment itself gives the identifier. Adds a binding if there is
  /// none.
  Value& declare(Identifier id);
  /// The index of the identifier's last binding here, or kUnbound. Not for use on a TopLevel.
  std::size_t find(Identifier id) {
    assert(!is_top_level);
    if (bindings.size() > kWidestScanned) return find_in_index(id);
    std::size_t place = bindings.size();
    while (place-- > 0 && bindings[place].id != id) continue;
    return place;
  }
  static constexpr std::size_t kUnbound = SIZE_MAX;

  /// The environment that receives definitions made in this one.
  Environment& home() { return splices ? parent->home() : *this; }

  Environment* parent;
  Bindings bindings;
  /// The nearest TopLevel around this environment.
  Environment* top_level = parent == nullptr || parent->is_top_level ? parent : parent->top_level;
  bool is_top_level = false;
  /// Whether the environment binds only macros, and passes definitions on to its parent.
  bool splices = false;
  /// The serial of the last run whose diagram had this environment as a frame.
  std::uint16_t last_run = 0;
  int number = 0;  ///< The frame's number in diagrams, or 0. The number is kept from run to run.
  /// The scope of the internal definitions of this scope's body, or null.
  Environment* body = nullptr;
  /// The procedure whose call made this scope. Some forms keep their own state here instead.
  Value owner = nullptr;

 private:
  static constexpr std::size_t kWidestScanned = 64;
  /// The index of each of the first `size` bindings, so that lookups in a wide scope are not
  /// linear.
  struct Index {
    std::map<Identifier, std::size_t> places;
    std::size_t size = 0;
  };
  std::size_t find_in_index(Identifier id);

  std::unique_ptr<Index> index_;
};

class Interpreter;

/// A top-level environment, whose bindings are indexed by Name::index. A file's top level has the
/// file's imports as its parent, and the imports have Scheme's library as theirs.
struct TopLevel final : Environment {
  TopLevel(TopLevel* outer, bool of_library) : Environment(outer), is_library(of_library) {
    is_top_level = true;
    if (outer != nullptr) interpreter = outer->interpreter;
  }
  TopLevel* outer() const { return static_cast<TopLevel*>(parent); }

  /// Whether the bindings are a library's or imported, and not the program's own.
  bool is_library;
  Dialect dialect;
  Interpreter* interpreter = nullptr;
};

inline TopLevel& top_level_of(Environment* env) {
  return static_cast<TopLevel&>(env->is_top_level ? *env : *env->top_level);
}
/// The dialect of the file that code in this environment belongs to.
inline const Dialect& dialect_of(Environment* env) { return top_level_of(env).dialect; }
/// Whether `env` is the top level of a library, or holds a file's imports.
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

/// The last resort of `locate`: finds a name such as `#%car` as the library's `car`.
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

/// A library name with this prefix, as in `#%car`, works even if the user has redefined the name.
constexpr std::string_view kLibraryPrefix = "#%";

bool are_distinct(std::vector<Identifier> names);
/// Binds a new variable to the value itself or, if some `set!` assigns to the variable, to a Cell
/// that holds the value.
Binding bind(const Code& binder, Value value);

}  // namespace grasp
