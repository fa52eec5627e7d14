#include "lecture/surveyor.h"

#include <algorithm>

#include "eval/datum.h"
#include "lecture/explaining/explainer.h"
#include "lecture/invisible_step_check.h"
#include "lecture/summary_log.h"
#include "program/checks.h"
#include "stepper/caption.h"
#include "stepper/drawing/illustrator.h"
#include "stepper/focus.h"
#include "stepper/readback/readback_term.h"
#include "stepper/step_boundary.h"
#include "stepper/watching/call_stack.h"
#include "stepper/watching/content.h"
#include "stepper/watching/frames.h"
#include "syntax/decoding/decode.h"
#include "syntax/reading/reader.h"
#include "trace/phrasing.h"

namespace grasp {
namespace {

/// The opening shows its definitions together, so they must be few enough to share one frame.
constexpr std::size_t kMostDefinitions = 6;
/// A familiar effect is still worth showing, but a loop that prints must not fill the log.
constexpr std::size_t kMostKeptEffects = 40;
/// Bounds the repeats of a Note with `each:`, as the default step limit does outside a lecture.
constexpr std::size_t kMostNotesInLecture = 200;
/// A run that meets a limit in fewer steps than this ends in an error, and does not count as
/// endless. A number that is squared in each round meets a limit so soon.
constexpr std::size_t kLeastEndlessSteps = 1000;

/// The call that `--from` names.
struct FromTarget {
  FromTarget(const std::string& text, Environment* env) {
    const SourcePtr source = decode_source("--from", text);
    std::vector<Item> items;
    for (const Term& term : read_all(source))
      items.push_back({code_of(term, source, dialect_of(env))});
    if (items.empty()) throw SourceError({source, 0}, "expected a call, such as (fib 2)");
    nth = read_options(std::span(items).subspan(1), {"nth:"}).nth;
    pattern.emplace(*items[0], env);
  }

  std::optional<CallPattern> pattern;
  std::size_t nth = 1;
  std::optional<std::size_t> level;  ///< The call's level, once the call has been found.
};

constexpr std::size_t kNoStep = 0;

enum class Callee : std::uint8_t {
  Own,       ///< One of the program's procedures, as a call tree shows them.
  Callback,  ///< A `lambda` of the program's that the library calls.
  Library,   ///< A traversal, such as `map`.
};

/// A call that is under way, together with the tail calls that have taken its place.
struct SurveyedCall {
  std::size_t step = kNoStep;  ///< The step that entered the latest of these calls.
  /// The step that entered the earliest of these calls after which no step is kept.
  std::size_t unkept_from = kNoStep;
  std::size_t nesting = 0;  ///< The level, counting only the program's own procedures.
  std::size_t waiting = 0;  ///< The level, counting callbacks too.
  bool is_counted = false;  ///< `nesting` includes this entry.
  bool is_waiting = false;  ///< `waiting` includes this entry.
  bool is_library = false;  ///< The latest of these calls is a traversal.
};

class Surveyor final : Observer {
 public:
  Surveyor(Interpreter& interpreter, const Code& code, Environment* env, const RunOptions& options,
           FileSurveyState& file_state)
      : interpreter_(interpreter),
        code_(code),
        env_(env),
        options_(options),
        file_state_(file_state),
        machine_(interpreter, interpreter.prepare(code), env) {
    if (!steps_.from.empty()) target_.emplace(steps_.from, env);
    if (!file_state.notes.empty() && options.pictures.draws_values)
      illustrator_.emplace(interpreter, options.pictures.draw);
    if (!target_ && steps_.first == 0) begin_shown_part();
    survey_.focus_plan = steps_.focus_plan;
    if (steps_.explains() && !file_state.introductions)
      file_state.introductions.emplace(interpreter);
    machine_.set_observer(this);
  }

  Survey run() {
    try {
      while (!machine_.done()) reduce();
    } catch (const SchemeError& error) {
      survey_.error = {Ending::Outcome::Error, error.what(), machine_.place()};
    } catch (const FuelError& error) {
      survey_.limit_message = error.what();
    } catch (const LimitError& error) {
      if (number_ < kLeastEndlessSteps) {
        survey_.error = {Ending::Outcome::Error, error.what(), machine_.place()};
      } else {
        survey_.limit_message = error.what();
      }
    }
    if (!boundary_.is_empty()) end_step();
    return conclude();
  }

 private:
  enum class ShownPart : std::uint8_t { Before, Within, After };

  SurveyedCall innermost() const { return calls_.top_or({}); }

  void reduce() {
    treatment_ = policy_.treatment(machine_);
    if (boundary_.ends_before(treatment_, [&] { return has_moved_; })) end_step();
    if (boundary_.is_empty())
      draft_ = {.range = {reductions_},
                .tally = draft_.tally,
                .own_level = calls_.level(),
                .lowest_level = calls_.level()};
    const std::size_t depth = machine_.depth();
    fire(depth);
    const bool is_invisible =
        (!treatment_.hidden || !boundary_.has_main()) && invisible_steps_.was_invisible();
    if (treatment_.hidden || is_invisible) return add_other_reduction(is_invisible);
    boundary_.add_main();
    draft_.range.main = reductions_ - 1;
    draft_.depth = depth;
    main_ = fired_;
    resumes_ = treatment_.resumes;
  }

  void fire(std::size_t depth) {
    policy_.take(machine_, treatment_);
    invisible_steps_.before(treatment_);
    machine_.watch_returns();
    is_first_firing_ = true;
    do {
      fuel_.spend();
      machine_.step();
      is_first_firing_ = false;
    } while (is_under_way(machine_, treatment_, depth));
    draft_.range.end = ++reductions_;
    interpreter_.runtime().console.clear();
  }

  /// Adds a reduction that is not the step's main one.
  void add_other_reduction(bool is_invisible) {
    if (boundary_.is_empty() && !treatment_.hidden) {
      // The reduction changed nothing on screen, so any return counts as a part of the last step.
      if (position_ == ShownPart::Within) log_.lower(draft_.lowest_level);
      return settle_returns();
    }
    boundary_.add_hidden();
    has_moved_ = has_moved_ || !is_invisible;
  }

  void fired() override {
    if (is_first_firing_ && !treatment_.hidden) {
      fired_ = signature_of(machine_, treatment_, innermost().is_library);
      draft_.call_step = innermost().step;
    }
    if (is_first_firing_) count_round();
    if (steps_.explains()) note_for_explanation();
    if (!file_state_.notes.empty())
      file_state_.notes.meet_clause(machine_, shown_notes(), may_repeat_notes());
    if (const Continuation* context = machine_.report().captured) calls_.remember(*context);
    if (const Result& result = machine_.result(); result.context != nullptr) jump(result);
    if (Value procedure = procedure_entered(machine_); is_own_procedure(procedure))
      meet_call(*static_cast<Procedure*>(procedure));
    if (is_first_firing_ && is_traversal(treatment_) && !steps_.explains()) push(Callee::Library);
  }

  void note_for_explanation() {
    const FocusPlan& plan = *steps_.focus_plan;
    explained_.add(machine_, plan);
    draft_.is_decisive |= std::ranges::count(plan.decisive_steps, machine_.steps()) > 0;
    draft_.is_deepest |= plan.deepest_step == machine_.steps();
  }

  NoteCaptions* shown_notes() { return position_ == ShownPart::Within ? &notes_ : nullptr; }
  bool may_repeat_notes() const {
    return survey_.notes.size() < (options_.lecture ? kMostNotesInLecture : steps_.limit());
  }

  /// Whether the levels and the counts take in a call of the procedure that has just been entered.
  bool is_counted(Procedure& procedure) const {
    if (steps_.focus_plan) return steps_.focus_plan->shown.contains(procedure_key(&procedure));
    return !treatment_.opaque || steps_.primitives.empty();
  }

  void count_round() {
    if (treatment_.rule.is(Rule::Kind::Round)) ++draft_.tally.rounds;
    if (treatment_.rule.is(Rule::Kind::Event)) ++draft_.tally.events;
    if (machine_.report().event == RuleReport::Event::Tick) ++draft_.tally.ticks;
  }

  void jump(const Result& result) {
    const std::size_t kept = calls_.jump(*result.context, result.depth);
    // A call that is entered again cannot be shown as one move from its first entry.
    for (auto& resumed : calls_.entries().subspan(kept)) resumed.info.unkept_from = kNoStep;
    draft_.lowest_level = std::min(draft_.lowest_level, kept);
    draft_.tally.level_after_jump = std::min(draft_.tally.level_after_jump, kept);
    if (machine_.has_backtracked()) ++draft_.tally.dead_ends;
    // A call that is shown as one step counts as new again the first time that it fails.
    if (treatment_.opaque && machine_.has_backtracked()) fired_.key = ~fired_.key;
    if (position_ == ShownPart::Within && target_ && kept < target_->level && !survey_.has_returned)
      survey_.is_abandoned = true;
  }

  SurveyedCall& push(Callee callee) {
    if (!calls_.ends_top(machine_.depth()))
      calls_.push(machine_.depth(),
                  {.nesting = innermost().nesting, .waiting = innermost().waiting});
    SurveyedCall& entry = calls_.top();
    if (callee == Callee::Own && !std::exchange(entry.is_counted, true)) ++entry.nesting;
    if (callee != Callee::Library && !std::exchange(entry.is_waiting, true)) ++entry.waiting;
    entry.is_library = callee == Callee::Library;
    if (callee == Callee::Own) ++draft_.tally.calls;
    if (callee == Callee::Callback) ++draft_.tally.callbacks;
    if (!is_first_firing_ || treatment_.hidden) return entry;
    entry.step = number_ + 1;
    if (boundary_.is_empty() && !log_.has_none_kept_from(entry.unkept_from))
      entry.unkept_from = entry.step;
    draft_.own_level = draft_.lowest_level = calls_.level();
    return entry;
  }

  /// A call inside a `--primitive` call is not counted, but still triggers its notes.
  void meet_call(Procedure& procedure) {
    const std::span<const Value> arguments =
        machine_.stack().operands(machine_.depth()).subspan(machine_.report().first_operand);
    if (is_counted(procedure)) {
      enter(procedure, arguments);
    } else if (target_ && target_->pattern->matches(procedure.name(), arguments)) {
      file_state_.has_primitive_match = true;
    }
    file_state_.notes.meet(procedure.name(), arguments, *machine_.report().bound, shown_notes(),
                           may_repeat_notes());
  }

  void enter(Procedure& procedure, std::span<const Value> arguments) {
    const Code& call = *machine_.redex().code;
    const bool is_callback =
        procedure.name().empty() && (!call.place.source || call[0].tag == Code::Tag::Constant);
    const SurveyedCall& entry = push(is_callback ? Callee::Callback : Callee::Own);
    if (target_ && position_ == ShownPart::Before) seek(procedure.name(), arguments);
    if (position_ != ShownPart::Within) return;
    survey_.calls += is_callback ? 0 : 1;
    survey_.deepest =
        std::max(survey_.deepest, entry.nesting - std::min(entry.nesting, outer_nesting_));
    if (steps_.explains()) return introduce(procedure);
    if (const auto* named = as<Named>(&procedure)) note_definition(*named->cell);
  }

  /// The first procedure's purpose opens the film. A later one's is said at its first call.
  void introduce(Procedure& procedure) {
    Introductions& introductions = *file_state_.introductions;
    std::vector<OpeningLine> lines = introductions.of_procedure(&procedure);
    if (survey_.calls > 1) {
      for (OpeningLine& line : lines)
        notes_.captions.push_back(as_explanation(std::move(line.caption)));
      return;
    }
    const std::shared_ptr<const Term> definition = introductions.definition_of(&procedure);
    if (definition && file_state_.signature_counts.meet({.key = procedure_key(&procedure)}) == 0)
      survey_.definitions = {*definition};
    std::ranges::move(introductions.of_constants(*steps_.focus_plan), std::back_inserter(lines));
    std::ranges::move(lines, std::back_inserter(survey_.introduction));
  }

  void seek(std::string_view name, std::span<const Value> arguments) {
    if (!target_->pattern->matches(name, arguments) || ++file_state_.sought_calls != target_->nth)
      return;
    target_->level = calls_.level();
    survey_.followed = quote(read_back(interpreter_, machine_.innermost()).term);
    if (treatment_.rule.is(Rule::Kind::Event))
      interpreter_.warn({}, one_step_warning("--from", name));
    begin_shown_part();
    outer_nesting_ = std::max<std::size_t>(innermost().nesting, 1) - 1;
  }

  void note_definition(Cell& cell) {
    if (!options_.lecture || cell.scope != Cell::Scope::Global ||
        survey_.definitions.size() == kMostDefinitions ||
        file_state_.signature_counts.meet({.key = cell.id}) > 0)
      return;
    try {
      survey_.definitions.push_back(read_back_definition(interpreter_, cell).term);
    } catch (const LimitError&) {
      return;  // The opening can do without a definition that is too large to show.
    }
  }

  void delivered(std::size_t depth, Value value) override {
    invisible_steps_.delivered(depth, value);
    for (; calls_.ends_top(depth); calls_.pop()) {
      if (log_.has_none_kept_from(calls_.top().unkept_from))
        returned_from_ = calls_.top().unkept_from;
      if (!target_ || target_->level != calls_.level() || position_ != ShownPart::Within ||
          survey_.is_abandoned || std::exchange(survey_.has_returned, true))
        continue;
      if (value->type != Type::Unspecified) survey_.returned = phrase_of_value(value, interpreter_);
    }
    draft_.lowest_level = std::min(draft_.lowest_level, calls_.level());
    draft_.tally.least_waiting = std::min(draft_.tally.least_waiting, innermost().waiting);
  }

  void end_step() {
    draft_.range.number = ++number_;
    draft_.tally.steps = 1;
    if (position_ == ShownPart::Within) record();
    // As in the call log, reductions that make no step are counted with the next step.
    draft_.tally = {.waiting_at_start = innermost().waiting, .least_waiting = innermost().waiting};
    last_end_ = draft_.range.end;
    boundary_.start_next_step();
    has_moved_ = false;
    resumes_ = false;
    explained_ = {};
    settle_returns();
    if (position_ == ShownPart::Before && !target_ && number_ == steps_.first) begin_shown_part();
  }

  void record() {
    StepSignature signature = boundary_.has_main() ? main_ : StepSignature{};
    if (steps_.explains())
      signature = explained_.signature(signature, resumes_ || draft_.returns());
    draft_.has_effect = explained_.has_effect();
    draft_.has_notes = !notes_.captions.empty();
    if (draft_.has_notes) survey_.notes[number_] = std::exchange(notes_, {});
    survey_.last = number_;
    if (!options_.lecture) return;
    draft_.action = signature.action;
    draft_.letters = signature.letters;
    draft_.is_library = signature.is_library;
    draft_.times_seen = file_state_.signature_counts.meet(signature);
    if (draft_.starts_call_or_round() || draft_.action == StepSummary::Action::Choice)
      draft_.path = std::uint64_t{1} << (signature.key % 64);
    const bool is_new = draft_.times_seen < (draft_.is_library ? 1 : file_state_.repeats);
    if (is_new) last_new_step_ = number_;
    const bool has_effect = draft_.action == StepSummary::Action::Effect || draft_.has_effect;
    draft_.is_kept = is_new || draft_.has_notes || draft_.is_decisive || draft_.is_deepest ||
                     (has_effect && ++effects_ <= kMostKeptEffects);
    log_.add(draft_);
  }

  void settle_returns() {
    const std::size_t entry = std::exchange(returned_from_, kNoStep);
    if (position_ != ShownPart::Within) return;
    log_.fold_call(entry);
    if (number_ >= last_asked_ || survey_.has_returned || survey_.is_abandoned)
      position_ = ShownPart::After;
  }

  void begin_shown_part() {
    if (number_ > 0) survey_.skipped = {.end = last_end_, .number = number_};
    survey_.last = number_;
    last_asked_ = steps_.last;
    if (!options_.lecture || steps_.max_steps)
      last_asked_ = std::min(last_asked_, number_ + steps_.limit());
    position_ = number_ < last_asked_ ? ShownPart::Within : ShownPart::After;
  }

  bool is_in_check() const {
    return is_check(code_, env_) ||
           std::ranges::any_of(machine_.stack().frames,
                               [](const Frame& frame) { return is_check(*frame.code, frame.env); });
  }

  Survey conclude() {
    survey_.is_found = !target_ || target_->level.has_value();
    if (position_ == ShownPart::Before && !target_) begin_shown_part();
    survey_.steps = number_;
    if (survey_.last < number_) {
      survey_.end = Survey::End::AsAsked;
    } else if (!survey_.limit_message.empty()) {
      survey_.end = Survey::End::Endless;
      log_.cut_after(last_new_step_);
      if (options_.lecture && is_in_check())
        survey_.endless_check = {Ending::Outcome::Error,
                                 "the check did not pass: " + survey_.limit_message, code_.place};
    }
    survey_.machine_steps = machine_.steps();
    survey_.summaries = log_.take();
    if (survey_.end == Survey::End::Complete && !survey_.summaries.empty())
      survey_.summaries.back().tally.add(draft_.tally);
    const bool has_value =
        machine_.done() && !is_any<Type::Unspecified, Type::Definition>(machine_.value());
    survey_.has_value =
        survey_.has_returned ? survey_.returned.has_value() : has_value || !machine_.done();
    survey_.opening = file_state_.notes.at_start();
    survey_.closing = file_state_.notes.at_end(
        target_     ? survey_.returned
        : has_value ? std::optional(phrase_of_value(machine_.value(), interpreter_))
                    : std::nullopt);
    survey_.unused_notes = file_state_.notes.unused();
    return std::move(survey_);
  }

  Interpreter& interpreter_;
  const Code& code_;
  Environment* env_;
  const RunOptions& options_;
  const StepChoice& steps_ = options_.steps;
  FileSurveyState& file_state_;
  Machine machine_;
  StepPolicy policy_{steps_};
  Fuel fuel_{interpreter_.total_fuel()};
  InvisibleStepCheck invisible_steps_{machine_};
  std::optional<Illustrator> illustrator_;  ///< For the values in notes.
  std::optional<FromTarget> target_;
  CallStack<SurveyedCall> calls_;
  SummaryLog log_;
  Survey survey_;

  // The reduction that is being made.
  Treatment treatment_;
  StepSignature fired_;
  bool is_first_firing_ = false;

  // The step that is being put together.
  StepBoundary boundary_{steps_.only_calls};
  StepSummary draft_;
  StepSignature main_;
  NoteCaptions notes_;
  ExplainedSignature explained_;
  bool resumes_ = false;    ///< The main reduction uses the value of a shown call.
  bool has_moved_ = false;  ///< A hidden reduction has changed the term.
  /// The step that entered the outermost call which has now returned and has no kept step.
  std::size_t returned_from_ = kNoStep;

  std::uint64_t reductions_ = 0;
  std::uint64_t last_end_ = 0;  ///< The number of reductions at the end of the last step.
  std::size_t number_ = 0;
  ShownPart position_ = ShownPart::Before;
  std::size_t last_asked_ = SIZE_MAX;
  std::size_t outer_nesting_ = 0;  ///< The number of calls around the `--from` call.
  std::size_t last_new_step_ = 0;
  std::size_t effects_ = 0;
};

}  // namespace

std::uint32_t repeats_for(const LectureBudget& budget) {
  // Every lecture shows a step twice, so that a pattern can be seen. A long one has time for more.
  constexpr double kSecondsForARepeat = 60;
  return static_cast<std::uint32_t>(std::max(2.0, budget.seconds / kSecondsForARepeat));
}

Survey survey_run(Interpreter& interpreter, const Code& code, Environment* env,
                  const RunOptions& options, FileSurveyState& file_state) {
  apply_trace_settings({.steps = options.steps, .is_surveyed = true}, interpreter);
  file_state.notes.update(interpreter);
  return Surveyor(interpreter, code, env, options, file_state).run();
}

}  // namespace grasp
