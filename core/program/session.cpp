#include "program/session.h"

namespace grasp {

Session::Session(const Program& program, Warn warn, bool needs_expression)
    : interpreter_(program.settings, std::move(warn)) {
  if (program.file) {
    interpreter_.loader().enter(program.file->name);
    forms_ = interpreter_.read(program.file);
  }
  if (!program.expression) {
    if (needs_expression)
      nothing_to_show_ = program.file->name + " has no expression to show: give one with --expr";
    return;
  }
  shown_from_ = forms_.size();
  shows_definition_ = true;
  for (const Code* form : interpreter_.read(program.expression)) forms_.push_back(form);
  if (forms_.size() == shown_from_) {
    throw SourceError({program.expression, 0}, "there is no expression here");
  }
}

const Code* Session::next_expression() {
  while (next_ < forms_.size()) {
    const Code* form = forms_[next_++];
    // A definition that was asked for is shown, though it may take no step.
    if (shows_definition_ && next_ == forms_.size()) return form;
    if (next_ > shown_from_ && !interpreter_.is_declaration(*form)) {
      nothing_to_show_.clear();
      return form;
    }
    interpreter_.run_silently(form);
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

Tracer* Session::next_run(const Direction& direction) {
  if (tracer_ && next_ < forms_.size() && interpreter_.has_state()) tracer_->run_out();
  const bool first = !tracer_;
  tracer_.reset();
  const Code* form = next_expression();
  if (form == nullptr) return nullptr;
  if (first) check_direction(direction, interpreter_);
  interpreter_.world().console.clear();
  tracer_ = std::make_unique<Tracer>(interpreter_, form, interpreter_.top_level(), direction);
  return tracer_.get();
}

}  // namespace grasp
