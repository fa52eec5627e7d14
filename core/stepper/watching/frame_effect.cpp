#include "stepper/watching/frame_effect.h"

#include "eval/procedures.h"
#include "stepper/watching/content.h"
#include "stepper/watching/frames.h"
#include "syntax/unicode.h"
#include "trace/phrasing.h"

namespace grasp {
namespace {

Phrase code_phrase(const Content& content) {
  constexpr std::size_t kLongest = 24;
  const std::u32string text = to_utf32(content.text);
  Phrase phrase{text.size() > kLongest ? to_utf8(text.substr(0, kLongest - 1)) + "…" : content.text,
                true, content.kind, content.role};
  if (content.drawing) {
    phrase.illustrated = kInset;
    phrase.drawings = {content.drawing};
  }
  return phrase;
}

Phrase value_phrase(Value value, const Environment* env) {
  return as<Closure>(value) != nullptr ? Phrase{worded("a procedure", {})}
                                       : code_phrase(drawn_content(value, interpreter_of(env)));
}

std::string name_of_frame(Environment* env) {
  const Environment* frame = frame_of(env);
  return frame != nullptr ? frame_name(frame->number) : worded("the global frame", {});
}

Caption list_variables(const Environment& scope, bool with_values) {
  std::vector<Variable> variables;
  for (std::size_t i = 0; i < scope.bindings.size(); ++i) {
    const std::optional<Variable> variable = variable_at(scope, i);
    if (variable && variable->value != nullptr) variables.push_back(*variable);
  }
  return listed(variables.size(), [&](std::size_t i) {
    Caption name{code_phrase({variables[i].name->text})};
    if (!with_values || as<Closure>(variables[i].value) != nullptr) return name;
    return phrased("{name} = {value}",
                   {{"name", name}, {"value", {value_phrase(variables[i].value, &scope)}}});
  });
}

void describe_variable_use(const Frame& redex, const Code& name, const Cell& cell,
                           FrameEffect& effect) {
  const std::optional<Anchor> binding = binding_of(name, redex.env);
  if (!binding) return;
  const std::string here = name_of_frame(redex.env);
  const std::string there = name_of_frame(locate(name.id, redex.env).env);
  const bool assigns = &name != redex.code;
  if (assigns) effect.bound.emplace_back(0, *binding);
  if (!assigns) effect.read = binding;
  effect.caption =
      phrased(assigns         ? "Set {name} to {value} in {frame}"
              : here == there ? "{name} is in {frame}: it is {value}"
                              : "{name} is not in {here} but in {frame}: it is {value}",
              {{"name", {code_phrase({name.id.name->text})}},
               {"value", {value_phrase(cell.value, redex.env)}},
               {"here", {{here}}},
               {"frame", {{there}}}});
}

void describe_definitions(Environment& scope, FrameEffect& effect) {
  if (variables_of(scope).empty()) return;
  effect.caption = phrased("Define {names} in {frame}", {{"names", list_variables(scope, false)},
                                                         {"frame", {{name_of_frame(&scope)}}}});
}

void describe_new_frame(const RuleReport& report, FrameEffect& effect) {
  Environment& frame = *report.bound;
  const bool is_named = as<Named>(frame.owner) != nullptr;
  effect.caption =
      phrased(is_named                 ? "Call {callee} in a new frame {frame}"
              : frame.owner != nullptr ? "Call the procedure in a new frame {frame}"
                                       : "Make a new frame {frame}",
              {{"callee", {is_named ? code_phrase(brief_content(frame.owner, {})) : Phrase{}}},
               {"frame", {{frame_name(frame.number)}}}});
  if (frame.bindings.empty()) return;
  effect.caption =
      phrased("{caption}, with {bindings}",
              {{"caption", effect.caption}, {"bindings", list_variables(frame, true)}});
  for (std::size_t i = 0; i < report.bound_count; ++i)
    effect.bound.emplace_back(report.first_operand + i,
                              binding_anchor(&frame, variable_at(frame, i).value()));
}

}  // namespace

FrameEffect frame_effect_of(const Frame& redex, const RuleReport& report) {
  FrameEffect effect{redex.serial};
  const Code* name = variable_used_by(redex);
  const auto* cell = as<Cell>(report.read != nullptr ? report.read : report.written);
  if (name != nullptr && cell != nullptr) {
    describe_variable_use(redex, *name, *cell, effect);
  } else if (report.bound != nullptr && redex.scoped) {
    describe_definitions(*report.bound, effect);
  } else if (report.bound != nullptr && frame_of(report.bound) == report.bound) {
    describe_new_frame(report, effect);
  }
  return effect;
}

}  // namespace grasp
