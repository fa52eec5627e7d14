#pragma once

#include <functional>
#include <vector>

#include "eval/form.h"

namespace grasp {

/// Which items of a form are expressions and which bind names, for walks that do not evaluate it.
/// Items are listed in the order in which they are written; any other is mere structure or data.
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
    std::span<const Item> body;                 ///< Forms whose definitions it binds.
    std::function<void(Environment*)> prepare;  ///< Binds its macros, if it has any.
  };

  /// A new scope. Scope 0 is the one around the form.
  int scope(int parent = 0, std::span<const Item> body = {});
  void add(const Item& item, Use use, int in = 0) { parts.push_back({&item, use, in}); }
  void expressions(std::span<const Item> items, int in = 0);
  /// A parameter list, or the one name that stands for it.
  void formals(const Item& item, int in);
  void body(std::span<const Item> items, int in) { expressions(items, scope(in, items)); }

  Environment* env = nullptr;  ///< Around the form.
  bool spells_code = false;    ///< What is not listed is code for a macro, and not data.
  int enclosing = 0;           ///< A scope whose variables could capture a name in any part.
  std::vector<Part> parts;
  std::vector<Scope> scopes{1};
};

Scoping scoping_of(const Code& code, const Form& form, Environment* env);

/// What a variable means while its binding form is only being looked at.
struct Binder final : Object {
  static constexpr Type kType = Type::Binder;
  Binder(const Code* name, bool by_definition)
      : Object(kType), code(name), defined(by_definition) {}
  void trace(Marker& marker) const override { marker.mark(code); }
  const Code* code;
  bool defined;
};

/// An environment for each of the scopes, whose variables all mean Binders.
std::vector<Environment*> open_scopes(const Scoping& scoping, Environment* env);

/// Adds the identifiers that a form defines. Returns whether it is a definition. A macro that it
/// defines is put in `env` at once, unless that is the top level.
bool declarations(const Code& form, Environment* env, std::vector<const Code*>& names);
/// The same for a body, in a scope of its own. Returns how many forms run up to its last
/// definition.
std::size_t declare_body(std::span<const Item> forms, Environment* scope,
                         std::vector<const Code*>& names);
/// Whether a `let-syntax` ends in a definition. Then it is no body, and defines for the scope
/// around.
bool splices(const Code& let_syntax, Environment* env);

}  // namespace grasp
