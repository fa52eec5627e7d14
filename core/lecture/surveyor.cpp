#include "lecture/surveyor.h"

#include <algorithm>

#include "eval/datum.h"
#include "lecture/builder_check.h"
#include "lecture/call_stack.h"
#include "lecture/stint_log.h"
#include "program/checks.h"
#include "stepper/drawing/illustrator.h"
#include "stepper/readback/readback_term.h"
#include "stepper/watching/content.h"
#include "stepper/watching/frames.h"
#include "syntax/decoding/decode.h"
#include "syntax/reading/reader.h"
#include "trace/phrasing.h"

namespace grasp {
namespace {

constexpr std::size_t kMostDefinitions = 6;
constexpr std::size_t kMostKeptEffects = 40;
constexpr std::size_t kMostRemarksInLecture = 200;
/// A limit that is met sooner, as by a number that is squared each round, is an error to be shown.
constexpr std::size_t kLeastEndlessSteps = 1000;

/// The call that `--from` names.
struct Quest {
  Quest(const std::string& text, Environment* env) {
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
  std::optional<std::size_t> level;  ///< Of the call, once it has come.
};

/// A step is put together in the Merger's three stages: see merger.h.
class Surveyor final : Observer {
 public:
  Surveyor(Interpreter& interpreter, const Code& code, Environment* env, const Direction& direction,
           Course& course)
      : interpreter_(interpreter),
        code_(code),
        env_(env),
        direction_(direction),
        course_(course),
        machine_(interpreter, interpreter.prepare(code), env) {
    if (!direction.from.empty()) quest_.emplace(direction.from, env);
    if (!course.notebook.empty() && !direction.text_only)
      illustrator_.emplace(interpreter, direction.draw);
    if (!quest_ && direction.first == 0) begin_range();
    machine_.set_observer(this);
  }

  Survey run() {
    try {
      while (!machine_.done()) reduce();
    } catch (const SchemeError& error) {
      survey_.error = {Ending::Outcome::Error, error.what(), machine_.place()};
    } catch (const FuelError& error) {
      survey_.obstacle = error.what();
    } catch (const LimitError& error) {
      if (number_ < kLeastEndlessSteps) {
        survey_.error = {Ending::Outcome::Error, error.what(), machine_.place()};
      } else {
        survey_.obstacle = error.what();
      }
    }
    if (stage_ != Stage::Empty) end_step();
    return conclude();
  }

 private:
  enum class Stage : std::uint8_t { Empty, Leading, Told };
  enum class Range : std::uint8_t { Before, Within, After };

  void reduce() {
    treatment_ = director_.treatment(machine_);
    const bool leads_on_its_own = direction_.only_calls && stage_ == Stage::Leading && has_moved_;
    if (!treatment_.hidden && (stage_ == Stage::Told || leads_on_its_own)) end_step();
    if (stage_ == Stage::Empty)
      draft_ = {.stride = {reductions_},
                .tally = draft_.tally,
                .inside = calls_.level(),
                .lowest = calls_.level()};
    const std::size_t depth = machine_.depth();
    fire(depth);
    const bool is_invisible =
        (!treatment_.hidden || stage_ != Stage::Told) && builders_.was_invisible();
    if (treatment_.hidden || is_invisible) return pass(is_invisible);
    stage_ = Stage::Told;
    draft_.stride.main = reductions_ - 1;
    draft_.depth = depth;
    main_ = fired_;
  }

  void fire(std::size_t depth) {
    director_.take(machine_, treatment_);
    builders_.before(treatment_);
    machine_.watch_returns();
    is_first_firing_ = true;
    do {
      fuel_.spend();
      machine_.step();
      is_first_firing_ = false;
    } while (is_under_way(machine_, treatment_, depth));
    draft_.stride.end = ++reductions_;
    interpreter_.runtime().console.clear();
  }

  /// Takes in a reduction that is not the main one.
  void pass(bool is_invisible) {
    if (stage_ == Stage::Empty && !treatment_.hidden) {
      // The state already looked like this after the last step, so that is where a call returned.
      if (range_ == Range::Within) log_.lower(draft_.lowest);
      return settle_returns();
    }
    if (stage_ == Stage::Empty) stage_ = Stage::Leading;
    has_moved_ = has_moved_ || !is_invisible;
  }

  void fired() override {
    if (is_first_firing_ && !treatment_.hidden) {
      fired_ = occasion_of(machine_, treatment_, !calls_.empty() && calls_.top().is_library);
      draft_.owner = calls_.empty() ? 0 : calls_.top().step;
    }
    if (is_first_firing_) count_round();
    if (const Continuation* context = machine_.report().captured) calls_.remember(*context);
    if (const Result& result = machine_.result(); result.context != nullptr) jump(result);
    if (Value procedure = procedure_entered(machine_); is_own_procedure(procedure))
      meet_call(*static_cast<Procedure*>(procedure));
    if (is_first_firing_ && is_traversal(treatment_)) push(CallStack::Callee::Library);
  }

  void count_round() {
    if (treatment_.rule.is(Rule::Kind::Round)) ++draft_.tally.rounds;
    if (treatment_.rule.is(Rule::Kind::Event)) ++draft_.tally.events;
    if (machine_.report().event == RuleReport::Event::Tick) ++draft_.tally.ticks;
  }

  void jump(const Result& result) {
    const std::size_t kept = calls_.jump(*result.context, result.depth);
    draft_.lowest = std::min(draft_.lowest, kept);
    draft_.tally.level_after_jump = std::min(draft_.tally.level_after_jump, kept);
    if (machine_.has_backtracked()) ++draft_.tally.dead_ends;
    // A call that is one step is news again when it first fails.
    if (treatment_.opaque && machine_.has_backtracked()) fired_.key = ~fired_.key;
    if (range_ == Range::Within && quest_ && kept < quest_->level && !survey_.has_returned)
      survey_.is_abandoned = true;
  }

  CallStack::Entry& push(CallStack::Callee callee) {
    CallStack::Entry& entry = calls_.enter(machine_.depth(), callee);
    if (callee == CallStack::Callee::Own) ++draft_.tally.calls;
    if (callee == CallStack::Callee::Callback) ++draft_.tally.callbacks;
    if (!is_first_firing_ || treatment_.hidden) return entry;
    entry.step = number_ + 1;
    if (stage_ == Stage::Empty && !log_.is_plain_from(entry.plain_from))
      entry.plain_from = entry.step;
    draft_.inside = draft_.lowest = calls_.level();
    return entry;
  }

  /// A call within one of `--primitive` is not counted, but it still has its notes.
  void meet_call(Procedure& procedure) {
    const std::span<const Value> arguments =
        machine_.stack().operands(machine_.depth()).subspan(machine_.report().first_operand);
    if (!treatment_.opaque || direction_.primitives.empty()) {
      enter(procedure, arguments);
    } else if (quest_ && quest_->pattern->matches(procedure.name(), arguments)) {
      course_.has_sealed_match = true;
    }
    const bool has_room = survey_.remarks.size() <
                          (direction_.lecture ? kMostRemarksInLecture : direction_.max_steps);
    course_.notebook.meet(procedure.name(), arguments, *machine_.report().bound,
                          range_ == Range::Within ? &remarks_ : nullptr, has_room);
  }

  void enter(Procedure& procedure, std::span<const Value> arguments) {
    const Code& call = *machine_.redex().code;
    const bool is_callback =
        procedure.name().empty() && (!call.place.source || call[0].tag == Code::Tag::Constant);
    const CallStack::Entry& entry =
        push(is_callback ? CallStack::Callee::Callback : CallStack::Callee::Own);
    if (quest_ && range_ == Range::Before) seek(procedure.name(), arguments);
    if (range_ != Range::Within) return;
    survey_.calls += is_callback ? 0 : 1;
    survey_.deepest =
        std::max(survey_.deepest, entry.nesting - std::min(entry.nesting, outer_nesting_));
    if (const auto* named = as<Named>(&procedure)) note_definition(*named->cell);
  }

  void seek(std::string_view name, std::span<const Value> arguments) {
    if (!quest_->pattern->matches(name, arguments) || ++course_.sought_calls != quest_->nth) return;
    quest_->level = calls_.level();
    survey_.followed = quote(read_back(interpreter_, machine_.innermost()).term);
    if (treatment_.rule.is(Rule::Kind::Event))
      interpreter_.warn({}, one_step_warning("--from", name));
    begin_range();
    outer_nesting_ = std::max<std::size_t>(calls_.nesting(), 1) - 1;
  }

  void note_definition(Cell& cell) {
    if (!direction_.lecture || cell.scope != Cell::Scope::Global ||
        survey_.definitions.size() == kMostDefinitions ||
        course_.familiarity.meet({.key = cell.id}) > 0)
      return;
    try {
      survey_.definitions.push_back(read_back_definition(interpreter_, cell).term);
    } catch (const LimitError&) {
      return;  // The opening can do without it.
    }
  }

  void delivered(std::size_t depth, Value value) override {
    builders_.delivered(depth, value);
    for (; calls_.returns_at(depth); calls_.pop()) {
      if (log_.is_plain_from(calls_.top().plain_from)) returned_from_ = calls_.top().plain_from;
      if (!quest_ || quest_->level != calls_.level() || range_ != Range::Within ||
          survey_.is_abandoned || std::exchange(survey_.has_returned, true))
        continue;
      if (value->type != Type::Unspecified) survey_.returned = phrase_of_value(value, interpreter_);
    }
    draft_.lowest = std::min(draft_.lowest, calls_.level());
    draft_.tally.least_waiting = std::min(draft_.tally.least_waiting, calls_.waiting());
  }

  void end_step() {
    draft_.stride.number = ++number_;
    draft_.tally.steps = 1;
    if (range_ == Range::Within) record();
    // As in the call log, what reductions do that are no step counts for the step after them.
    draft_.tally = {.waiting_at_start = calls_.waiting(), .least_waiting = calls_.waiting()};
    last_end_ = draft_.stride.end;
    stage_ = Stage::Empty;
    has_moved_ = false;
    settle_returns();
    if (range_ == Range::Before && !quest_ && number_ == direction_.first) begin_range();
  }

  void record() {
    const Occasion occasion = stage_ == Stage::Told ? main_ : Occasion{};
    draft_.has_remarks = !remarks_.captions.empty();
    if (draft_.has_remarks) survey_.remarks[number_] = std::exchange(remarks_, {});
    survey_.last = number_;
    if (!direction_.lecture) return;
    draft_.act = occasion.act;
    draft_.letters = occasion.letters;
    draft_.is_library = occasion.is_library;
    draft_.met = course_.familiarity.meet(occasion);
    if (draft_.starts_round() || draft_.act == Stint::Act::Choice)
      draft_.path = std::uint64_t{1} << (occasion.key % 64);
    const bool is_news = draft_.met < (draft_.is_library ? 1 : repeats_);
    if (is_news) last_news_ = number_;
    draft_.is_kept = is_news || draft_.has_remarks ||
                     (draft_.act == Stint::Act::Effect && ++effects_ <= kMostKeptEffects);
    log_.add(draft_);
  }

  void settle_returns() {
    const std::size_t entry = std::exchange(returned_from_, CallStack::kNoStep);
    if (range_ != Range::Within) return;
    log_.fold_call(entry);
    if (number_ >= last_asked_ || survey_.has_returned || survey_.is_abandoned)
      range_ = Range::After;
  }

  void begin_range() {
    if (number_ > 0) survey_.skipped = {.end = last_end_, .number = number_};
    survey_.last = number_;
    last_asked_ = direction_.last;
    if (!direction_.lecture || direction_.has_max_steps)
      last_asked_ = std::min(last_asked_, number_ + direction_.max_steps);
    range_ = number_ < last_asked_ ? Range::Within : Range::After;
  }

  bool is_in_check() const {
    return is_check(code_, env_) ||
           std::ranges::any_of(machine_.stack().frames,
                               [](const Frame& frame) { return is_check(*frame.code, frame.env); });
  }

  Survey conclude() {
    survey_.is_found = !quest_ || quest_->level.has_value();
    if (range_ == Range::Before && !quest_) begin_range();
    survey_.steps = number_;
    if (survey_.last < number_) {
      survey_.end = Survey::End::AsAsked;
    } else if (!survey_.obstacle.empty()) {
      survey_.end = Survey::End::Endless;
      log_.cut_after(last_news_);
      if (direction_.lecture && is_in_check())
        survey_.endless_check = {Ending::Outcome::Error,
                                 "the check did not pass: " + survey_.obstacle, code_.place};
    }
    survey_.machine_steps = machine_.steps();
    survey_.stints = log_.take();
    if (survey_.end == Survey::End::Complete && !survey_.stints.empty())
      survey_.stints.back().tally.add(draft_.tally);
    const bool has_value =
        machine_.done() && !is_any<Type::Unspecified, Type::Definition>(machine_.value());
    survey_.has_value =
        survey_.has_returned ? survey_.returned.has_value() : has_value || !machine_.done();
    survey_.opening = course_.notebook.at_start();
    survey_.closing = course_.notebook.at_end(
        quest_      ? survey_.returned
        : has_value ? std::optional(phrase_of_value(machine_.value(), interpreter_))
                    : std::nullopt);
    survey_.idle_notes = course_.notebook.idle();
    return std::move(survey_);
  }

  Interpreter& interpreter_;
  const Code& code_;
  Environment* env_;
  const Direction& direction_;
  Course& course_;
  Machine machine_;
  Director director_{direction_};
  Fuel fuel_{interpreter_.total_fuel()};
  BuilderCheck builders_{machine_};
  std::optional<Illustrator> illustrator_;  ///< For the values in notes.
  std::optional<Quest> quest_;
  CallStack calls_;
  StintLog log_;
  Survey survey_;
  std::uint32_t repeats_ = repeats_for(direction_);

  // The reduction that is being made.
  Treatment treatment_;
  Occasion fired_;
  bool is_first_firing_ = false;

  // The step that is being put together.
  Stage stage_ = Stage::Empty;
  Stint draft_;
  Occasion main_;
  Remarks remarks_;
  bool has_moved_ = false;  ///< By a hidden reduction.
  std::size_t returned_from_ =
      CallStack::kNoStep;  ///< The entry of the outermost plain call that it ends.

  std::uint64_t reductions_ = 0;
  std::uint64_t last_end_ = 0;  ///< The reductions up to the last step.
  std::size_t number_ = 0;
  Range range_ = Range::Before;
  std::size_t last_asked_ = SIZE_MAX;
  std::size_t outer_nesting_ = 0;  ///< Of the calls around the one that is followed.
  std::size_t last_news_ = 0;
  std::size_t effects_ = 0;
};

}  // namespace

std::uint32_t repeats_for(const Direction& direction) {
  constexpr double kSecondsForARepeat = 60;
  return static_cast<std::uint32_t>(std::max(2.0, direction.budget / kSecondsForARepeat));
}

Survey survey_run(Interpreter& interpreter, const Code& code, Environment* env,
                  const Direction& direction, Course& course) {
  apply_direction(direction, interpreter);
  interpreter.set_batches_calls(false);
  course.notebook.update(interpreter);
  return Surveyor(interpreter, code, env, direction, course).run();
}

}  // namespace grasp
