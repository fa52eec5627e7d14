#include "lecture/note_matcher.h"

#include <fmt/format.h>

#include "stepper/caption.h"
#include "stepper/explaining/taken_branch.h"
#include "stepper/watching/content.h"
#include "stepper/watching/frames.h"
#include "syntax/unicode.h"
#include "trace/phrasing.h"

namespace grasp {
namespace {

/// The value of the innermost local variable of that name, or null.
Value variable_named(std::string_view name, const Environment* scope) {
  for (; !scope->is_top_level; scope = scope->parent) {
    for (std::size_t i = 0; i < scope->bindings.size(); ++i) {
      const std::optional<Variable> variable = variable_at(*scope, i);
      if (variable && variable->name->text == name) return variable->value;
    }
  }
  return nullptr;
}

bool is_inside_procedure(std::string_view name, const Environment* env) {
  for (; !env->is_top_level; env = env->parent) {
    if (const auto* named = as<Named>(env->owner); named != nullptr && named->name() == name)
      return true;
  }
  return false;
}

std::string text_of_code(const Code& code) {
  std::string text;
  spell_code(code, nullptr, {}, text);
  return text;
}

/// `(clause f test)`, unless the program has a procedure named `clause`, whose call that is.
bool names_clause(const Code& when, Environment* env) {
  return when.size() == 3 && when[0].is_named("clause") && when[1].is_identifier() &&
         meaning_of(when[0], env) == nullptr;
}

}  // namespace

void NoteMatcher::update(Interpreter& interpreter) {
  interpreter_ = &interpreter;
  while (notes_.size() < interpreter.annotations().notes().size())
    read(interpreter.annotations().notes()[notes_.size()]);
}

void NoteMatcher::read(const Annotation& note) {
  const Code& form = *note.form;
  const Code& when = form[1];
  Entry& entry = notes_.emplace_back();
  entry.place = form.place;
  entry.text = to_utf8(as<String>(form[2].datum)->text);
  if (when.size() != 2 || !when[0].is_named("quote")) {
    entry.options = read_options(form.from(3), {"nth:", "each:", "replace:"});
    if (!names_clause(when, note.env)) return void(entry.pattern.emplace(when, note.env));
    entry.when = When::Clause;
    entry.procedure = when[1].id.name->text;
    entry.label = text_of_code(when[2]);
    return;
  }
  if (!when[1].is_named("start") && !when[1].is_named("end"))
    throw SourceError(when.place,
                      "a Note is for 'start, 'end, a procedure's name or a call such as (fib 2)");
  entry.when = when[1].is_named("start") ? When::Start : When::End;
  entry.options = read_options(form.from(3), {"replace:"});
}

void NoteMatcher::meet(std::string_view name, std::span<const Value> arguments, Environment& scope,
                       NoteCaptions* notes, bool may_repeat) {
  for (Entry& note : notes_) {
    if (note.pattern && note.pattern->matches(name, arguments))
      count(note, scope, notes, may_repeat);
  }
}

void NoteMatcher::meet_clause(const Machine& machine, NoteCaptions* notes, bool may_repeat) {
  const std::optional<TakenBranch> branch = taken_branch(machine);
  if (!branch || branch->label == nullptr) return;
  Environment* scope = machine.result().env != nullptr ? machine.result().env : machine.redex().env;
  for (Entry& note : notes_) {
    if (note.when == When::Clause && is_inside_procedure(note.procedure, scope) &&
        text_of_code(*branch->label) == note.label)
      count(note, *scope, notes, may_repeat);
  }
}

void NoteMatcher::count(Entry& note, Environment& scope, NoteCaptions* notes, bool may_repeat) {
  ++note.calls;
  const bool is_due =
      note.options.each ? note.calls >= note.options.nth : note.calls == note.options.nth;
  if (!is_due || notes == nullptr || (note.was_said && !may_repeat)) return;
  const auto variable = [&](std::string_view blank) {
    Value value = variable_named(blank, &scope);
    return value != nullptr ? std::optional(phrase_of_value(value, *interpreter_)) : std::nullopt;
  };
  say(note, variable, *notes);
}

NoteCaptions NoteMatcher::at_start() {
  NoteCaptions notes;
  for (Entry& note : notes_) {
    if (note.when == When::Start)
      say(
          note, [](std::string_view) { return std::nullopt; }, notes);
  }
  return notes;
}

NoteCaptions NoteMatcher::at_end(const std::optional<Phrase>& value) {
  NoteCaptions notes;
  for (Entry& note : notes_) {
    if (note.when == When::End)
      say(
          note,
          [&](std::string_view blank) {
            return blank == "value" ? std::optional(value.value_or(Phrase{"…"})) : std::nullopt;
          },
          notes);
  }
  return notes;
}

void NoteMatcher::say(Entry& note, const NoteBlanks& blanks, NoteCaptions& notes) {
  const bool is_first = !std::exchange(note.was_said, true);
  const auto blank = [&](std::string_view name) -> std::optional<Phrase> {
    if (std::optional<Phrase> value = blanks(name)) return value;
    // Braces around several words are prose, and get no warning.
    if (is_first && !name.empty() && name.find_first_of(" ,") == name.npos)
      interpreter_->warn(note.place, fmt::format("this Note has no value for {{{}}}", name));
    return std::nullopt;
  };
  const std::vector<Caption> captions = captions_of_note(note.text, blank);
  notes.captions.insert(notes.captions.end(), captions.begin(), captions.end());
  notes.replace |= note.options.replaces && !captions.empty();
  notes.are_first |= is_first;
}

std::vector<std::pair<Place, std::string>> NoteMatcher::unused() const {
  std::vector<std::pair<Place, std::string>> warnings;
  for (const Entry& note : notes_) {
    if (note.calls >= note.options.nth) continue;
    if (note.when == When::Clause) {
      const std::string_view cause = note.calls == 0 ? "{} never takes the clause for {}"
                                                     : "{} takes the clause for {} too few times";
      warnings.emplace_back(note.place,
                            "this Note is never shown: " +
                                fmt::format(fmt::runtime(cause), note.procedure, note.label));
    }
    if (!note.pattern) continue;
    const std::string count =
        note.calls == 0 ? "no call"
                        : fmt::format("only {} call{}", note.calls, note.calls == 1 ? "" : "s");
    warnings.emplace_back(note.place,
                          fmt::format("this Note is never shown: the run makes {} of {}", count,
                                      note.pattern->text()));
  }
  return warnings;
}

}  // namespace grasp
