#include "lecture/note_matcher.h"

#include <fmt/format.h>

#include "stepper/readback/readback_term.h"
#include "stepper/watching/content.h"
#include "syntax/unicode.h"
#include "trace/phrasing.h"

namespace grasp {
namespace {

Value parameter_named(std::string_view name, const Environment& scope) {
  for (const Binding& binding : scope.bindings) {
    if (binding.id.name->text != name) continue;
    const auto* cell = as<Cell>(binding.meaning);
    return cell != nullptr ? cell->value : binding.meaning;
  }
  return nullptr;
}

}  // namespace

Phrase phrase_of_value(Value value, Interpreter& interpreter) {
  try {
    Term term = read_back(interpreter, value).term;
    term.nodes[0].drawing = interpreter.display().drawing_of(value);
    return quote(term);
  } catch (const LimitError&) {
    return {brief_content(value, interpreter.runtime().dialect).text, true};
  }
}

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
    entry.pattern.emplace(when, note.env);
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
    if (!note.pattern || !note.pattern->matches(name, arguments)) continue;
    ++note.calls;
    const bool is_due =
        note.options.each ? note.calls >= note.options.nth : note.calls == note.options.nth;
    if (!is_due || notes == nullptr || (note.was_said && !may_repeat)) continue;
    const auto argument = [&](std::string_view blank) {
      Value value = parameter_named(blank, scope);
      return value != nullptr ? std::optional(phrase_of_value(value, *interpreter_)) : std::nullopt;
    };
    say(note, argument, *notes);
  }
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
    if (!note.pattern || note.calls >= note.options.nth) continue;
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
