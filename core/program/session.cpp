#include "program/session.h"

#include "program/library.h"
#include "runtime/text/write.h"

namespace grasp {

Session::Session(const Program& program, Warn warn, bool needs_expression)
    : interpreter_(program.settings, std::move(warn), make_library()) {
  Environment& library = *interpreter_.top_level()->parent;
  load_prelude(interpreter_, library);
  if (program.extend) program.extend(library);
  if (program.file) {
    loader_.enter(program.file->name);
    forms_ = loader_.read(program.file);
  }
  if (!program.expression) {
    if (needs_expression)
      nothing_to_show_ = program.file->name + " has no expression to show: give one with --expr";
    return;
  }
  shown_from_ = forms_.size();
  shows_definition_ = true;
  for (const Code* form : loader_.read(program.expression)) forms_.push_back(form);
  if (forms_.size() == shown_from_) {
    throw SourceError({program.expression, 0}, "there is no expression here");
  }
}

const Code* Session::next_expression() {
  while (next_ < forms_.size()) {
    const Code* form = forms_[next_++];
    // A definition that was asked for is shown, though it may take no step.
    if (shows_definition_ && next_ == forms_.size()) return form;
    if (next_ > shown_from_ && !loader_.is_declaration(*form)) {
      nothing_to_show_.clear();
      return form;
    }
    loader_.run_silently(form);
  }
  if (!nothing_to_show_.empty()) throw SourceError({}, nothing_to_show_);
  return nullptr;
}

Ending Session::evaluate(const Code* form) {
  std::string& console = interpreter_.world().console;
  console.clear();
  Machine machine(interpreter_, interpreter_.prepare(*form), interpreter_.top_level());
  Ending ending;
  try {
    interpreter_.finish(machine);
    ending = ending_in_value(machine);
  } catch (const SchemeError& error) {
    ending = {Ending::Outcome::Error, error.what(), machine.place()};
  } catch (const LimitError& error) {
    ending = {Ending::Outcome::Error, error.what(), machine.place()};
  }
  ending.output = console;
  return ending;
}

Ending ending_in_value(const Machine& machine) {
  Value value = machine.value()->type == Type::Definition ? unspecified() : machine.value();
  return {.text = write_value(value, machine.interpreter().world().limits.max_length)};
}

}  // namespace grasp
