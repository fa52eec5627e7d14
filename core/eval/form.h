#pragma once

#include <span>
#include <string_view>
#include <vector>

#include "eval/environment.h"
#include "eval/rule.h"

namespace grasp {

class Machine;
struct Continuation;
struct Frame;
struct Scoping;

/// What a rule puts in place of its redex: code in an environment, or a value.
struct Result {
  const Code* code = nullptr;
  Environment* env = nullptr;
  Value value = nullptr;
  /// For a jump: the continuation whose outermost `depth` frames replace the whole stack.
  const Continuation* context = nullptr;
  std::size_t depth = 0;
};
inline Result become(const Code* code, Environment* env) { return {code, env}; }
inline Result yield(Value value) { return {nullptr, nullptr, value}; }

/// What a rule records about its step, in case the step is shown: the caption, and the few origins
/// that cannot be inferred from the identity of code and values. Filling it in costs only a few
/// stores.
struct RuleReport {
  /// The caption, with blanks: `{0}` is the first operand, `{redex}` the redex, `{result}` the
  /// result, `{head}` the redex's first item and `{target}` its second. `{bindings}` lists the
  /// variables of `bound`.
  std::string_view caption_template;
  /// What has happened in a `big-bang` world, for a rule of the kind Event.
  enum class Event : std::uint8_t { Other, Tick, Key };
  Event event = Event::Other;
  /// A finished caption from a Scheme library. If set, it replaces `caption_template`.
  const String* caption_text = nullptr;
  /// The scope that the rule made. Its first `bound_count` variables took the operands from
  /// `first_operand` on.
  Environment* bound = nullptr;
  std::size_t bound_count = 0;
  std::size_t first_operand = 0;
  const Code* lambda = nullptr;  ///< The code of the closure that was called.
  Value owner = nullptr;         ///< A named procedure that the step both made and entered.
  const Pair* holder = nullptr;  ///< The pair whose car was selected.
  /// The result is a shared constant, such as #t, that was computed and not taken from an operand.
  bool computed = false;
  const Object* read = nullptr;  ///< The cell or choice that gave the result.
  /// The cell, object or choice that the last operand was stored in.
  const Object* written = nullptr;
  int field = 0;  ///< Which field of `written` was set.
  /// For `eval`: the code that the first argument was converted to.
  const Code* evaluated = nullptr;
  const Continuation* captured = nullptr;  ///< The continuation that the rule captured.
};

/// A form whose operands are all values, as its rule receives it.
struct Redex {
  const Code& code;
  Environment* env;
  std::span<const Value> values;
  Machine& machine;
  RuleReport& report;

  void set_caption(std::string_view caption_template) const {
    report.caption_template = caption_template;
  }
};

/// A kind of expression: which parts are evaluated first, the rule that then fires, and where it
/// binds names. Rules are listed in rules/.
struct Form {
  /// What code other than the form's own rule needs to know about the form.
  enum class Trait : std::uint8_t {
    None,
    Quotes,       ///< The operand is a datum.
    Sequences,    ///< Definitions inside the form belong to the enclosing scope.
    TakesElse,    ///< `else` counts as a value when it is the form's operand.
    MayDefer,     ///< Under normal order, the form binds its operands unevaluated.
    Catches,      ///< The form handles what is raised inside it.
    RunsHandler,  ///< The form runs a handler, so what is raised inside it skips that handler.
    DefinesMacro,
    BindsMacros,             ///< The form binds macros for its body alone.
    BindsMacrosRecursively,  ///< The form binds macros that can also use each other.
  };

  std::string_view keyword;
  std::string_view usage;  ///< The form's syntax, for error messages and the manual.
  Rule rule;               ///< The rule's name is empty if the form finishes without a step.
  std::string_view group;  ///< The name by which `--skip` selects the form.
  Trait trait = Trait::None;
  bool (*fits)(const Code& code) = nullptr;

  /// Set for a form that is a value already, such as `lambda`, and makes that value. Such a form
  /// has no operands and no rule.
  Value (*value)(const Code& code, Environment* env) = nullptr;
  /// Sets how many operands the frame evaluates, and may give the frame its own scope.
  void (*open)(Frame& frame) = nullptr;
  const Item& (*operand)(const Code& code, std::size_t index) = nullptr;
  /// Whether an operand may return multiple values. Otherwise the first value is used, as in Guile.
  bool takes_several = false;
  /// Called with each operand's value as it arrives.
  void (*receive)(Frame& frame, std::size_t index, Value value) = nullptr;
  Result (*contract)(const Redex& redex) = nullptr;

  /// For a form that catches by unwinding the stack: returns the closed code that replaces the
  /// frame.
  const Code* (*recover)(const Frame& frame, Value raised, const Redex& redex) = nullptr;

  /// Describes where the form binds names. Null if every item is an expression in the enclosing
  /// scope.
  void (*scoping)(const Code& code, Scoping& scoping) = nullptr;
  /// For a definition: adds the identifiers that the form defines to `names`.
  void (*declare)(const Code& code, std::vector<const Code*>& names) = nullptr;
};

/// The meaning of a special form's name. The first variant that fits the code is used.
struct Keyword final : Object {
  static constexpr Type kType = Type::Keyword;
  explicit Keyword(std::span<const Form> forms) : Object(kType), variants(forms) {}
  std::string_view name() const { return variants.front().keyword; }
  std::span<const Form> variants;
};

/// Finds which Form a list is in an environment. A list that fits none of its keyword's variants
/// gets a form whose rule reports a syntax error.
const Form& classify(const Code& list, Environment* env);
/// Whether the code is the library's keyword of that name, such as `else`, and not a variable.
bool is_keyword(const Code& code, Environment* env, std::string_view name);
/// Code that stands for the form's keyword, even if the user has redefined that name. If `head` is
/// given, origins treat the new code as coming from `head`.
const Code* keyword_code(const Form& form, const Code* head = nullptr);

/// Every special form; the variants of a keyword are adjacent.
std::vector<std::span<const Form>> form_tables();

}  // namespace grasp
