#include "stepper/watching/call_watcher.h"

#include <fmt/format.h>

#include <algorithm>

#include "eval/interpreter.h"
#include "eval/procedures.h"

namespace grasp {
namespace {

/// Bounds the log's memory. Later calls are only counted.
constexpr std::size_t kMostCalls = 50'000;
/// Drawing a value may run the program's own code, so later calls have their values as text.
constexpr std::size_t kMostDrawnCalls = 2000;

}  // namespace

std::string name_in_call(Value procedure, const Code& call) {
  const std::string_view name = static_cast<const Procedure*>(procedure)->name();
  if (!name.empty()) return std::string(name);
  return call[0].is_identifier() && call.place.source ? call[0].id.name->text : "λ";
}

void CallWatcher::set_state(std::size_t state) {
  state_ = state;
  last_return_ = {};
}

void CallWatcher::enter(const Machine& machine, Value procedure, std::size_t first) {
  if (log_.calls.size() == kMostCalls) {
    ++log_.left_out;
    return;
  }
  const int index = static_cast<int>(log_.calls.size());
  CallRecord call{.name = name_in_call(procedure, *machine.redex().code),
                  .parent = running(),
                  .is_tail = stack_.ends_top(machine.depth()),
                  .statuses = {{state_}}};
  const Code& code = *machine.redex().code;
  call.is_callback = call.name == "λ" && (!code.place.source || code[0].tag == Code::Tag::Constant);
  call.written = "(" + call.name;
  std::string key = std::to_string(unnamed(procedure)->id);
  for (Value argument : machine.stack().operands(machine.depth()).subspan(first)) {
    const auto [text, is_whole] = writer_.write(argument);
    call.written += " " + text;
    call.arguments.push_back(shown(argument));
    // Where the text leaves something out, only the same object is known to be equal.
    key += is_whole && text.find("#<procedure>") == std::string::npos
               ? " " + text
               : fmt::format(" #<{}>", id_of(argument));
  }
  call.written += ")";
  if (const auto [known, is_new] = firsts_.try_emplace(std::move(key), index); !is_new)
    call.repeats = known->second;
  log_.calls.push_back(std::move(call));
  if (log_.calls.back().is_tail) stack_.pop();
  stack_.push(machine.depth(), index);
  standing_.push_back({index, heap().next_id()});
  note_turn();
}

void CallWatcher::deliver(std::size_t depth, Value value) {
  if (!stack_.ends_top(depth)) return;
  CallStatus status{state_, CallStatus::Outcome::Returned, writer_.write(value).text};
  if (value->type != Type::Unspecified) status.value = shown(value);
  int call = running();
  if (log_.calls[call].entered() < state_) last_return_ = {call, value->id};
  while (stack_.ends_top(depth)) stack_.pop();
  for (status.is_own = true; call != running(); call = log_.calls[call].parent) {
    set_status(call, status);
    status.is_own = false;
  }
  note_turn();
}

void CallWatcher::jump(const Continuation& context, std::size_t depth, bool backtracks) {
  int from = running();
  stack_.jump(context, depth);
  // Walk up from the old call and from the new one until the two meet. A parent always has the
  // lower index.
  for (int to = running(); from != to;) {
    int& deeper = from > to ? from : to;
    from > to ? leave(deeper, backtracks) : resume(deeper);
    deeper = log_.calls[deeper].parent;
  }
  for (; backtracks && !standing_.empty() && standing_.back().next_id > context.capture_id;
       standing_.pop_back())
    abandon(standing_.back().call);
  note_turn();
}

void CallWatcher::abandon_all() {
  for (int call = running(); call != kNoCall; call = log_.calls[call].parent) abandon(call);
}

CallLog CallWatcher::take_log(std::size_t last_state) {
  for (CallRecord& call : log_.calls) {
    for (CallStatus& status : call.statuses) status.state = std::min(status.state, last_state);
  }
  for (CallLog::Turn& turn : log_.turns) turn.state = std::min(turn.state, last_state);
  return std::move(log_);
}

Content CallWatcher::shown(Value value) const {
  return log_.calls.size() < kMostDrawnCalls ? drawn_content(value, interpreter_)
                                             : brief_content(value, interpreter_.runtime().dialect);
}

void CallWatcher::note_turn() {
  const int call = running();
  if (!log_.turns.empty() && log_.turns.back().state == state_) log_.turns.pop_back();
  if (log_.running_at(state_) != call) log_.turns.push_back({state_, call});
}

void CallWatcher::set_status(int call, CallStatus status) {
  std::vector<CallStatus>& statuses = log_.calls[call].statuses;
  if (statuses.back().state == state_) statuses.pop_back();
  statuses.push_back(std::move(status));
}

void CallWatcher::resume(int call) {
  if (const CallStatus& last = log_.calls[call].statuses.back();
      last.outcome == CallStatus::Outcome::Returned)
    resumed_[call] = last;
  set_status(call, {state_});
}

/// A jump leaves a call, which usually abandons the call. But a generator re-enters a call that
/// returned long ago and leaves again, and such a call keeps its value.
void CallWatcher::leave(int call, bool backtracks) {
  auto earlier = resumed_.extract(call);
  if (!earlier || backtracks) return abandon(call);
  earlier.mapped().state = state_;
  set_status(call, std::move(earlier.mapped()));
}

/// Marks a call as abandoned. Any value that the call has had stays on record.
void CallWatcher::abandon(int call) {
  CallStatus status = log_.calls[call].statuses.back();
  if (status.outcome == CallStatus::Outcome::Abandoned) return;
  status.state = state_;
  status.outcome = CallStatus::Outcome::Abandoned;
  set_status(call, std::move(status));
}

}  // namespace grasp
