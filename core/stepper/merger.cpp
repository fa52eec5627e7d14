#include "stepper/merger.h"

#include <algorithm>
#include <cassert>
#include <numeric>

#include "eval/macros/expansion_budget.h"
#include "stepper/bridge.h"
#include "stepper/caption.h"
#include "stepper/drawing/illustrator.h"
#include "stepper/flights.h"
#include "stepper/watching/watcher.h"
#include "syntax/printer.h"
#include "syntax/unicode.h"
#include "trace/links.h"
#include "trace/phrasing.h"

namespace grasp {
namespace {

constexpr Rule kFinishRule{"finish"};

/// Looking through this many parts of macro expansions is charged to the budget as one node.
constexpr std::size_t kPartsPerNode = 4;

/// Several reductions that were not read back one by one, none of them outside the frame at
/// `depth`.
Contraction unseen_from(std::size_t depth) { return {.depth = depth, .merged = true}; }

/// Whether a reduction only built what is shown as that very call, like `(list f g)`.
bool is_invisible(Rule rule, const Term& before, const Term& after, const Rewrite& rewrite) {
  return rule.is(Rule::Kind::Builder) && after[rewrite.result].kind == Kind::List &&
         print_line(before, rewrite.redex) == print_line(after, rewrite.result);
}

/// The origins of an invisible step, in which nothing moves. Only comments may have gone.
Origins in_place(const Term& before, const Term& after, Rewrite rewrite) {
  NodeId from = rewrite.redex;
  for (NodeId node = rewrite.result; node < after.end(rewrite.result); ++node) {
    if (after[node].kind == Kind::Comment) continue;
    while (before[from].kind == Kind::Comment) ++from;
    rewrite.origins[node] = from++;
  }
  return std::move(rewrite.origins);
}

/// Whether the machine's last step jumped out of a call at `depth`. Objects that were made before
/// the call have ids below `first_id`.
bool has_left_call(const Machine& machine, std::size_t depth, std::uint64_t first_id) {
  const Result& result = machine.result();
  return result.context != nullptr && (result.context->id < first_id || result.depth < depth);
}

std::vector<Tint> landed_tints(const Step& step) {
  std::vector<Tint> landed;
  const Term& after = step.after.term;
  for (NodeId node = step.result; node < after.end(step.result); ++node) {
    const auto tint = std::ranges::find(step.tints, step.origins[node], &Tint::node);
    if (tint != step.tints.end()) landed.push_back({node, tint->colour});
  }
  return landed;
}

}  // namespace

/// The placeholder term `…` is what is shown if `start` cannot read the first state.
Merger::Merger(Machine& machine, const StepChoice& choice)
    : machine_(machine), choice_(choice), readback_{{{{.text = "…"}}}, {{}}} {}

void Merger::start() {
  readback_ = read_back(machine_);
  illustrate();
}

void Merger::illustrate() {
  if (illustrator_ != nullptr) illustrator_->illustrate(readback_);
}

/// Makes the next step, or with `to_the_end` one step of all the remaining reductions.
Merger::Outcome Merger::merge(std::size_t budget, bool to_the_end) {
  open_draft(budget);
  if (to_the_end) {
    boundary_.add_main();
    draft_.rule = kFinishRule;
    draft_.step.caption = phrased("Run to the end");
  }
  return run_to_outcome([&] {
    while (!machine_.done()) {
      Treatment treatment = policy_.treatment(machine_);
      treatment.hidden = treatment.hidden || to_the_end;
      if (!add_to_step(treatment)) break;
    }
    read_if_unread();
  });
}

Merger::Outcome Merger::through(const ReductionRange& range, std::size_t budget, bool may_defer) {
  if (!is_unreadable_) open_draft(budget);
  Outcome outcome = run_to_outcome([&] {
    while (!machine_.done() && reductions_ < range.end) reduce_in_range(range);
    is_unreadable_ = false;
    try {
      read_if_unread();
    } catch (const TermTooLarge&) {
      if (!may_defer) throw;
      is_unreadable_ = true;
    }
  });
  if (outcome.step) outcome.quotations = quotations_of(*outcome.step);
  return outcome;
}

/// Fires the next reduction, which is hidden unless it is the range's main one. Reductions before
/// `range.start` change nothing on screen. They keep the policy's treatment, so that `fire_main`
/// finds them invisible and leaves them out of the step.
void Merger::reduce_in_range(const ReductionRange& range) {
  Treatment treatment = policy_.treatment(machine_);
  if (is_unreadable_ || reductions_ >= range.start)
    treatment.hidden = is_unreadable_ || reductions_ != range.main;
  if (treatment.hidden) {
    add_to_step(treatment);  // A hidden reduction is never refused.
    return;
  }
  try {
    read_if_unread();
    illustrate();
    draft_.main = readback_.term.subterm(readback_.frames.back());
    draft_.main_depth = machine_.depth();
    fire_main(treatment);
  } catch (const TermTooLarge&) {
    is_unreadable_ = true;
  }
}

/// The fields are, in order: `redex`, `result`, `main`, `next` and `main_is_redex`.
Quotations Merger::quotations_of(const Step& step) {
  return {before_.subterm(step.redex), readback_.term.subterm(step.result), std::move(draft_.main),
          machine_.done() || readback_.frames.empty()
              ? Term{}
              : readback_.term.subterm(readback_.frames.back()),
          boundary_.has_main() && draft_.main_depth == draft_.extent.depth()};
}

/// Starts a step at the state that was shown last, with a new budget.
void Merger::open_draft(std::size_t budget) {
  before_ = readback_.term;
  budget_ = budget;
  Origins unmoved(before_.nodes.size());
  std::iota(unmoved.begin(), unmoved.end(), 0);
  reset_draft(std::move(unmoved));
}

/// Runs all of a step's reductions by calling `reduce_all`, and gives the step and any error.
Merger::Outcome Merger::run_to_outcome(const std::function<void()>& reduce_all) {
  Outcome outcome;
  fuel_.resume();
  try {
    reduce_all();
  } catch (const SchemeError& error) {
    outcome.error = give_up(error);
  } catch (const FuelError& error) {
    is_out_of_fuel_ = true;
    outcome.error = give_up(error);
  } catch (const LimitError& error) {
    outcome.error = give_up(error);
  }
  fuel_.pause();
  // The machine has run past the last readback, whose values may have been collected.
  if (is_unreadable_) return outcome;
  illustrate();
  if (draft_.has_been_read) outcome.step = take_step();
  return outcome;
}

/// Starts a step at the current readback, which `origins` link to the state that was shown last.
void Merger::reset_draft(Origins origins) {
  assert(origins.size() == readback_.term.nodes.size());
  draft_ = {.step = {.origins = std::move(origins)}};
  boundary_.start_next_step();
  if (choice_.only_calls) draft_.first_text = print_line(readback_.term);
  const std::vector<std::size_t> depths = readback_.term.depths();
  for (const NodeId frame : readback_.frames)
    draft_.frames.push_back({std::max(draft_.step.origins[frame], 0), depths[frame]});
}

/// Adds the next reduction to the step. Returns false if that reduction belongs to the next step.
bool Merger::add_to_step(const Treatment& treatment) {
  const auto has_changed = [&] {
    read_if_unread();
    return print_line(readback_.term) != draft_.first_text;
  };
  if (boundary_.ends_before(treatment, has_changed)) return false;
  if (boundary_.is_empty()) draft_.rule = treatment.rule;
  if (treatment.hidden) {
    boundary_.add_hidden();
    fuel_.spend();
    fire_unread(treatment);
    follow_hidden();
    return true;
  }
  read_if_unread();
  fire_main(treatment);
  return true;
}

/// Fires one reduction, or a whole opaque call, and adds the reduction to `unread_`.
void Merger::fire_unread(const Treatment& treatment) {
  policy_.take(machine_, treatment);
  ++reductions_;
  const std::size_t depth = machine_.depth();
  // Once a value has returned, the next redex is beside the last, and their parent holds both. The
  // parent is one frame outside the depth that the value arrived at, but never below 0. If no value
  // has returned, `junction` is huge and has no effect.
  const std::size_t junction = std::max<std::size_t>(machine_.returned_to(), 1) - 1;
  draft_.extent.add_if_started(junction);
  machine_.watch_returns();
  const std::uint64_t first_id = heap().next_id();
  const auto step = [&] {
    machine_.step();
    if (treatment.opaque && jump_ == Jump::None && has_left_call(machine_, depth, first_id))
      jump_ = machine_.has_backtracked() ? Jump::DeadEnd : Jump::Other;
  };
  jump_ = Jump::None;
  step();
  Contraction done = contraction_of(machine_);
  const bool is_event = treatment.rule.is(Rule::Kind::Event);
  if (const RuleReport& report = machine_.report(); is_event)
    event_ = report.caption_text != nullptr ? to_utf8(report.caption_text->text)
                                            : worded(report.caption_template, {});
  while (is_under_way(machine_, treatment, depth)) {
    fuel_.spend();
    step();
    done = unseen_from(std::min(done.depth, machine_.kept()));
  }
  if (treatment.opaque && done.is_call) done = unseen_from(done.depth);
  if (unread_) done = unseen_from(std::min({done.depth, unread_->depth, junction}));
  draft_.extent.add(done.depth);
  done.is_event = is_event && !unread_;
  unread_ = done;
}

/// Reads a hidden reduction back if the budget allows.
void Merger::follow_hidden() {
  if (budget_ < readback_.term.nodes.size()) return;
  budget_ -= readback_.term.nodes.size();
  try {
    const ExpansionBudget looking;
    read_unread();
    budget_ -= std::min<std::size_t>(budget_, looking.used() / kPartsPerNode);
  } catch (const LimitError&) {
    budget_ = 0;  // A term too large to show may yet shrink before it is shown.
  }
}

/// Reads the machine back, and extends the step's origins to the new readback.
Rewrite Merger::read_unread(ReadbackTerm* before) {
  assert(unread_.has_value());
  // The size is only a hint of how much to reserve: the last term's nodes and an eighth more.
  ReadbackTerm after = read_back(machine_, readback_.term.nodes.size() * 9 / 8);
  Rewrite rewrite = trace_origins(readback_, after, *unread_);
  unread_.reset();
  Step& step = draft_.step;
  step.origins = compose(step.origins, rewrite.origins);
  follow_flights(step.flights, rewrite.origins);
  // The step's redex is the frame that holds all of its reductions. Nothing around that frame has
  // changed, so the step's result is the ancestor of the last result that lies as deep.
  const FramePlace& holder =
      draft_.frames[std::min(draft_.extent.depth(), draft_.frames.size() - 1)];
  step.redex = holder.node;
  step.result = rewrite.result;
  for (std::size_t depth = after.term.depths()[step.result]; depth > holder.term_depth; --depth)
    step.result = after.term[step.result].parent;
  draft_.has_been_read = true;
  if (before != nullptr) *before = std::move(readback_);
  readback_ = std::move(after);
  return rewrite;
}

void Merger::read_if_unread() {
  if (unread_) read_unread();
}

/// Fires a shown reduction, which becomes the step's main one unless nothing changes on screen.
void Merger::fire_main(const Treatment& treatment) {
  illustrate();
  const Origins earlier = draft_.step.origins;
  const bool is_call = treatment.rule.is(Rule::Kind::Call);
  std::vector<Tint> tints;
  Panel panel = panels_.for_redex(machine_, is_call, readback_, tints);
  const std::size_t printed = interpreter_.runtime().console.size();
  fire_unread(treatment);
  const bool is_event = treatment.rule.is(Rule::Kind::Event);
  const bool is_whole = treatment.opaque || is_event;
  const RuleReport report =
      is_whole ? RuleReport{.caption_template = caption_of_whole_call()} : machine_.report();
  if (report.owner != nullptr) panel = panels_.for_procedure(report.owner);
  ReadbackTerm before;
  const Rewrite rewrite = read_unread(&before);
  illustrate();
  if (is_invisible(treatment.rule, before.term, readback_.term, rewrite)) {
    draft_.step.origins = compose(earlier, in_place(before.term, readback_.term, rewrite));
    if (boundary_.is_empty()) reset_draft(draft_.step.origins);
    return;
  }
  boundary_.add_main();
  draft_.rule = treatment.rule;
  if (is_event) {
    draft_.step.caption = {{event_}};
  } else {
    draft_.step.caption = fill_caption(report.caption_template,
                                       {interpreter_, report, before, readback_, rewrite.result});
  }
  if (report.bound != nullptr) {
    tints = argument_tints(report, before);
    if (panel.definition) panel.tints = parameter_tints(report, panels_.readback());
    if (is_call && !panel.tints.empty()) panel.focus = kNoNode;
  }
  draft_.step.panel = std::move(panel);
  const bool prints = !is_whole && interpreter_.runtime().console.size() != printed;
  std::vector<Flight> flights = flights_of(report, before, readback_, rewrite.result, prints);
  if (watcher_ != nullptr && !is_whole) watcher_->note_main(before, flights);
  attach(tints, flights, earlier);
}

/// A call that a jump has cut short has no value, whatever stands in its place.
std::string_view Merger::caption_of_whole_call() const {
  if (jump_ == Jump::None) return "{redex} is {result}";
  if (jump_ == Jump::Other) return "{redex} is cut short by a jump";
  // `jump_` is the first jump out of the call, and the machine may have run on since. `{next}` is
  // the place gone back to only if the machine's very last step went back.
  return machine_.has_backtracked() ? "{redex} is a dead end: go back to {next}"
                                    : "{redex} leads to a dead end: go back to the last choice";
}

/// Adds tints and flights to the step. Both name nodes of the term just before the main reduction,
/// but the step starts before its leading hidden reductions. `earlier` maps those nodes to the
/// step's first term. A tint or flight whose node did not exist yet is dropped.
void Merger::attach(const std::vector<Tint>& tints, const std::vector<Flight>& flights,
                    const Origins& earlier) {
  for (const Tint& tint : tints) {
    if (earlier[tint.node] != kNoNode)
      draft_.step.tints.push_back({earlier[tint.node], tint.colour});
  }
  for (Flight flight : flights) {
    if (flight.from.is_node()) {
      const NodeId source = earlier[flight.from.node()];
      if (source == kNoNode) continue;
      flight.from = Anchor::of_node(source);
    }
    draft_.step.flights.push_back(flight);
  }
}

/// An error amid hidden reductions is shown where it happened, if that state can be shown.
std::string Merger::give_up(const std::exception& error) {
  try {
    read_if_unread();
  } catch (const LimitError&) {
    // The last readback is out of date, so its redex must not be marked as the error's place.
    readback_.frames.clear();
  }
  return error.what();
}

/// Completes the draft's step, and moves the step out of the draft.
Step Merger::take_step() {
  Step step = std::move(draft_.step);
  step.rule = draft_.rule.name;
  if (!boundary_.has_main()) step.caption = phrased("Simplify");
  step.after.term = readback_.term;
  // The tints land before `bridge` runs, since a new value that takes an argument's place is not
  // that argument.
  step.landed = landed_tints(step);
  bridge(before_, draft_.rule, step);
  return step;
}

}  // namespace grasp
