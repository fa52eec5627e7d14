// Parameters. A binding is a frame, found by looking down the stack.
#include <algorithm>

#include "eval/interpreter.h"
#include "eval/rules/control.h"
#include "eval/rules/rewriting.h"
#include "eval/rules/rows.h"
#include "eval/rules/scopes.h"
#include "eval/rules/tables.h"
#include "runtime/effects.h"
#include "runtime/text/write.h"

namespace grasp {
namespace {

bool fits_parameterize(const Code& code) {
  return code.size() >= 3 && code[1].is_proper() &&
         std::ranges::all_of(code[1].items, [](const Item& item) {
           return item->is_proper() && item->size() == 2;
         });
}

/// The operands of `parameterize`: each parameter and its value, and then the body.
const Item& next_operand(const Code& code, std::size_t index) {
  return index / 2 < code[1].size() ? code[1][index / 2].items[index % 2] : code.items[2];
}

template <std::uint32_t Body>
void open_parameterize(Frame& frame) {
  frame.count = 2 * static_cast<std::uint32_t>((*frame.code)[1].size()) + Body;
}

void scoping_parameterize(const Code& code, Scoping& scoping) {
  for (const Item& binding : code[1].items) scoping.expressions(binding->items);
  scoping.body(code.from(2), 0);
}

Result restore(const Redex& redex) {
  redex.set_caption("The body is done, so the parameters are restored");
  return yield(redex.values.back());
}

/// The form once its values are converted, while its body runs.
constexpr Form kParameterized{.keyword = "parameterize",
                              .rule = kParameterizeRule,
                              .group = "control",
                              .fits = has_items<3>,
                              .open = open_parameterize<1>,
                              .operand = next_operand,
                              .takes_several = true,
                              .contract = restore,
                              .scoping = scoping_parameterize};

Result convert(const Redex& redex) {
  std::vector<Item> bindings = redex.code[1].items;
  for (std::size_t i = 0; i < bindings.size(); ++i) {
    auto* parameter = as<Parameter>(unnamed(redex.values[2 * i]));
    if (parameter == nullptr)
      throw SchemeError("parameterize expects a parameter, but got " + brief(redex.values[2 * i]));
    parameter->rebound = true;
    std::vector<Item> parts = bindings[i]->items;
    parts[0].code = constant(redex.values[2 * i]);
    parts[1].code = constant(redex.values[2 * i + 1]);
    if (parameter->converter != nullptr)
      parts[1].code = combination(redex, {constant(parameter->converter), parts[1].code});
    bindings[i].code = with_items(*bindings[i], std::move(parts));
  }
  redex.set_caption("Give the parameters their values, and evaluate the body");
  const std::vector<Item>& items = redex.code.items;
  return become(
      with_items(redex.code, {replaced(items[0], keyword_code(kParameterized, items[0].code)),
                              replaced(items[1], with_items(*items[1], std::move(bindings))),
                              replaced(items[2], body_of(redex.code, 2, redex.env))}),
      redex.env);
}

Value converted_parameter(Call& call) { return make<Parameter>(call[0], call[1]); }

Result make_parameter(const Redex& redex) {
  redex.set_caption("Make a parameter");
  if (redex.values.size() == 2) return yield(make<Parameter>(redex.values[1], nullptr));
  const Code* converter = constant(redex.values[2]);
  Value maker = make<Primitive>(
      PrimitiveSpec{"make-converted-parameter", {2, 2}, converted_parameter}, Family{});
  return become(
      combination(redex, {constant(maker),
                          combination(redex, {converter, constant(redex.values[1])}), converter}),
      redex.env);
}

constexpr Form kParameterForms[] = {
    {.keyword = "parameterize",
     .usage = "(parameterize ((parameter value) ...) body ...)",
     .rule = kParameterizeRule,
     .group = "control",
     .fits = fits_parameterize,
     .open = open_parameterize<0>,
     .operand = next_operand,
     .contract = convert,
     .scoping = scoping_parameterize},
};

constexpr RewriterSpec kParameterRewriters[] = {
    {"make-parameter", {1, 2}, kParameterizeRule, "control", make_parameter}};

}  // namespace

std::span<const Form> parameter_forms() { return kParameterForms; }
std::span<const RewriterSpec> parameter_rewriters() { return kParameterRewriters; }

Value parameter_value(const Parameter& parameter, const Stack& stack) {
  if (!parameter.rebound) return parameter.value;
  heap().charge(stack.frames.size() / 64);
  for (std::size_t depth = stack.frames.size(); depth-- > 0;) {
    if (stack.frames[depth].form != &kParameterized) continue;
    const std::span<const Value> operands = stack.operands(depth);
    if (operands.size() + 1 < stack.frames[depth].count) continue;
    for (std::size_t i = 0; i + 1 < operands.size(); i += 2) {
      if (unnamed(operands[i]) == &parameter) return operands[i + 1];
    }
  }
  return parameter.value;
}

Value current_port(bool input, const Redex& redex) {
  Value parameter = redex.machine.interpreter().library_value(input ? "current-input-port"
                                                                    : "current-output-port");
  return parameter_value(*as<Parameter>(unnamed(parameter)), redex.machine.stack());
}

void define_ports(Environment& library) {
  for (const std::string_view name :
       {"current-input-port", "current-output-port", "current-error-port"}) {
    Value port =
        make<Port>(name == "current-input-port" ? Port::Mode::In : Port::Mode::Console, false);
    define(*identifier({intern(name)}), make<Parameter>(port, nullptr), &library);
  }
}

}  // namespace grasp
