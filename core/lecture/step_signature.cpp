#include "lecture/step_signature.h"

#include <algorithm>

#include "eval/rules/tables.h"
#include "stepper/explaining/taken_branch.h"
#include "stepper/focus.h"
#include "stepper/readback/readback_term.h"
#include "stepper/watching/frames.h"

namespace grasp {
namespace {

/// Code that a program makes as it runs could give new signatures for ever. Beyond this limit,
/// which is far more than a lecture can show, a new signature counts as long familiar.
constexpr std::size_t kMostSignatures = 20'000;

/// FNV-1a, a word at a time. A key must not depend on addresses, or plans would vary from run to
/// run.
std::uint64_t mixed(std::uint64_t key, std::uint64_t word) {
  key = (key ^ word) * 0x100000001b3;
  return key ^ (key >> 29U);
}

std::uint64_t mixed(std::uint64_t key, const Place& place) {
  return place.source ? mixed(mixed(key, place.offset), place.source->text.size()) : key;
}

/// A text's length and three of its bytes are enough to distinguish the caption templates or names
/// that occur at one place.
std::uint64_t mixed(std::uint64_t key, std::string_view text) {
  if (text.empty()) return key;
  const auto byte = [&](std::size_t at) {
    return std::uint64_t{static_cast<unsigned char>(text[at])};
  };
  return mixed(key, text.size() << 24U | byte(0) << 16U | byte(text.size() / 2) << 8U |
                        byte(text.size() - 1));
}

StepSummary::Action action_of(const Machine& machine, const Treatment& treatment) {
  using enum StepSummary::Action;
  const RuleReport& report = machine.report();
  const Result& result = machine.result();
  const Frame& redex = machine.redex();
  if (treatment.opaque) return Other;
  if (is_own_procedure(procedure_entered(machine)) || is_traversal(treatment)) return Call;
  if (report.event == RuleReport::Event::Key) return Effect;
  if (treatment.rule.is(Rule::Kind::Round) || treatment.rule.is(Rule::Kind::Event)) return Round;
  if (redex.form->keyword == "and" || redex.form->keyword == "or") return Test;
  if (redex.form->group == "conditionals") {
    const bool goes_on =
        result.code != nullptr && occurrence_id(*result.code) == occurrence_id(*redex.code);
    return goes_on ? Drop : Choice;
  }
  if (redex.form->group == "sequences" || report.caption_template == "End the line") return Filler;
  const auto* primitive =
      machine.callee() != nullptr ? as<Primitive>(unnamed(machine.callee())) : nullptr;
  if (report.written != nullptr ||
      (primitive != nullptr && primitive->effect == grasp::Effect::Output))
    return Effect;
  return as<Boolean>(result.value) != nullptr ? Test : Other;
}

}  // namespace

bool is_traversal(const Treatment& treatment) {
  const std::string_view rule = treatment.rule.name;
  return rule == "map" || rule == "filter" || rule == "fold" || rule == "for-each";
}

StepSignature signature_of(const Machine& machine, const Treatment& treatment,
                           bool within_library) {
  using enum StepSummary::Action;
  // About the length of "n = 9" and the words that join it to a caption.
  constexpr std::size_t kLettersInBinding = 8;
  const RuleReport& report = machine.report();
  const Result& result = machine.result();
  const Code& code = *machine.redex().code;
  const StepSummary::Action action = action_of(machine, treatment);
  const std::size_t letters =
      treatment.opaque ? 4 * kLettersInBinding
                       : report.caption_template.size() + kLettersInBinding * report.bound_count;
  std::uint64_t key = mixed(0xcbf29ce484222325, static_cast<std::uint64_t>(action));
  if (action == Filler) return {action, key, letters};
  if (is_traversal(treatment))
    return {action, mixed(key, treatment.rule.name), letters + 2 * kLettersInBinding, true};
  if (action == Call)
    return {action, mixed(key, as<Closure>(unnamed(procedure_entered(machine)))->code->place),
            letters};
  key = mixed(mixed(key, within_library ? Place{} : code.place), report.caption_template);
  if (Value callee = machine.callee(); callee != nullptr && is_procedure(callee))
    key = mixed(key, static_cast<Procedure*>(callee)->name());
  if (action == Test || action == Drop || action == Choice) key = mixed(key, code.size());
  if (action == Choice && result.code != nullptr && !within_library)
    key = mixed(key, result.code->place);
  return {action, key, letters, within_library};
}

std::uint32_t SignatureCounts::meet(const StepSignature& signature) {
  if (counts_.size() >= kMostSignatures && !counts_.contains(signature.key)) return UINT32_MAX;
  return counts_[signature.key]++;
}

void ExplainedSignature::add(const Machine& machine, const FocusPlan& plan) {
  const Frame& redex = machine.redex();
  has_effect_ = has_effect_ || has_mutated(machine) || is_output_call(machine);
  if (machine.result().context != nullptr || is_amb_choice(redex)) {
    key_ = mixed(key_, redex.code->place);
    decides_ = true;
  }
  if (redex.form->group != "conditionals" || !is_in_focus(plan, redex)) return;
  if (const std::optional<TakenBranch> branch = taken_branch(machine)) {
    key_ = mixed(mixed(key_, (branch->clause != nullptr ? branch->clause : branch->test)->place),
                 std::uint64_t{branch->holds});
    decides_ = true;
  }
}

StepSignature ExplainedSignature::signature(const StepSignature& main, bool has_news) const {
  using enum StepSummary::Action;
  // A typical caption, such as "n is 3, so (<= n 1) is false: it needs (! (- n 1))", and a clause.
  constexpr std::size_t kLettersInExplanation = 64;
  const StepSummary::Action action = main.action == Call || main.action == Round ? main.action
                                     : has_effect_                               ? Effect
                                     : decides_                                  ? Choice
                                     : has_news                                  ? Other
                                                                                 : Filler;
  return {action, mixed(main.key, key_), kLettersInExplanation};
}

}  // namespace grasp
