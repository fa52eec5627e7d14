#include "eval/machine.h"

#include <fmt/format.h>

#include <algorithm>
#include <cassert>
#include <cstring>

#include "eval/datum.h"
#include "eval/interpreter.h"
#include "eval/rules/control.h"
#include "eval/rules/laziness.h"
#include "eval/rules/tables.h"
#include "runtime/limits.h"

namespace grasp {
namespace {

/// The value that a variable gives without a step, or null if looking it up takes a step. A
/// procedure that is never reassigned needs no step, since it is shown by name.
inline Value immediate(Value meaning, const Stack& stack) {
  if (meaning == nullptr || is_program_value(meaning)) return meaning;
  if (const auto* keyword = as<Keyword>(meaning)) {
    const bool is_test =
        !stack.frames.empty() && stack.frames.back().form->trait == Form::Trait::TakesElse;
    return is_test && keyword->name() == "else" ? meaning : nullptr;
  }
  const auto* cell = as<Cell>(meaning);
  if (cell == nullptr || cell->assigned || cell->value == nullptr) return nullptr;
  return is_procedure(cell->value) ? cell->value : nullptr;
}

bool is_keyword_value(const Code& name, Environment* env) {
  return name.id.name->text.starts_with("#:") &&
         (name.id.alias != nullptr || dialect_of(env).keywords);
}

}  // namespace

std::span<const Value> Stack::operands(std::size_t depth) const {
  assert(depth < frames.size());
  const std::size_t end = depth + 1 < frames.size() ? frames[depth + 1].base : values.size();
  return std::span(values).subspan(frames[depth].base, end - frames[depth].base);
}

void Stack::truncate(std::size_t depth) {
  if (depth >= frames.size()) return;
  assert(frames[depth].base <= values.size() && value_codes.size() == values.size());
  // `erase` is faster than `resize`, which must allow for growth, and every step comes here.
  values.erase(values.begin() + frames[depth].base, values.end());
  value_codes.erase(value_codes.begin() + frames[depth].base, value_codes.end());
  frames.erase(frames.begin() + static_cast<std::ptrdiff_t>(depth), frames.end());
}

void Stack::trace(Marker& marker) const {
  for (const Frame& frame : frames) {
    marker.mark(frame.code);
    marker.mark(frame.env);
  }
  for (Value value : values) marker.mark(value);
  for (const ValueCode& value_code : value_codes) {
    marker.mark(value_code.code);
    marker.mark(value_code.env);
  }
}

std::size_t Stack::bytes() const {
  return frames.capacity() * sizeof(Frame) +
         values.capacity() * (sizeof(void*) + sizeof(ValueCode));
}

Machine::Machine(Interpreter& interpreter, const Code* code, Environment* env)
    : interpreter_(interpreter), last_call_(code) {
  enter(code, env);
  advance();
}

void Machine::step() try {
  assert(!done());
  if (steps_ == last_step_) [[unlikely]]
    throw LimitError("the run has gone as far as it did before");
  collect_if_needed();
  ++steps_;
  ++interpreter_.runtime().steps;
  fire();
  advance();
} catch (...) {
  has_failed_ = true;
  throw;
}

Value Machine::callee() const {
  if (redex().form != &kCallForm) return nullptr;
  return implementation_of(stack_.values[redex().base], redex().count - 1);
}

const Place& Machine::place() const {
  if (done()) return last_call_->place;
  const Code& code = redex().code->has_hidden_frame() ? *redex().code->inner : *redex().code;
  return code.place.source ? code.place : last_call_->place;
}

Stack Machine::innermost() const {
  Stack alone{{redex()},
              {stack_.values.begin() + redex().base, stack_.values.end()},
              {stack_.value_codes.begin() + redex().base, stack_.value_codes.end()}};
  alone.frames[0].base = 0;
  return alone;
}

void Machine::trace(Marker& marker) const {
  stack_.trace(marker);
  marker.mark(last_call_);
  for (const Choice& choice : choices_) {
    marker.mark(choice.context);
    marker.mark(choice.rest);
    for (const auto& [cell, value] : choice.undo) {
      marker.mark(cell);
      marker.mark(value);
    }
  }
}

/// Collects garbage when the heap asks for it, and enforces the memory limit.
void Machine::collect_if_needed() {
  const std::size_t limit =
      last_step_ == kNoLastStep ? interpreter_.runtime().limits.max_memory : SIZE_MAX;
  if (!heap().wants_collection() && heap().bytes() + stack_.bytes() <= limit) return;
  heap().collect(stack_.bytes());
  // Without this margin, a program near the limit would collect at every step.
  if (heap().bytes() + stack_.bytes() <= limit - limit / 8) return;
  constexpr std::size_t kSuspectDepth = 10'000;
  if (depth() < kSuspectDepth) throw LimitError::memory(limit);
  throw LimitError(fmt::format("the recursion is {} calls deep and may be endless: {}", depth(),
                               LimitError::memory(limit).what()));
}

Redex Machine::as_redex() {
  return {*redex().code, redex().env, std::span(stack_.values).subspan(redex().base), *this,
          report_};
}

void Machine::fire() {
  assert(stack_.operands(depth()).size() == redex().count && "a redex has all its operands");
  // For speed: `memcpy` avoids clearing the report in a loop, and placement `new` avoids copying a
  // result that was just written.
  static_assert(std::is_trivially_copyable_v<RuleReport> && std::is_trivially_copyable_v<Result>);
  static constexpr RuleReport kBlank;
  std::memcpy(&report_, &kBlank, sizeof report_);
  try {
    new (&result_) Result(contract());
  } catch (const SchemeError& error) {
    if (!has_handler(stack_)) throw;
    result_ = raise_error(error, as_redex());
  }
  kept_ = depth();
  if (observer_ != nullptr) [[unlikely]]
    observer_->fired();
  resume(result_);
}

void Machine::resume(const Result& result) {
  if (result.context != nullptr) {
    jump(result.context->stack, result.depth);
  } else {
    stack_.truncate(depth());
  }
  if (result.code != nullptr) return enter(result.code, result.env);
  deliver(result.value, {});
}

void Machine::jump(const Stack& target, std::size_t depth) {
  assert(depth <= target.frames.size());
  heap().charge(target.frames.size() / 4);
  Stack next = target;
  next.truncate(depth);
  std::size_t common = 0;
  while (common < std::min(this->depth(), depth) &&
         stack_.frames[common].serial == next.frames[common].serial &&
         std::ranges::equal(stack_.operands(common), next.operands(common))) {
    ++common;
  }
  stack_ = std::move(next);
  kept_ = common;
  returned_to_ = std::min(returned_to_, common + 1);
}

/// Evaluates operands, and finishes forms that take no step, until the innermost frame is a redex.
void Machine::advance() {
  while (!done()) {
    const Frame& frame = redex();
    if (frame.form == &kCallForm && observer_ == nullptr && !interpreter_.defers()) {
      if (gather_operands()) return;
      continue;
    }
    const std::size_t ready = stack_.values.size() - frame.base;
    if (ready < frame.count) {
      const Code* operand = frame.form->operand(*frame.code, ready).code;
      if (interpreter_.defers() && defers_operand()) {
        deliver(defer(operand, frame.env), {operand, frame.env});
      } else {
        enter(operand, frame.env);
      }
      continue;
    }
    if (!frame.form->rule.name.empty()) return;
    try {
      resume(contract());
    } catch (const SchemeError&) {
      return;  // The next step tries the rule again, and fails as any other step does.
    }
  }
}

/// The fast path of `advance`, for a call with no observer and no deferred operands, which is most
/// of any run. Returns true if all operands are values. Otherwise it has entered the next operand.
bool Machine::gather_operands() {
  const Frame& frame = redex();
  for (const Item& item : frame.code->from(stack_.values.size() - frame.base)) {
    Value value = immediate(meaning_of(*item, frame.env), stack_);
    if (value == nullptr || value->type == Type::Values) {
      enter(item.code, frame.env);
      return false;
    }
    returned_to_ = std::min(returned_to_, stack_.frames.size());
    stack_.values.push_back(value);
    stack_.value_codes.emplace_back() = {item.code, frame.env};
  }
  return true;
}

bool Machine::defers_operand() const {
  return takes_operands_lazily(redex(), stack_.operands(depth()));
}

void Machine::enter(const Code* code, Environment* env) {
  const ValueCode value_code{code, env};
  for (;;) {
    switch (code->tag) {
      case Code::Tag::Closed:
        if (code->has_hidden_frame())
          return code->datum != nullptr ? deliver(code->datum, {})
                                        : push(*code->form, code, code->env);
        env = code->env;
        code = code->inner;
        break;
      case Code::Tag::Identifier: {
        Value meaning = meaning_of(*code, env);
        if (Value value = immediate(meaning, stack_)) return deliver(value, value_code);
        if (meaning == nullptr && is_keyword_value(*code, env))
          return deliver(datum_of(*code), value_code);
        if (meaning == nullptr || meaning->type != Type::Code) return push(kLookupForm, code, env);
        code = as<Code>(meaning);
        break;
      }
      case Code::Tag::List: {
        const Form& form = classify(*code, env);
        if (form.value == nullptr) return push(form, code, env);
        return deliver(form.value(*code, env), value_code);
      }
      default:
        return deliver(datum_of(*code), value_code);
    }
  }
}

void Machine::push(const Form& form, const Code* code, Environment* env) {
  // A call's frame is built in place, since copying a struct just after writing its fields stalls
  // the processor.
  const std::uint64_t serial = interpreter_.next_serial();
  const auto base = static_cast<std::uint32_t>(stack_.values.size());
  if (&form == &kCallForm) {
    stack_.frames.emplace_back() = {&form,  code, env,
                                    serial, base, static_cast<std::uint32_t>(code->size())};
    return;
  }
  Frame frame{&form, code, env, serial, base};
  if (form.open != nullptr) form.open(frame);
  stack_.frames.push_back(frame);
}

/// Keep this in step with `gather_operands`, which delivers the operands of a call itself.
void Machine::deliver(Value value, ValueCode value_code) {
  assert(value != nullptr);
  assert((done() ? stack_.values.empty() : stack_.operands(depth()).size() < redex().count) &&
         "a value fills an operand that is missing, or is the only result");
  returned_to_ = std::min(returned_to_, stack_.frames.size());
  if (observer_ != nullptr) [[unlikely]]
    observer_->delivered(stack_.frames.size(), value);
  if (const auto* several = as<Values>(value); several && !done() && !redex().form->takes_several) {
    value = several->items.empty() ? unspecified() : several->items[0];
  }
  if (!done() && redex().form->receive != nullptr) {
    redex().form->receive(stack_.frames.back(), stack_.values.size() - redex().base, value);
  }
  stack_.values.push_back(value);
  stack_.value_codes.emplace_back() = {value_code.code, value_code.env};
}

}  // namespace grasp
