#pragma once

#include <map>
#include <memory>
#include <vector>

#include "eval/code.h"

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
  Value value = nullptr;             ///< Null until its definition has run.
  const Code* definition = nullptr;  ///< As written, if its value is a procedure written there.
  const Name* lifted = nullptr;      ///< A local's fresh name, given when it is first shown.
};

/// What an identifier means: a value, a Cell, a Keyword, a Macro, or Closed code not yet evaluated.
struct Binding {
  Identifier id;
  Value meaning = nullptr;
  std::uint64_t binder = 0;  ///< The id of the code that bound it, to colour its uses.
};

/// The substitutions that code is waiting for. The two outermost, the user's top level and the
/// library, are tables by name.
struct Environment final : Object {
  static constexpr Type kType = Type::Environment;
  explicit Environment(Environment* outer, std::vector<Binding> bound = {})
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
  std::vector<Binding> bindings;
  /// The nearest table that it lies within.
  Environment* table = parent == nullptr || parent->is_table ? parent : parent->table;
  bool is_table = false;
  bool splices = false;         ///< It binds only macros, for definitions of the scope around it.
  std::uint16_t met_by = 0;     ///< The last run whose diagram had it as a frame,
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

/// Where an identifier is bound.
struct Location {
  Environment* env = nullptr;
  std::size_t index = 0;

  explicit operator bool() const { return env != nullptr; }
  Value& meaning() const { return env->bindings[index].meaning; }
  bool operator==(const Location&) const = default;
};

Location locate(Identifier id, Environment* env);
/// What an identifier or constant stands for; null for other code, or if it is unbound.
Value meaning_of(const Code& code, Environment* env);

/// Spelled before a library name, this reaches it even if the user has taken the name.
constexpr std::string_view kLibraryPrefix = "#%";

bool are_distinct(std::vector<Identifier> names);
/// The meaning for a new variable: the value itself, or a Cell for it if it is assigned to.
Binding bind(const Code& binder, Value value);

}  // namespace grasp
