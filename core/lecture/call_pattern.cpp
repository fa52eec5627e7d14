#include "lecture/call_pattern.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

#include "eval/datum.h"
#include "eval/nested_evaluation.h"
#include "eval/sandbox.h"
#include "runtime/equality.h"
#include "stepper/watching/content.h"

namespace grasp {
namespace {

Value argument_of(const Code& code, Environment* env) {
  if (code.is_named("_")) return nullptr;
  const CollectionPause pause;
  const Sandbox sandbox(interpreter_of(env));
  try {
    return evaluate_nested(&code, env);
  } catch (const std::runtime_error& error) {
    throw SourceError(code.place, fmt::format("this argument has no value: {}", error.what()));
  }
}

bool truth_of(const Code& keyword, const Code& value) {
  const auto* truth = as<Boolean>(datum_of(value));
  if (truth == nullptr) throw SourceError(value.place, keyword.id.name->text + " takes #t or #f");
  return truth->value;
}

}  // namespace

CallPattern::CallPattern(const Code& code, Environment* env) {
  const Code& name = code.is_proper() && code.size() > 0 && !code.prefixed ? code[0] : code;
  if (!name.is_identifier())
    throw SourceError(code.place, "expected a procedure's name, or a call such as (fib 2)");
  name_ = name.id.name->text;
  spell_code(code, nullptr, {}, text_);
  if (&name == &code) return;
  arguments_.emplace();
  for (const Item& argument : code.from(1)) arguments_->push_back(argument_of(*argument, env));
}

bool CallPattern::matches(std::string_view name, std::span<const Value> arguments) const {
  const auto agree = [](Value wanted, Value given) {
    return wanted == nullptr || (is_program_value(given) && equal(wanted, given));
  };
  return name == name_ && (!arguments_ || std::ranges::equal(*arguments_, arguments, agree));
}

void CallPattern::trace(Marker& marker) const {
  for (Value argument : arguments_.value_or(std::vector<Value>{})) marker.mark(argument);
}

PatternOptions read_options(std::span<const Item> items,
                            std::initializer_list<std::string_view> known) {
  PatternOptions options;
  for (; !items.empty(); items = items.subspan(2)) {
    const Code& keyword = *items[0];
    if (std::ranges::none_of(known, [&](std::string_view name) { return keyword.is_named(name); }))
      throw SourceError(keyword.place, fmt::format("expected {} here",
                                                   fmt::join(known.begin(), known.end(), " or ")));
    if (items.size() < 2)
      throw SourceError(keyword.place, keyword.id.name->text + " needs a value");
    const Code& value = *items[1];
    if (keyword.is_named("each:")) options.each = truth_of(keyword, value);
    if (keyword.is_named("replace:")) options.replaces = truth_of(keyword, value);
    if (!keyword.is_named("nth:")) continue;
    const auto* count = as<Fixnum>(datum_of(value));
    if (count == nullptr || count->value < 1)
      throw SourceError(value.place, "nth: takes a whole number from 1");
    options.nth = static_cast<std::size_t>(count->value);
  }
  return options;
}

}  // namespace grasp
