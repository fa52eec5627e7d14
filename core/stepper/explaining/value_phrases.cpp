#include "stepper/explaining/value_phrases.h"

#include <algorithm>
#include <unordered_set>

#include "runtime/parts.h"
#include "stepper/caption.h"
#include "stepper/watching/content.h"

namespace grasp {
namespace {

/// Far more than a caption or a row of variables can show.
constexpr std::size_t kMostWalkedParts = 400;
constexpr std::size_t kLongestArgument = 24;

}  // namespace

Phrase name_phrase(std::string_view name, Role role) {
  return {std::string(name), true, Kind::Symbol, role};
}

bool walk_parts(Value value, Interpreter& interpreter, const std::function<bool(Value)>& visit) {
  std::vector<const Object*> queue{value};
  std::unordered_set<const Object*> seen{value};
  for (std::size_t i = 0; i < queue.size(); ++i) {
    auto* next = const_cast<Object*>(queue[i]);
    if (visit(next)) return false;
    if (interpreter.display().value_names.contains(next->id)) continue;
    for (std::size_t part = 0; part < part_count(next); ++part) {
      if (queue.size() == kMostWalkedParts) break;
      if (const Object* inner = part_at(next, part); seen.insert(inner).second)
        queue.push_back(inner);
    }
  }
  return queue.size() < kMostWalkedParts;
}

Phrase short_value_phrase(Value value, Interpreter& interpreter, std::size_t most) {
  if (walk_parts(value, interpreter, [](Value) { return false; }))
    return phrase_of_value(value, interpreter, most);
  const std::string start = brief_content(value, interpreter.runtime().dialect).text;
  const std::size_t space = start.rfind(' ', most - 3);
  return {start.substr(0, space) + (space == start.npos ? "" : " …)"), true};
}

NamedValue named_value(Phrase name, Value value, Interpreter& interpreter) {
  const Phrase whole = short_value_phrase(value, interpreter);
  return {std::move(name), whole,
          whole.text.size() <= kLongestArgument
              ? whole
              : short_value_phrase(value, interpreter, kLongestArgument)};
}

Phrase applied_phrase(const Phrase& callee, std::span<const Value> arguments,
                      Interpreter& interpreter) {
  constexpr std::size_t kMostArguments = 5;
  Phrase call{"(" + callee.text, true, Kind::List};
  std::string illustrated = call.text;
  for (Value argument : arguments.first(std::min(arguments.size(), kMostArguments))) {
    const Phrase part = short_value_phrase(argument, interpreter, kLongestArgument);
    call.text += " " + part.text;
    illustrated += " " + (part.drawings.empty() ? part.text : part.illustrated);
    call.drawings.insert(call.drawings.end(), part.drawings.begin(), part.drawings.end());
  }
  const std::string_view end = arguments.size() > kMostArguments ? " …)" : ")";
  call.text += end;
  if (!call.drawings.empty()) call.illustrated = illustrated.append(end);
  return call;
}

std::vector<Variable> data_variables_in(const Environment& scope) {
  std::vector<Variable> variables;
  for (std::size_t i = 0; i < scope.bindings.size(); ++i) {
    const std::optional<Variable> variable = variable_at(scope, i);
    // A variable with an alias is a macro's own, and is nowhere in the program's text.
    if (!variable || variable->value == nullptr || scope.bindings[i].id.alias != nullptr) continue;
    const auto* named = as<Named>(variable->value);
    if (named == nullptr || named->cell != variable->cell) variables.push_back(*variable);
  }
  return variables;
}

std::vector<NamedValue> named_values(std::span<const Variable> variables,
                                     Interpreter& interpreter) {
  std::vector<NamedValue> values;
  for (const Variable& variable : variables)
    values.push_back(named_value(name_phrase(variable.name->text), variable.value, interpreter));
  return values;
}

}  // namespace grasp
