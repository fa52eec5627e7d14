#pragma once

#include <functional>
#include <vector>

#include "eval/form.h"

namespace grasp {

/// Which items of a form are expressions and which bind names, for walks that do not evaluate the
/// form. `parts` is in source order. An item that is not listed is only structure or data.
struct Scoping {
  enum class Use : std::uint8_t {
    Expression,
    Binder,
    Defined,   ///< The name in a definition, which the enclosing body binds.
    Assigned,  ///< The name in an assignment.
    Datum,
  };
  struct Part {
    const Item* item;
    Use use;
    int scope;
  };
  struct Scope {
    int parent = 0;
    std::span<const Item> body;                 ///< The forms whose definitions the scope binds.
    std::function<void(Environment*)> prepare;  ///< Binds the scope's macros, if any.
  };

  /// Adds a scope and returns its number. Scope 0 is the scope around the form.
  int scope(int parent = 0, std::span<const Item> body = {});
  void add(const Item& item, Use use, int in = 0) { parts.push_back({&item, use, in}); }
  void expressions(std::span<const Item> items, int in = 0);
  /// Adds a parameter list, or the single name that takes all arguments, as binders in scope `in`.
  void formals(const Item& item, int in);
  void body(std::span<const Item> items, int in) { expressions(items, scope(in, items)); }

  Environment* env = nullptr;  ///< The environment around the form.
  bool spells_code = false;    ///< Whether unlisted items are code for a macro, and not data.
  int enclosing = 0;           ///< A scope whose variables could capture a name in any part.
  std::vector<Part> parts;
  std::vector<Scope> scopes{1};
};

Scoping scoping_of(const Code& code, const Form& form, Environment* env);

/// The meaning of a variable while its binding form is examined and not run.
struct Binder final : Object {
  static constexpr Type kType = Type::Binder;
  Binder(const Code* name, bool by_definition)
      : Object(kType), code(name), defined(by_definition) {}
  void trace(Marker& marker) const override { marker.mark(code); }
  const Code* code;
  bool defined;
};

/// Makes an environment for each of the scopes, in which every variable means a Binder.
std::vector<Environment*> open_scopes(const Scoping& scoping, Environment* env);

/// Adds the identifiers that a form defines to `names`, and returns whether the form is a
/// definition. A macro that the form defines is bound in `env` at once, unless `env` is a top
/// level.
bool declarations(const Code& form, Environment* env, std::vector<const Code*>& names);
/// Like `declarations`, for a body that has its own scope. Returns the number of forms up to and
/// including the last definition.
std::size_t declare_body(std::span<const Item> forms, Environment* scope,
                         std::vector<const Code*>& names);
/// Whether a `let-syntax` ends in a definition. If so, its definitions go to the enclosing scope.
bool splices(const Code& let_syntax, Environment* env);

}  // namespace grasp
