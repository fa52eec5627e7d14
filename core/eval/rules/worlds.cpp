// big-bang, which is shown as its world and its scene, with a step for each event. What the events
// are and do is in program/dialects/2htdp/universe.scm.
#include <algorithm>

#include "eval/datum.h"
#include "eval/interpreter.h"
#include "eval/rules/rewriting.h"
#include "eval/rules/rows.h"
#include "eval/rules/tables.h"
#include "runtime/primitives/arguments.h"
#include "runtime/primitives/results.h"
#include "syntax/unicode.h"
#include "words/wording.h"

namespace grasp {
namespace {

constexpr std::string_view kStarter = "%first-moment";
constexpr Rule kEventRule{"big-bang", Rule::Kind::Event};

// Shows a moment of the world, which is a list. If the world has stopped, the list holds only the
// last world. Otherwise it holds the kind of the next event, its caption, a thunk for the next
// moment, the world, and the scene if there is one.
Result show_world_state(const Redex& redex);
constexpr Form kAwaitMoment = hidden_frame_form(show_world_state);

/// The environment's `owner` is the current moment.
Result next_world_state(const Redex& redex) {
  const std::vector<Value> moment = *elements_of(redex.env->owner);
  const std::string& kind = as<Symbol>(moment[0])->value->text;
  redex.report.event = kind == "tick"  ? RuleReport::Event::Tick
                       : kind == "key" ? RuleReport::Event::Key
                                       : RuleReport::Event::Other;
  redex.report.caption_text = as<String>(moment[1]);
  const Code* next = combination(redex, {constant(moment[2])});
  return become(with_hidden_frame(kAwaitMoment, next, redex.env->parent), redex.env->parent);
}

constexpr Form kMoment{.keyword = "big-bang",
                       .rule = kEventRule,
                       .fits = has_items<2>,
                       .open = [](Frame& frame) { frame.count = frame.code->size() > 2 ? 2 : 1; },
                       .operand = items_from<1>,
                       .contract = next_world_state};

Result show_world_state(const Redex& redex) {
  const std::vector<Value> moment =
      elements_of(redex.values[0]).value_or(std::vector{redex.values[0]});
  if (moment.size() == 1) return yield(moment[0]);
  std::vector<Item> items{{keyword_code(kMoment)}};
  for (Value shown : std::span(moment).subspan(3)) items.push_back({constant(shown)});
  auto* env = make<Environment>(redex.env);
  env->owner = redex.values[0];
  return become(list_code(std::move(items), redex.code.inner->place), env);
}

bool fits_big_bang(const Code& code) {
  return code.size() >= 2 && std::ranges::all_of(code.from(2), [](const Item& clause) {
           return clause->is_proper() && clause->size() >= 2 && (*clause)[0].is_identifier();
         });
}

Result start_world(const Redex& redex) {
  std::vector<const Code*> parts{library_code(redex, kStarter), constant(redex.values[0])};
  for (const Item& clause : redex.code.from(2)) {
    std::vector<const Code*> fields{library_code(redex, "list"), constant(datum_of((*clause)[0]))};
    for (const Item& operand : clause->from(1)) fields.push_back(operand.code);
    parts.push_back(combination(redex, fields));
  }
  redex.set_caption("Start the world");
  return become(with_hidden_frame(kAwaitMoment, combination(redex, parts), redex.env), redex.env);
}

void scoping_big_bang(const Code& code, Scoping& scoping) {
  scoping.spells_code = true;
  scoping.add(code.items[1], Scoping::Use::Expression);
  for (const Item& clause : code.from(2)) scoping.expressions(clause->from(1));
}

constexpr Form kWorldForms[] = {{.keyword = "big-bang",
                                 .usage = "(big-bang world (clause expression ...) ...)",
                                 .rule = kEventRule,
                                 .fits = fits_big_bang,
                                 .open = takes<1>,
                                 .operand = items_from<1>,
                                 .contract = start_world,
                                 .scoping = scoping_big_bang}};

/// Registers the procedure that starts a world from a first state and the clauses, so that
/// `big-bang` finds it whatever the program imports.
Result set_starter(const Redex& redex) {
  redex.machine.interpreter().library().declare({intern(kStarter)}) = redex.values[1];
  return yield(unspecified());
}

Result tick_limit(const Redex& redex) {
  const std::optional<std::uint64_t>& ticks = redex.machine.interpreter().settings().ticks;
  return yield(ticks ? from_size(*ticks) : boolean(false));
}

/// The key presses, as a list of pairs of a tick and a key.
Result key_presses(const Redex& redex) {
  std::vector<Value> presses;
  for (const auto& [tick, key] : redex.machine.interpreter().settings().keys)
    presses.push_back(cons(from_size(tick), string_from_utf8(key)));
  return yield(list_of(presses));
}

Result warn_of_world(const Redex& redex) {
  redex.machine.interpreter().warn(redex.machine.place(), to_utf8(string_at(call_of(redex), 0)));
  return yield(unspecified());
}

/// A caption in the course's wording, with a text for its blank.
Result word_caption(const Redex& redex) {
  const Call call = call_of(redex);
  const std::string blank = call.args.size() > 1 ? to_utf8(string_at(call, 1)) : "";
  return yield(string_from_utf8(worded(to_utf8(string_at(call, 0)), {{"1", blank}})));
}

constexpr RewriterSpec kWorldRewriters[] = {
    {"%worded", {1, 2}, kPrimitiveRule, "", word_caption},
    {"%start-worlds-with", {1, 1}, kPrimitiveRule, "", set_starter},
    {"%tick-limit", {0, 0}, kPrimitiveRule, "", tick_limit},
    {"%key-presses", {0, 0}, kPrimitiveRule, "", key_presses},
    {"%warn", {1, 1}, kPrimitiveRule, "", warn_of_world}};

}  // namespace

std::span<const Form> world_forms() { return kWorldForms; }
std::span<const RewriterSpec> world_rewriters() { return kWorldRewriters; }

}  // namespace grasp
