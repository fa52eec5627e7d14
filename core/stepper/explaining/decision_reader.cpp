#include "stepper/explaining/decision_reader.h"

#include <algorithm>

#include "eval/rules/tables.h"
#include "runtime/parts.h"
#include "stepper/explaining/source_comments.h"
#include "stepper/explaining/value_phrases.h"
#include "trace/phrasing.h"

namespace grasp {
namespace {

/// Code as written is what explains a step, so it gets more room than a value.
constexpr std::size_t kLongestWrittenCode = 60;

bool is_quotation(const Code& code) { return code.size() == 2 && code[0].is_named("quote"); }

bool is_compound_expression(const Item& item) { return item->is_list() && !is_quotation(*item); }

/// Older programs write `#t` for `else`.
bool is_else(const Code& test) {
  return test.is_named("else") || (test.tag == Code::Tag::Constant && is_true(test.datum));
}

bool is_negation(const Code& code) { return code.size() == 2 && code[0].is_named("not"); }

bool is_and_or(const Frame& frame) {
  return frame.form->keyword == "and" || frame.form->keyword == "or";
}

}  // namespace

Phrase written_phrase(const Listing& listing, const Code& code) {
  const NodeId node = listing.node_at(code.place);
  return node != kNoNode ? quote(listing.term, node, kLongestWrittenCode) : Phrase{};
}

Phrase DecisionReader::written(const Code& code) const { return written_phrase(listing_, code); }

std::optional<StepEvent> DecisionReader::event_for(const TakenBranch& branch) const {
  using enum StepEvent::Type;
  const Frame& redex = machine_.redex();
  const NodeId form = listing_.node_at(redex.code->place);
  const bool is_loop =
      form != kNoNode && listing_.term[form].size > 1 && listing_.term[form + 1].text == "do";
  if ((is_loop || branch.dispatches) && !branch.holds) return std::nullopt;
  if (is_and_or(redex) && is_inside_test()) return std::nullopt;
  std::optional<StepEvent> event = test_event(*branch.test, branch.holds);
  if (!event) return std::nullopt;
  if (branch.dispatches) {
    Value subject = machine_.stack().operands(machine_.depth())[0];
    event = {.type = Clause,
             .code = written(*branch.label),
             .values = {named_value(written(*branch.test), subject, interpreter_)},
             .holds = true};
  } else if (is_loop || is_else(*branch.test)) {
    event->type = is_loop ? LoopEnd : Else;
  }
  event->offset = redex.code->place.offset;
  if (branch.clause == nullptr || is_loop) return event;
  event->branch = branch_call(branch);
  event->comment = comment_on_clause(branch.clause->place);
  // In `(if (null? l) ; base case`, the comment beside the test is about the first branch.
  if (event->comment.empty() && branch.holds && redex.form->keyword == "if")
    event->comment = comment_on_clause(redex.code->place);
  return event;
}

/// A long `and` or `or` is told by the last of its operands that was evaluated.
const Code& DecisionReader::deciding_part(const Code& test, bool holds) const {
  constexpr std::size_t kLongestWholeTest = 32;
  const bool is_compound = test.size() > 2 && (test[0].is_named("and") || test[0].is_named("or"));
  if (!is_compound || last_call_.result == nullptr ||
      written(test).text.size() <= kLongestWholeTest)
    return test;
  for (const Item& operand : test.from(1)) {
    const bool is_negated = is_negation(*operand);
    const Code& call = is_negated ? (*operand)[1] : *operand;
    if (&call == last_call_.code && (is_true(last_call_.result) != is_negated) == holds)
      return *operand;
  }
  return test;
}

std::optional<StepEvent> DecisionReader::test_event(const Code& whole, bool holds) const {
  const Code& test = deciding_part(whole, holds);
  StepEvent event{.type = StepEvent::Type::Test, .code = written(test), .holds = holds};
  if (event.code.text.empty()) return std::nullopt;
  bool has_data = false;  // After a call, what decides is the call's value, and not the variables
                          // that were passed to it.
  if (!has_waited_) add_variables(test, event.values, has_data);
  if (has_data || has_waited_) use_operands(test, event);
  return event;
}

Phrase DecisionReader::branch_call(const TakenBranch& branch) const {
  const Code* body = machine_.result().code;
  const bool is_call = body != nullptr && body->is_list() && body->size() > 0 &&
                       body->place.offset >= branch.clause->place.offset &&
                       &classify(*body, machine_.result().env) == &kCallForm;
  return is_call ? written(*body) : Phrase{};
}

/// Whether the value of the redex goes, by way of `and`, `or` and `not`, to another conditional.
bool DecisionReader::is_inside_test() const {
  const std::vector<Frame>& frames = machine_.stack().frames;
  const NodeId redex = listing_.node_at(frames.back().code->place);
  for (std::size_t depth = machine_.depth(); depth-- > 0;) {
    const Frame& frame = frames[depth];
    if (frame.code->has_hidden_frame()) continue;
    const NodeId node = listing_.node_at(frame.code->place);
    if (node == kNoNode || node == redex || !listing_.term.contains(node, redex)) return false;
    if (!is_and_or(frame)) return true;
  }
  return false;
}

/// Adds the local or assigned variables that some code mentions. Sets `has_data` if one of them
/// holds a list, a vector or a record.
void DecisionReader::add_variables(const Code& code, std::vector<NamedValue>& values,
                                   bool& has_data) const {
  if (is_quotation(code) || (code.size() > 0 && code[0].is_named("lambda"))) return;
  for (const Item& item : code.items) add_variables(*item, values, has_data);
  const Location location =
      code.is_identifier() ? locate(code.id, machine_.redex().env) : Location{};
  const std::optional<Variable> variable =
      location ? variable_at(*location.env, location.index) : std::nullopt;
  if (!variable || variable->value == nullptr || is_procedure(variable->value)) return;
  if (location.env->is_top_level && (variable->cell == nullptr || !variable->cell->assigned))
    return;
  has_data = has_data || part_count(variable->value) > 0;
  const Phrase name = name_phrase(variable->name->text);
  if (std::ranges::count(values, name, &NamedValue::name) == 0)
    values.push_back(named_value(name, variable->value, interpreter_));
}

/// A test such as `(< (vector-ref v i) least)` is decided by the item, and not by the whole vector.
void DecisionReader::use_operands(const Code& test, StepEvent& event) const {
  const bool is_negated = is_negation(test);
  const Code& call = is_negated ? test[1] : test;
  const std::vector<Value>& arguments = last_call_.arguments;
  const auto is_data = [](Value value) { return part_count(value) > 0; };
  if (last_call_.code != &call || call.size() != arguments.size() + 1 ||
      std::ranges::none_of(call.from(1), is_compound_expression) ||
      (!has_waited_ && std::ranges::any_of(arguments, is_data)))
    return;
  event.values.clear();
  for (std::size_t i = 0; i < arguments.size(); ++i) {
    if (call[i + 1].is_identifier() || is_compound_expression(call.items[i + 1]))
      event.values.push_back(named_value(written(call[i + 1]), arguments[i], interpreter_));
  }
  event.applied = applied_phrase(written(call[0]), arguments, interpreter_);
  if (is_negated) event.applied = {"(not " + event.applied.text + ")", true, Kind::List};
}

}  // namespace grasp
