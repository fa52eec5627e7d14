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
  /// For a jump: the frames that replace the whole context, of which the first `depth` are used.
  const Continuation* context = nullptr;
  std::size_t depth = 0;
};
inline Result become(const Code* code, Environment* env) { return {code, env}; }
inline Result yield(Value value) { return {nullptr, nullptr, value}; }

/// What a rule reports of itself, at the price of a few stores, in case the step is shown: its
/// caption, and the few origins that the identity of code and values does not give away.
struct RuleReport {
  /// The caption. `{0}` is an operand, `{redex}` and `{result}` are those, `{head}` is the first
  /// item, `{target}` the second, and `{bindings}` lists `bound`.
  std::string_view caption_template;
  /// What has happened to a world, for a rule of the kind Event.
  enum class Event : std::uint8_t { Other, Tick, Key };
  Event event = Event::Other;
  const String* caption_text = nullptr;  ///< A caption that a library has worded, in place of that.
  Environment* bound = nullptr;  ///< Its first `bound_count` variables took operands, in order.
  std::size_t bound_count = 0;
  std::size_t first_operand = 0;
  const Code* lambda = nullptr;     ///< The code of the closure that was called.
  Value owner = nullptr;            ///< A named procedure that the step made, and entered.
  const Pair* holder = nullptr;     ///< The pair whose car was selected.
  bool computed = false;            ///< The value is a shared constant, and no part of an operand.
  const Object* read = nullptr;     ///< The cell or choice that gave the result.
  const Object* written = nullptr;  ///< The cell, object or choice that took the last operand,
  int field = 0;                    ///< and which of its fields.
  const Code* evaluated = nullptr;  ///< The code that the first argument has turned into.
  const Continuation* captured = nullptr;  ///< The context that the rule has made a value of.
};

/// A form whose operands are all values.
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
  /// What code outside the form's own rule has to know of it.
  enum class Trait : std::uint8_t {
    None,
    Quotes,       ///< Its operand is a datum.
    Sequences,    ///< Definitions in it belong to the scope around.
    TakesElse,    ///< `else` is a value as its operand.
    MayDefer,     ///< Under normal order, it binds its operands unevaluated.
    Catches,      ///< What is raised inside it goes to it.
    RunsHandler,  ///< What is raised inside it goes past the handler that it is running.
    DefinesMacro,
    BindsMacros,             ///< For its body alone,
    BindsMacrosRecursively,  ///< or for each other too.
  };

  std::string_view keyword;
  std::string_view usage;  ///< Its syntax, for errors and the manual.
  Rule rule;               ///< It has no name if the form finishes without a step.
  std::string_view group;  ///< For `--skip`.
  Trait trait = Trait::None;
  bool (*fits)(const Code& code) = nullptr;

  /// Makes the value of a form that already is one. Such a form has no operands and no rule.
  Value (*value)(const Code& code, Environment* env) = nullptr;
  /// Sets how many operands the frame takes, and may give it a scope of its own.
  void (*open)(Frame& frame) = nullptr;
  const Item& (*operand)(const Code& code, std::size_t index) = nullptr;
  /// Whether an operand may give several values. Any other form takes the first, as in Guile.
  bool takes_several = false;
  /// Sees each operand's value as it arrives.
  void (*receive)(Frame& frame, std::size_t index, Value value) = nullptr;
  Result (*contract)(const Redex& redex) = nullptr;

  /// For a form that Catches by unwinding: the closed code that takes the frame's place.
  const Code* (*recover)(const Frame& frame, Value raised, const Redex& redex) = nullptr;

  /// Null if every item is an expression in the surrounding scope.
  void (*scoping)(const Code& code, Scoping& scoping) = nullptr;
  /// For a definition: adds the identifiers that it defines.
  void (*declare)(const Code& code, std::vector<const Code*>& names) = nullptr;
};

/// The meaning of a special form's name. The first variant that fits the code is used.
struct Keyword final : Object {
  static constexpr Type kType = Type::Keyword;
  explicit Keyword(std::span<const Form> forms) : Object(kType), variants(forms) {}
  std::string_view name() const { return variants.front().keyword; }
  std::span<const Form> variants;
};

/// The form of a list in an environment. One that fits no variant gets a form that fails.
const Form& classify(const Code& list, Environment* env);
/// Whether the code is the library's keyword of that name, such as `else`, and not a variable.
bool is_keyword(const Code& code, Environment* env, std::string_view name);
/// Code that stands for the form's keyword, whatever the user has done with its name.
/// It may take the place of `head` in the step's origins.
const Code* keyword_code(const Form& form, const Code* head = nullptr);

/// Every special form; the variants of a keyword are adjacent.
std::vector<std::span<const Form>> form_tables();

}  // namespace grasp
