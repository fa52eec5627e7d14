#pragma once

#include <cassert>

#include "eval/form.h"
#include "runtime/primitive.h"

namespace grasp {

/// A procedure of the library that is written in C++ and rewrites its call into other code.
struct RewriterSpec {
  std::string_view name;
  Arity arity;
  Rule rule;
  std::string_view group;
  Result (*rewrite)(const Redex& redex);
  bool lazy = false;  ///< Whether the operands are passed unevaluated.
};

/// A procedure written in C++. Exactly one of `run` and `rewrite` is set.
struct Primitive final : Procedure {
  static constexpr Type kType = Type::Primitive;
  Primitive(const PrimitiveSpec& spec, const Family& family)
      : Procedure(kType),
        label(spec.name),
        arity(spec.arity),
        group(family.name),
        effect(family.effect),
        run(spec.run) {}
  explicit Primitive(const RewriterSpec& spec)
      : Procedure(kType),
        label(spec.name),
        arity(spec.arity),
        rule(spec.rule),
        group(spec.group),
        rewrite(spec.rewrite),
        lazy(spec.lazy) {}
  std::string_view name() const override { return label; }

  void trace(Marker& marker) const override {
    for (Value source : sources) marker.mark(source);
  }

  /// The prelude's Scheme versions of this procedure, one for each argument count.
  std::vector<Value> sources;
  bool opened = false;  ///< Whether calls run `sources`, so that they can be stepped into.
  std::string_view label;
  Arity arity;
  Rule rule = kPrimitiveRule;
  std::string_view group;
  Effect effect = Effect::None;
  Value (*run)(Call& call) = nullptr;
  Result (*rewrite)(const Redex& redex) = nullptr;
  bool lazy = false;
};

/// A `lambda` or `case-lambda` with its environment.
struct Closure final : Procedure {
  static constexpr Type kType = Type::Closure;
  Closure(const Code* lambda, Environment* around, bool has_cases)
      : Procedure(kType), code(lambda), env(around), cases(has_cases) {}
  void trace(Marker& marker) const override {
    marker.mark(code);
    marker.mark(env);
    marker.mark(signature);
    marker.mark(picture);
  }
  const Code* code;
  Environment* env;
  bool cases;
  /// A custom way to call the closure, if a call does more than bind plain parameters.
  Result (*call)(const Closure& closure, const Redex& redex) = nullptr;
  const Code* signature = nullptr;  ///< HtDP's `(: name signature)`.
  Value picture = nullptr;          ///< For one of SICP's painters, an image of what it paints.
};

/// Binds the parameters to the redex's operands, in a scope within `around`, and enters the body.
Result enter_closure(const Closure& closure, Environment* around, const Redex& redex);
/// Enters a closure's body in the scope of its parameters.
Result enter_body(const Code& clause, std::size_t first, Environment* scope, const Redex& redex);

/// A procedure together with the variable that defines it, so that steps show the procedure by name
/// wherever it is passed.
struct Named final : Procedure {
  static constexpr Type kType = Type::Named;
  Named(Cell* home, Procedure* inner) : Procedure(kType), cell(home), procedure(inner) {
    assert(inner->type != Type::Named);
  }
  void trace(Marker& marker) const override {
    marker.mark(cell);
    marker.mark(procedure);
  }
  std::string_view name() const override { return cell->name->text; }
  const Procedure* identity() const override { return procedure; }
  Cell* cell;
  Procedure* procedure;  ///< Never itself Named.
};

/// The procedure inside a Named. Any other value is returned as it is.
inline Value unnamed(Value value) {
  const auto* named = as<Named>(value);
  return named != nullptr ? named->procedure : value;
}

/// What a call with `count` arguments runs: the callee itself, or one of a Primitive's `sources`.
Value implementation_of(Value callee, std::size_t count);

/// Gives a cell its defined value.
inline void initialise(Cell& cell, Value value) {
  const bool keeps_name = is_procedure(value) && !cell.assigned;
  cell.value = keeps_name ? make<Named>(&cell, static_cast<Procedure*>(unnamed(value))) : value;
}

}  // namespace grasp
