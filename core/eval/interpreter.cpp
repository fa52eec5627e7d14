#include "eval/interpreter.h"

#include <fmt/core.h>

#include <algorithm>

#include "eval/datum.h"
#include "eval/scan.h"
#include "program/library.h"
#include "script/scene_forms.h"
#include "syntax/reading/foreign.h"
#include "syntax/reading/language.h"

namespace grasp {
namespace {

/// Drops what follows `(exit)`, and puts HtDP's checks last.
void arrange(std::vector<const Code*>& forms, Environment* top_level) {
  std::vector<const Code*> own;
  for (const Code* form : forms) declarations(*form, top_level, own);
  const auto calls = [&](const Code* form, std::initializer_list<std::string_view> names) {
    if (!form->is_list() || form->size() == 0 || !(*form)[0].is_identifier()) return false;
    const Identifier head = (*form)[0].id;
    return std::ranges::count(names, head.name->text) > 0 &&
           locate(head, top_level).env != top_level &&
           std::ranges::find(own, head, &Code::id) == own.end();
  };
  const auto is_exit = [&](const Code* form) { return calls(form, {"exit"}); };
  forms.erase(std::ranges::find_if(forms, is_exit), forms.end());
  std::stable_partition(forms.begin(), forms.end(), [&](const Code* form) {
    return !calls(form, {"check-expect", "check-within", "check-error", "check-satisfied",
                         "check-member-of", "check-range"});
  });
}

}  // namespace

Interpreter::Interpreter(Settings settings, Warn warn)
    : settings_(std::move(settings)),
      warn_(std::move(warn)),
      top_level_(make<Environment>(make_library())) {
  top_level_->is_table = true;
  world_.limits = settings_.limits;
  world_.seed(settings_.seed);
  load_prelude(*this, *top_level_->parent);
  add_extensions(settings_.extensions, *top_level_->parent);
}

void Interpreter::trace(Marker& marker) const {
  marker.mark(top_level_);
  for (const Code* form : forms_) marker.mark(form);
}

std::vector<const Code*> Interpreter::read(const SourcePtr& source) {
  std::vector<const Code*> forms;
  const std::string language = language_of(*source);
  adopt_dialect(language, *top_level_->parent);
  exact_decimals_ = exact_decimals_ || language.starts_with("htdp/");
  for (const Term& term : read_all(source, settings_.reading)) {
    forms.push_back(code_of(term, source, exact_decimals_));
    forms_.push_back(forms.back());
    note_names(*forms.back());
  }
  if (!source->warning.empty()) warn_({source, 0}, source->warning);
  loader_.check_language(source);
  arrange(forms, top_level_);
  return forms;
}

Value Interpreter::library_value(std::string_view name) const {
  const Location location = locate({intern(name)}, top_level_->parent);
  if (!location) return nullptr;
  const auto* cell = as<Cell>(location.meaning());
  return cell != nullptr ? cell->value : location.meaning();
}

const Code* Interpreter::prepare(const Code& form) {
  if (!has_state_) return &form;
  for (const Name* name : find_assignments(form, top_level_)) assigned_.insert(name);
  for (const Name* name : assigned_) {
    const Location location = locate({name}, top_level_);
    auto* cell = location.env == top_level_ ? as<Cell>(location.meaning()) : nullptr;
    if (cell != nullptr) cell->assigned = true;
  }
  return &form;
}

void Interpreter::run_silently(const Code* form) {
  if (loader_.is_directive(*form)) return loader_.follow(*form);
  Machine machine(*this, prepare(*form), top_level_);
  finish_or_warn(machine);
}

void Interpreter::finish_or_warn(Machine& machine) const {
  const auto skip = [&](const std::exception& error) {
    warn_(machine.place(), fmt::format("{} (skipping this form)", error.what()));
  };
  try {
    finish(machine);
  } catch (const SchemeError& error) {
    skip(error);
  } catch (const LimitError& error) {
    skip(error);
  }
}

void Interpreter::finish(Machine& machine) const {
  for (Fuel fuel(settings_.fuel); !machine.done(); machine.step()) fuel.spend();
}

bool Interpreter::is_declaration(const Code& form) const {
  std::vector<const Code*> names;
  const bool loads = form.size() > 0 && meaning_of(form[0], top_level_) == library_value("load");
  return loads || loader_.is_directive(form) || declarations(form, top_level_, names);
}

void Interpreter::note_names(const Code& code) {
  if (code.is_identifier()) {
    note_name(code.id.name);
    const std::string& name = code.id.name->text;
    if (const std::string_view foreign = foreign_literal_name(name); !foreign.empty()) {
      warn_(code.place, fmt::format("{} is not supported: it is read as a symbol", foreign));
    }
    has_state_ = has_state_ || (name.size() > 1 && name.ends_with('!')) || name == "fluid-let";
  }
  for (const Item& item : code.items) note_names(*item);
}

void Interpreter::note_name(const Name* name) {
  if (used_names_.size() <= name->index) used_names_.resize(name->index + 1);
  used_names_[name->index] = true;
}

const Name* Interpreter::fresh_name(const Name* base,
                                    const std::function<bool(const Name*)>& taken) const {
  for (int suffix = 1;; ++suffix) {
    const Name* name = intern(fmt::format("{}_{}", base->text, suffix));
    if (!mentions(name) && !taken(name)) return name;
  }
}

const Name* Interpreter::lift(Cell& cell) {
  if (cell.lifted == nullptr) {
    cell.lifted = fresh_name(cell.name, [](const Name*) { return false; });
    note_name(cell.lifted);
  }
  return cell.lifted;
}

void Fuel::run_out() const {
  throw LimitError(
      fmt::format("no value after {} steps' work; raise --fuel if it does end", steps_));
}

}  // namespace grasp
