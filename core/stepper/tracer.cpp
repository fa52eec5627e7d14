#include "stepper/tracer.h"

#include <algorithm>
#include <numeric>
#include <utility>

#include "eval/macros/budget.h"
#include "program/session.h"
#include "stepper/caption.h"
#include "stepper/flights.h"
#include "stepper/store_reader.h"
#include "syntax/printer.h"
#include "trace/links.h"

namespace grasp {
namespace {

/// Hidden steps are followed one by one for this many nodes. Past that, values alone are followed.
constexpr std::size_t kFollowingBudget = 100'000;

/// Looking through so many parts of macros' expansions takes as long as reading back a node.
constexpr std::size_t kPartsPerNode = 4;

/// A panel has room for less than this of what was printed.
constexpr std::size_t kConsoleBytes = 2000;

/// Whether a step only built what is shown as that very call, like `(list f g)`.
bool is_invisible(const Cue& cue, const Term& before, const Term& after, const Lineage& lineage) {
  return (cue.rule == "primitive" || cue.rule == "call-with-values" || cue.rule == "handle" ||
          cue.rule == "parameterize") &&
         after[lineage.result].kind == Kind::List &&
         print_line(before, lineage.redex) == print_line(after, lineage.result);
}

/// The origins of an invisible step, in which nothing moves. Only comments may have gone.
Origins in_place(const Term& before, const Term& after, Lineage lineage) {
  NodeId from = lineage.redex;
  for (NodeId node = lineage.result; node < after.end(lineage.result); ++node) {
    if (after[node].kind == Kind::Comment) continue;
    while (before[from].kind == Kind::Comment) ++from;
    lineage.origins[node] = from++;
  }
  return std::move(lineage.origins);
}

/// How deep each node lies.
std::vector<std::size_t> nestings(const Term& term) {
  std::vector<std::size_t> depths(term.nodes.size());
  for (NodeId node = 1; node < term.size(); ++node) depths[node] = depths[term[node].parent] + 1;
  return depths;
}

}  // namespace

Tracer::Tracer(Interpreter& interpreter, const Code* code, Environment* env, Direction direction)
    : interpreter_(interpreter),
      direction_(std::move(direction)),
      machine_(interpreter, interpreter.prepare(*code), env),
      fuel_(interpreter.settings().fuel) {
  for (const Binding& binding : interpreter.top_level()->parent->bindings) {
    if (auto* primitive = as<Primitive>(binding.meaning)) {
      primitive->opened = std::ranges::count(direction_.step_into, primitive->label) > 0;
    }
  }
  try {
    current_ = read_back(machine_);
  } catch (const LimitError& error) {
    current_.term.nodes = {{.text = "…"}};
    fail(error);
  }
  while (first_ < direction_.first && !ending_ && merged_step(false, 0)) ++first_;
  if (first_ < direction_.first && !ending_) {
    interpreter.warn(code->place,
                     "the run ends at step " + std::to_string(first_) + ", before --steps begins");
  }
  take_output();
  start_ = state();
}

std::optional<Step> Tracer::next() {
  std::optional<Step> step;
  const std::size_t limit = std::min(direction_.max_steps, direction_.last - first_);
  if (!ending_ && (shown_ < limit || direction_.finish)) {
    step = merged_step(shown_++ >= limit, kFollowingBudget);
  }
  if (step) {
    step->output = take_output();
    step->after = state();
  } else if (!ending_ && !machine_.done()) {
    ending_ = {Ending::Outcome::Limit};
  } else if (!ending_) {
    try {
      ending_ = ending_in_value(machine_);
    } catch (const LimitError& error) {
      fail(error);
    }
  }
  if (!step) ending_->output += take_output();
  return step;
}

void Tracer::trace(Marker& marker) const {
  for (const Cell* cell : globals_) marker.mark(cell);
}

void Tracer::run_out() {
  while (next()) {
  }
  if (ending_->outcome == Ending::Outcome::Limit) interpreter_.finish_or_warn(machine_);
}

std::optional<Step> Tracer::merged_step(bool to_the_end, std::size_t budget) {
  Merge merge{.budget = budget};
  begin(merge, {});
  if (to_the_end) {
    merge.step.rule = "finish";
    merge.step.caption = {{"Run to the end"}};
    merge.told = true;
  }
  try {
    while (!machine_.done()) {
      Cue cue = director_.cue(machine_);
      cue.hidden = cue.hidden || to_the_end;
      if (!absorb(merge, cue)) break;
    }
    catch_up(merge);
  } catch (const SchemeError& error) {
    fail_within(merge, error);
  } catch (const LimitError& error) {
    fail_within(merge, error);
  }
  if (!merge.moved) return std::nullopt;
  if (!merge.told) merge.step.caption = {{"Simplify"}};
  return std::move(merge.step);
}

/// Takes the next reduction into the step, unless it starts a step of its own.
bool Tracer::absorb(Merge& merge, const Cue& cue) {
  if (!cue.hidden && merge.told) return false;
  if (merge.step.rule.empty()) merge.step.rule = cue.rule;
  if (!cue.hidden) {
    catch_up(merge);
    // The first call is seen with its operands worked out, as every later one is.
    if (direction_.only_calls && current_.term.nodes.size() != merge.size) return false;
    narrate(merge, cue);
    return true;
  }
  fuel_.spend();
  reduce(merge, cue);
  if (merge.budget < current_.term.nodes.size()) return true;
  merge.budget -= current_.term.nodes.size();
  try {
    const Budget looking;
    observe(merge);
    merge.budget -= std::min<std::size_t>(merge.budget, looking.used() / kPartsPerNode);
  } catch (const LimitError&) {
    merge.budget = 0;  // A term too large to show may yet shrink before it is shown.
  }
  return true;
}

void Tracer::reduce(Merge& merge, const Cue& cue) {
  director_.take(machine_, cue);
  const std::size_t depth = machine_.depth();
  // Once a value has returned, the next redex is beside the last, and their parent holds both.
  std::size_t kept = std::max<std::size_t>(machine_.returned_to(), 1) - 1;
  if (merge.kept != SIZE_MAX) merge.kept = std::min(merge.kept, kept);
  if (!pending_) kept = SIZE_MAX;
  machine_.watch_returns();
  machine_.step();
  Firing firing = firing_of(machine_);
  while (cue.opaque && machine_.returned_to() > depth) {
    fuel_.spend();
    machine_.step();
    firing = {.kept = std::min(firing.kept, machine_.kept()), .merged = true};
  }
  if (pending_) firing = {.kept = std::min({firing.kept, pending_->kept, kept}), .merged = true};
  if (cue.opaque && firing.is_call) firing = {.kept = firing.kept, .merged = true};
  merge.kept = std::min(merge.kept, firing.kept);
  pending_ = firing;
}

/// Reads the machine back, and extends the step's origins to it.
Lineage Tracer::observe(Merge& merge, Reading* before) {
  Reading after = read_back(machine_);
  Lineage lineage = trace_origins(current_, after, *pending_);
  pending_.reset();
  Step& step = merge.step;
  step.origins = compose(step.origins, lineage.origins);
  follow_flights(step.flights, lineage.origins);
  // The frame that holds every reduction so far keeps its path throughout.
  const std::size_t outermost = std::min(merge.kept, merge.frames.size() - 1);
  step.redex = merge.frames[outermost];
  step.result = lineage.result;
  for (std::size_t depth = nestings(after.term)[step.result]; depth > merge.nestings[outermost];
       --depth) {
    step.result = after.term[step.result].parent;
  }
  merge.moved = true;
  if (before != nullptr) *before = std::move(current_);
  current_ = std::move(after);
  return lineage;
}

void Tracer::catch_up(Merge& merge) {
  if (pending_) observe(merge);
}

/// Starts a step at the current reading, which `origins` link to the last shown state, if it
/// differs.
void Tracer::begin(Merge& merge, Origins origins) const {
  if (origins.empty()) {
    origins.resize(current_.term.nodes.size());
    std::iota(origins.begin(), origins.end(), 0);
  }
  merge = {.step = {.origins = std::move(origins)}, .budget = merge.budget};
  merge.size = current_.term.nodes.size();
  const std::vector<std::size_t> depths = nestings(current_.term);
  for (const NodeId frame : current_.frames) {
    merge.frames.push_back(std::max(merge.step.origins[frame], 0));
    merge.nestings.push_back(depths[frame]);
  }
}

/// Fires the reduction that the step is about.
void Tracer::narrate(Merge& merge, const Cue& cue) {
  const Origins earlier = merge.step.origins;
  const bool first = !merge.moved;
  std::vector<Tint> tints;
  Panel panel = panels_.for_redex(machine_, cue.rule == "call", current_, tints);
  const std::size_t printed = interpreter_.world().console.size();
  reduce(merge, cue);
  const Report report = cue.opaque ? Report{.story = "{redex} is {result}"} : machine_.report();
  if (report.owner != nullptr) panel = panels_.for_procedure(report.owner);
  Reading before;
  const Lineage lineage = observe(merge, &before);
  if (is_invisible(cue, before.term, current_.term, lineage)) {
    merge.step.origins = compose(earlier, in_place(before.term, current_.term, lineage));
    if (first) begin(merge, merge.step.origins);
    return;
  }
  merge.told = true;
  merge.step.rule = cue.rule;
  merge.step.caption = tell(report.story, {interpreter_, report, before, current_, lineage.result});
  if (report.bound != nullptr) {
    tints = argument_tints(report, before);
    if (panel.definition) panel.tints = parameter_tints(report, panels_.reading());
    if (cue.rule == "call" && !panel.tints.empty()) panel.focus = kNoNode;
  }
  merge.step.panel = std::move(panel);
  // What was seen just before this reduction is told of where it stood when the step began.
  for (const Tint& tint : tints) {
    if (earlier[tint.node] != kNoNode)
      merge.step.tints.push_back({earlier[tint.node], tint.colour});
  }
  const bool prints = !cue.opaque && interpreter_.world().console.size() != printed;
  for (Flight flight : flights_of(report, before, current_, lineage.result, prints)) {
    if (flight.way != Flight::Way::FromStore) flight.node = earlier[flight.node];
    if (flight.node != kNoNode) merge.step.flights.push_back(flight);
  }
}

std::string Tracer::take_output() {
  std::string output = std::exchange(interpreter_.world().console, {});
  console_ += output;
  std::size_t cut = console_.size() - std::min(console_.size(), kConsoleBytes);
  while (cut < console_.size() && (console_[cut] & 0xc0) == 0x80) ++cut;
  console_.erase(0, cut);
  return output;
}

State Tracer::state() {
  State state{.term = current_.term, .console = console_};
  // After an error the machine may have gone on from the last reading, whose pointers are stale.
  if (ending_) return state;
  try {
    if (interpreter_.has_state() || !machine_.choices().empty())
      state.store = read_store(machine_, current_, globals_);
    state.lifted = lifter_.definitions_for(current_.cells);
  } catch (const LimitError& error) {
    fail(error);
  }
  return state;
}

/// An error amid hidden steps is shown where it happened, if that can be shown.
void Tracer::fail_within(Merge& merge, const std::exception& error) {
  try {
    catch_up(merge);
  } catch (const LimitError&) {
    current_.frames.clear();
  }
  fail(error);
}

void Tracer::fail(const std::exception& error) {
  ending_ = {Ending::Outcome::Error, error.what(), machine_.place(),
             current_.frames.empty() ? 0 : current_.frames.back()};
}

}  // namespace grasp
