#include "program/session.h"

#include "eval/rules/tables.h"
#include "eval/sandbox.h"
#include "program/library.h"
#include "runtime/images/image_value.h"
#include "runtime/text/write.h"

namespace grasp {

Session::Session(const Program& program, Warn warn, Aim aim)
    : interpreter_(program.settings, std::move(warn), make_library()),
      aim_(aim),
      companion_(program.companion) {
  Environment& library = interpreter_.library();
  load_prelude(interpreter_, library);
  if (program.extend) program.extend(library);
  if (program.file) {
    loader_.enter(program.file->name);
    forms_ = loader_.read(program.file);
  }
  if (companion_) read_all(companion_, program.settings.reading);
  if (!program.expression) {
    if (aim == Aim::Runs)
      nothing_to_show_ = program.file->name + " has no expression to show: give one with --expr";
    return;
  }
  shown_from_ = forms_.size();
  shows_last_ = true;
  for (const Code* form : loader_.read(program.expression)) forms_.push_back(form);
  if (forms_.size() == shown_from_) {
    throw SourceError({program.expression, 0}, "there is no expression here");
  }
}

const Code* Session::next_expression() {
  const Code* form = next_own_expression();
  if (!std::exchange(has_looked_ahead_, true)) take_later_notes();
  if (aim_ == Aim::Runs || shows_last_ || form == nullptr) run_companion();
  if (form != nullptr || companion_scenes_.empty()) return form;
  interpreter_.set_module(companion_top_);
  form = companion_scenes_.front();
  companion_scenes_.pop_front();
  interpreter_.adopt(*form);
  return form;
}

/// A note holds for the whole film, even if it is written below the expression.
void Session::take_later_notes() {
  TopLevel* top = interpreter_.top_level();
  for (const Code* form : std::span(forms_).subspan(next_)) {
    const Form& note = note_forms()[0];
    if (form->is_proper() && note.fits(*form) && is_keyword((*form)[0], top, note.keyword))
      interpreter_.annotations().add_note({form, top});
  }
}

void Session::run_companion() {
  if (!companion_) return;
  const SourcePtr source = std::exchange(companion_, nullptr);
  TopLevel& own = *interpreter_.top_level();
  {
    const Sandbox sandbox(interpreter_);
    companion_top_ = interpreter_.new_top_level(false, &own);
    const ModuleScope scope(*companion_top_);
    for (const Code* form : loader_.read(source)) {
      if (aim_ == Aim::Runs || loader_.is_declaration(*form)) {
        loader_.run_silently(form);
      } else if (!shows_last_) {
        companion_scenes_.push_back(form);
      }
    }
  }
  // An expression given with --expr may use the companion's names, unless they are already bound.
  if (!shows_last_) return;
  Exports offered = bindings_of(*companion_top_);
  std::erase_if(offered, [&](const auto& entry) {
    return static_cast<bool>(locate({intern(entry.first)}, &own));
  });
  import_into(own, offered);
}

const Code* Session::next_own_expression() {
  while (next_ < forms_.size()) {
    const Code* form = forms_[next_++];
    // The last form of --expr is shown even if it is a definition, which may take no step.
    if (shows_last_ && next_ == forms_.size()) return form;
    if (next_ > shown_from_ && splice(*form)) continue;
    if (next_ > shown_from_ && (!loader_.is_declaration(*form) || computes(*form))) {
      nothing_to_show_.clear();
      return form;
    }
    run_unseen(form);
  }
  if (!nothing_to_show_.empty()) throw SourceError({}, nothing_to_show_);
  return nullptr;
}

/// Queues the members of a group such as `begin` in place of the group, so that the expressions
/// among them are shown.
bool Session::splice(const Code& form) {
  const std::vector<const Code*> parts = loader_.members_of(form);
  forms_.insert(forms_.begin() + static_cast<std::ptrdiff_t>(next_), parts.begin(), parts.end());
  return !parts.empty();
}

bool Session::only_definitions_follow() {
  checked_ = std::max(checked_, next_);
  while (checked_ < forms_.size() && loader_.is_declaration(*forms_[checked_]) &&
         loader_.members_of(*forms_[checked_]).empty())
    ++checked_;
  return checked_ == forms_.size();
}

/// Whether a definition has steps to show, in a file that has no expression.
bool Session::computes(const Code& form) {
  Environment* top = interpreter_.top_level();
  if (nothing_to_show_.empty() && !shows_definitions_) return false;
  if (form.size() != 3 || !form[1].is_identifier() || !is_keyword(form[0], top, "define"))
    return false;
  if (!form[2].is_list() || classify(form[2], top).value != nullptr) return false;
  return shows_definitions_ = only_definitions_follow();
}

void Session::run_unseen(const Code* form) {
  std::string& console = interpreter_.runtime().console;
  console.clear();
  loader_.run_silently(form);
  if (loader_.is_definition(*form)) definition_output_ += console;
}

Ending Session::evaluate(const Code* form) {
  std::string& console = interpreter_.runtime().console;
  console.clear();
  Machine machine(interpreter_, interpreter_.prepare(*form), interpreter_.top_level());
  Ending ending;
  try {
    interpreter_.finish(machine);
    ending = ending_in_value(machine);
  } catch (const SchemeError& error) {
    ending = {Ending::Outcome::Error, error.what(), machine.place()};
  } catch (const FuelError& error) {
    // The error is reported at the form, since the place where the fuel ran out is arbitrary.
    ending = {Ending::Outcome::Error, error.what(), form->place};
  } catch (const LimitError& error) {
    ending = {Ending::Outcome::Error, error.what(), machine.place()};
  }
  ending.output = console;
  return ending;
}

Ending ending_in_value(const Machine& machine) {
  Value value = machine.value()->type == Type::Definition ? unspecified() : machine.value();
  const auto* closure = as<Closure>(unnamed(value));
  const auto* image = as<ImageValue>(closure != nullptr ? closure->picture : value);
  return {.text = write_value(value, machine.interpreter().runtime().limits.max_length),
          .figure = image != nullptr ? image->figure : nullptr};
}

}  // namespace grasp
