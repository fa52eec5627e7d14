#include <fmt/format.h>

#include <algorithm>
#include <optional>

#include "eval/rules/formals.h"
#include "eval/rules/records.h"
#include "eval/rules/rewriting.h"
#include "eval/rules/rows.h"
#include "eval/rules/scopes.h"
#include "eval/rules/tables.h"
#include "runtime/primitives/arguments.h"

namespace grasp {
namespace {

// Racket's optional and keyword parameters.

/// `name`, `[name default]`, or either after a `#:keyword`.
struct Formal {
  const Item* name;
  const Item* fallback = nullptr;
  const Name* keyword = nullptr;
  bool is_rest = false;
};

/// The parameters among a list's items from `first` on, or nothing if they are malformed.
std::optional<std::vector<Formal>> formals_in(const Code& list, std::size_t first) {
  if (!list.is_list()) return std::nullopt;
  std::vector<Formal> formals;
  for (std::size_t i = first; i < list.size(); ++i) {
    const bool is_keyed =
        list[i].is_identifier() && list[i].id.name->text.starts_with("#:") && i + 1 < list.size();
    const Name* keyword = is_keyed ? list[i++].id.name : nullptr;
    const bool is_optional = list[i].is_proper() && list[i].size() == 2;
    const Item* name = is_optional ? list[i].items.data() : &list.items[i];
    if (!(*name)->is_identifier() || is_parameter_marker(**name)) return std::nullopt;
    formals.push_back(
        {name, is_optional ? name + 1 : nullptr, keyword, list.dotted && i + 1 == list.size()});
  }
  return formals;
}

/// The arguments of a call.
struct Arguments {
  explicit Arguments(std::span<const Value> values) {
    for (std::size_t i = 0; i < values.size(); ++i) {
      const auto* word = as<Symbol>(values[i]);
      if (word != nullptr && word->value->text.starts_with("#:") && i + 1 < values.size()) {
        keyed.emplace_back(word->value, values[++i]);
      } else {
        positional.push_back(values[i]);
      }
    }
  }

  /// Null if the call leaves the parameter out.
  Value take(const Formal& formal) {
    if (formal.is_rest) return list_of(std::span(positional).subspan(taken));
    if (formal.keyword == nullptr) return taken < positional.size() ? positional[taken++] : nullptr;
    const auto found =
        std::ranges::find(keyed, formal.keyword, &std::pair<const Name*, Value>::first);
    if (found == keyed.end()) return nullptr;
    Value value = found->second;
    keyed.erase(found);
    return value;
  }

  std::vector<Value> positional;
  std::vector<std::pair<const Name*, Value>> keyed;
  std::size_t taken = 0;
};

Arity positional_arity(const std::vector<Formal>& formals) {
  Arity arity{0, 0};
  for (const Formal& formal : formals) {
    if (formal.keyword != nullptr) continue;
    arity.most = formal.is_rest ? Arity::kAny : arity.most + 1;
    if (!formal.is_rest && formal.fallback == nullptr) arity.least = arity.most;
  }
  return arity;
}

/// Binds the arguments that are given. A `let*` around the body binds the other parameters to their
/// defaults.
Result call_with_options(const Closure& closure, const Redex& redex) {
  const std::vector<Formal> formals =
      formals_in((*closure.code)[1], 0).value_or(std::vector<Formal>{});
  const std::string_view callee = call_of(redex).name;
  Arguments arguments(redex.values.subspan(1));
  if (const Arity arity = positional_arity(formals); !arity.accepts(arguments.positional.size()))
    reject_count(callee, arity, arguments.positional.size());
  Bindings bindings;
  std::vector<const Code*> defaults;
  for (const Formal& formal : formals) {
    if (Value value = arguments.take(formal)) {
      bindings.push_back(bind(**formal.name, value));
    } else if (formal.fallback != nullptr) {
      defaults.push_back(combination(redex, {formal.name->code, formal.fallback->code}));
    } else {
      throw SchemeError(fmt::format(
          "{} needs an argument for {}", callee,
          formal.keyword != nullptr ? formal.keyword->text : (*formal.name)->id.name->text));
    }
  }
  if (!arguments.keyed.empty())
    throw SchemeError(fmt::format("{} takes no {}", callee, arguments.keyed[0].first->text));
  Result result =
      enter_body(*closure.code, 2, make<Environment>(closure.env, std::move(bindings)), redex);
  if (defaults.empty()) return result;
  result.code = headed(library_code(redex, defaults.size() > 1 ? "let*" : "let"),
                       {{combination(redex, defaults)}, {result.code, {.column = 2, .breaks = 1}}},
                       closure.code->place);
  return result;
}

Value make_with_options(const Code& code, Environment* env) {
  auto* closure = make<Closure>(&code, env, false);
  closure->call = call_with_options;
  return closure;
}

template <std::size_t First>
bool fits_options(const Code& code) {
  return code.size() >= 3 && formals_in(code[1], First) &&
         (First == 0 || (code[1].size() > 0 && code[1][0].is_identifier()));
}

/// A default sees the parameters before it.
template <std::size_t First>
void scoping_options(const Code& code, Scoping& scoping) {
  scoping.spells_code = true;
  if (First == 1) scoping.add(code[1].items[0], Scoping::Use::Defined);
  int scope = 0;
  for (const Formal& formal : formals_in(code[1], First).value_or(std::vector<Formal>{})) {
    const int outer = std::exchange(scope, scoping.scope(scope));
    scoping.add(*formal.name, Scoping::Use::Binder, scope);
    if (formal.fallback != nullptr) scoping.add(*formal.fallback, Scoping::Use::Expression, outer);
  }
  scoping.body(code.from(2), scope);
}

constexpr Form kLambdaWithOptions{.keyword = "lambda",
                                  .fits = fits_options<0>,
                                  .value = make_with_options,
                                  .scoping = scoping_options<0>};

Result define_with_options(const Redex& redex) {
  const Code& code = redex.code;
  const Code* lambda = rewritten(code, [&] {
    std::vector<Item> items(code.items.begin() + 1, code.items.end());
    items[0] = {tail_of(code[1], 1)};
    return headed(keyword_code(kLambdaWithOptions), std::move(items), code.place);
  });
  define(code[1][0], make_with_options(*lambda, redex.env), redex.env).definition = &code;
  return defined(redex);
}

constexpr Form kDefinitionWithOptions{
    .fits = fits_options<1>,
    .contract = define_with_options,
    .scoping = scoping_options<1>,
    .declare = [](const Code& code, std::vector<const Code*>& names) {
      names.push_back(&code[1][0]);
    }};

/// Whether a procedure accepts a given number of arguments. True if its arity is unknown.
Result takes_count(const Redex& redex) {
  const Call call = call_of(redex);
  if (!is_procedure(call[0])) call.reject(0, "a procedure");
  Arity arity;
  if (const auto* primitive = as<Primitive>(unnamed(call[0]))) arity = primitive->arity;
  if (const auto* closure = as<Closure>(unnamed(call[0])); closure != nullptr && !closure->cases) {
    const std::optional<std::vector<Formal>> formals = formals_in((*closure->code)[1], 0);
    if (formals) arity = positional_arity(*formals);
  }
  if (const auto* maker = as<RecordProcedure>(unnamed(call[0])))
    arity = {maker->argument_count(), maker->argument_count()};
  redex.set_caption("{redex} is {result}");
  return yield(boolean(arity.accepts(count_at(call, 1))));
}

constexpr RewriterSpec kOptionRewriters[] = {
    {"procedure-arity-includes?", {2, 2}, kPrimitiveRule, "equivalence", takes_count}};

}  // namespace

std::span<const RewriterSpec> option_rewriters() { return kOptionRewriters; }

std::span<const Form> option_forms() {
  // Each keyword keeps Scheme's variants, and gains one for optional and keyword parameters.
  static const std::vector<Form> forms = [] {
    std::vector<Form> all;
    for (const std::string_view keyword : {"lambda", "λ", "define"}) {
      for (const Form& form : keyword == "define" ? definition_forms() : procedure_forms()) {
        if (form.keyword == keyword) all.push_back(form);
      }
      all.push_back(keyword == "define" ? kDefinitionWithOptions : kLambdaWithOptions);
      all.back().keyword = keyword;
    }
    return all;
  }();
  return forms;
}

}  // namespace grasp
