// Making procedures and calling them.
#include <fmt/format.h>

#include <algorithm>

#include "eval/interpreter.h"
#include "eval/nested_evaluation.h"
#include "eval/rules/control.h"
#include "eval/rules/formals.h"
#include "eval/rules/laziness.h"
#include "eval/rules/records.h"
#include "eval/rules/rows.h"
#include "eval/rules/scopes.h"
#include "eval/rules/tables.h"
#include "runtime/text/write.h"

namespace grasp {
namespace {

bool fits_lambda(const Code& code) { return code.size() >= 3 && is_formals(code[1]); }

Value make_lambda(const Code& code, Environment* env) { return make<Closure>(&code, env, false); }

void scoping_lambda(const Code& code, Scoping& scoping) {
  const int scope = scoping.scope();
  scoping.formals(code.items[1], scope);
  scoping.body(code.from(2), scope);
}

bool fits_case_lambda(const Code& code) {
  return std::ranges::all_of(code.from(1), [](const Item& clause) {
    return clause->is_proper() && clause->size() >= 2 && is_formals((*clause)[0]);
  });
}

Value make_case_lambda(const Code& code, Environment* env) {
  return make<Closure>(&code, env, true);
}

void scoping_case_lambda(const Code& code, Scoping& scoping) {
  for (const Item& clause : code.from(1)) {
    const int scope = scoping.scope();
    scoping.formals(clause->items[0], scope);
    scoping.body(clause->from(1), scope);
  }
}

std::string_view name_of(Value procedure) {
  const std::string_view name = static_cast<const Procedure*>(procedure)->name();
  return name.empty() ? "this procedure" : name;
}

/// The list that holds the parameters and body for a call, and the index of the parameters.
std::pair<const Code*, std::size_t> clause_for(const Closure& closure, const Redex& redex) {
  const std::size_t count = redex.values.size() - 1;
  if (!closure.cases) {
    const Arity arity = arity_of((*closure.code)[1]);
    if (!arity.accepts(count)) reject_count(name_of(redex.values[0]), arity, count);
    return {closure.code, 1};
  }
  for (const Item& clause : closure.code->from(1)) {
    if (arity_of((*clause)[0]).accepts(count)) return {clause.code, 0};
  }
  throw SchemeError(fmt::format("{} has no case for {} argument{}", name_of(redex.values[0]), count,
                                count == 1 ? "" : "s"));
}

Result call_closure(const Closure& closure, const Redex& redex) {
  return closure.call != nullptr ? closure.call(closure, redex)
                                 : enter_closure(closure, closure.env, redex);
}

void report_effect(const Primitive& primitive, const Redex& redex) {
  const std::string_view name = primitive.label;
  if (primitive.effect == Effect::Output) {
    return redex.set_caption(name == "newline"           ? "End the line"
                             : name.starts_with("flush") ? "Flush the output"
                                                         : "Print {1}");
  }
  const bool sets_car = name == "set-car!";
  redex.set_caption(sets_car             ? "Point the pair's car at {2}"
                    : name == "set-cdr!" ? "Point the pair's cdr at {2}"
                                         : "Change {1} in place");
  redex.report.written = redex.values[1];
  const auto* index = name == "vector-set!" ? as<Fixnum>(redex.values[2]) : nullptr;
  redex.report.field = index != nullptr     ? static_cast<int>(index->value)
                       : name == "set-cdr!" ? 1
                                            : 0;
}

Result call_primitive(const Primitive& primitive, const Redex& redex) {
  const std::span<const Value> arguments = redex.values.subspan(1);
  if (!primitive.arity.accepts(arguments.size())) {
    reject_count(name_of(redex.values[0]), primitive.arity, arguments.size());
  }
  RuntimeState& runtime = redex.machine.interpreter().runtime();
  if (runtime.dialect.by_need) [[unlikely]]
    force_arguments(primitive, arguments);
  if (primitive.rewrite != nullptr) return primitive.rewrite(redex);
  Call call{primitive.label, arguments, runtime};
  if (primitive.effect == Effect::Input || primitive.effect == Effect::Output) {
    call.current_port = current_port(primitive.effect == Effect::Input, redex);
  }
  Value value = primitive.run(call);
  redex.report.holder = call.holder;
  redex.report.computed = value->written == nullptr && is_shared_constant(value);
  redex.set_caption("{redex} is {result}");
  if (primitive.effect != Effect::None && value->type == Type::Unspecified)
    report_effect(primitive, redex);
  return yield(value);
}

Result call_parameter(Parameter& parameter, const Redex& redex) {
  const std::size_t count = redex.values.size() - 1;
  redex.set_caption(count == 0 ? "{redex} is {result}" : "Set the parameter to {1}");
  if (count == 0) return yield(parameter_value(parameter, redex.machine.stack()));
  // In Racket, calling a parameter with a value sets it. That is refused inside a `parameterize`,
  // whose value the change would not reach.
  const bool is_settable = dialect_of(redex.env).modules &&
                           parameter_value(parameter, redex.machine.stack()) == parameter.value;
  if (count > 1 || !is_settable) reject_count(name_of(redex.values[0]), {0, 0}, count);
  heap().will_change(&parameter);
  Value value = redex.values[1];
  parameter.value = parameter.converter != nullptr
                        ? call_nested(constant(parameter.converter), {&value, 1}, redex.env)
                        : value;
  return yield(unspecified());
}

Result call(const Redex& redex) {
  Value callee = unnamed(implementation_of(redex.values[0], redex.values.size() - 1));
  if (const auto* primitive = as<Primitive>(callee)) return call_primitive(*primitive, redex);
  if (const auto* closure = as<Closure>(callee)) return call_closure(*closure, redex);
  if (const auto* access = as<RecordProcedure>(callee))
    return call_record_procedure(*access, redex);
  if (auto* continuation = as<Continuation>(callee))
    return resume_continuation(*continuation, redex);
  if (auto* parameter = as<Parameter>(callee)) return call_parameter(*parameter, redex);
  throw SchemeError(fmt::format("{} is not a procedure, so it cannot be called", brief(callee)));
}

void open_call(Frame& frame) { frame.count = static_cast<std::uint32_t>(frame.code->size()); }

constexpr Form kProcedureForms[] = {
    {.keyword = "lambda",
     .usage = "(lambda (parameter ...) body ...)",
     .fits = fits_lambda,
     .value = make_lambda,
     .scoping = scoping_lambda},
    {.keyword = "λ",
     .usage = "(λ (parameter ...) body ...)",
     .fits = fits_lambda,
     .value = make_lambda,
     .scoping = scoping_lambda},
    {.keyword = "case-lambda",
     .usage = "(case-lambda ((parameter ...) body ...) ...)",
     .fits = fits_case_lambda,
     .value = make_case_lambda,
     .scoping = scoping_case_lambda},
};

}  // namespace

constexpr Form kCallForm{.rule = kCallRule,
                         .group = "calls",
                         .open = open_call,
                         .operand = items_from<0>,
                         .contract = call};

std::span<const Form> procedure_forms() { return kProcedureForms; }

Result enter_closure(const Closure& closure, Environment* around, const Redex& redex) {
  const auto [clause, at] = clause_for(closure, redex);
  const Code& formals = (*clause)[at];
  Bindings bindings;
  bind_formals(formals, redex.values.subspan(1), bindings);
  redex.report.bound_count = static_cast<std::size_t>(arity_of(formals).least);
  return enter_body(*clause, at + 1, make<Environment>(around, std::move(bindings)), redex);
}

Result enter_body(const Code& clause, std::size_t first, Environment* scope, const Redex& redex) {
  scope->owner = implementation_of(redex.values[0], redex.values.size() - 1);
  if (!clause.place.source && redex.code.place.source) redex.machine.leave_source(redex.code);
  redex.report.bound = scope;
  redex.report.first_operand = 1;
  redex.report.lambda = &clause;
  redex.set_caption(scope->bindings.empty() ? "Call {callee}" : "Call {callee} with {bindings}");
  return become(body_of(clause, first, scope), scope);
}

Value implementation_of(Value callee, std::size_t count) {
  const auto* primitive = as<Primitive>(unnamed(callee));
  if (primitive == nullptr || primitive->sources.empty()) return callee;
  if (!primitive->opened && primitive->arity.accepts(count)) return callee;
  const auto takes = [&](const Item& clause) { return arity_of((*clause)[0]).accepts(count); };
  for (Value source : primitive->sources) {
    const Closure& closure = *as<Closure>(unnamed(source));
    const bool fits = closure.cases ? std::ranges::any_of(closure.code->from(1), takes)
                                    : arity_of((*closure.code)[1]).accepts(count);
    if (fits) return source;
  }
  return callee;
}

bool is_parameter_marker(const Code& code) {
  return code.is_identifier() &&
         (code.id.name->text.starts_with("#!") || code.id.name->text.starts_with("#:"));
}

bool is_formals(const Code& code) {
  if (!code.is_list()) return code.is_identifier();
  std::vector<Identifier> names;
  for (const Item& name : code.items) {
    if (!name->is_identifier() || is_parameter_marker(*name)) return false;
    names.push_back(name->id);
  }
  return are_distinct(std::move(names));
}

Arity arity_of(const Code& formals) {
  if (formals.is_identifier()) return {};
  const int count = static_cast<int>(formals.size());
  return formals.dotted ? Arity{count - 1} : Arity{count, count};
}

void bind_formals(const Code& formals, std::span<const Value> values, Bindings& out) {
  const Arity arity = arity_of(formals);
  const auto fixed = static_cast<std::size_t>(arity.least);
  out.reserve(out.size() + formals.size());
  for (std::size_t i = 0; i < fixed; ++i) out.push_back(bind(formals[i], values[i]));
  if (arity.most != Arity::kAny) return;
  const Code& rest = formals.is_identifier() ? formals : formals[fixed];
  out.push_back(bind(rest, list_of(values.subspan(fixed))));
}

void reject_count(std::string_view name, Arity arity, std::size_t count, std::string_view noun) {
  std::string expected = std::to_string(arity.least);
  if (arity.most == Arity::kAny) {
    expected = "at least " + expected;
  } else if (arity.most != arity.least) {
    expected += fmt::format(" {} {}", arity.most == arity.least + 1 ? "or" : "to", arity.most);
  }
  const bool singular = std::max(arity.least, arity.most) == 1;
  throw SchemeError(fmt::format("{} expects {} {}{}, but got {}", name, expected, noun,
                                singular ? "" : "s", count));
}

}  // namespace grasp
