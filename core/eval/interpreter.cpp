#include "eval/interpreter.h"

#include <fmt/format.h>

#include <algorithm>

#include "eval/scan.h"
#include "syntax/reading/foreign.h"

namespace grasp {
namespace {

/// The source offset at which the last part of the code starts.
std::uint32_t last_offset_in(const Code& code) {
  return code.size() == 0 ? code.place.offset
                          : std::max(code.place.offset, last_offset_in(code[code.size() - 1]));
}

}  // namespace

Interpreter::Interpreter(Settings settings, Warn warn, TopLevel* library)
    : settings_(std::move(settings)), warn_(std::move(warn)), library_(library) {
  library->interpreter = top_level_->interpreter = this;
  runtime_.limits = settings_.limits;
  runtime_.seed(settings_.seed);
}

void Interpreter::add_note(const Annotation& note) {
  if (std::ranges::count(notes_, note.form, &Annotation::form) == 0) notes_.push_back(note);
}

void Interpreter::trace(Marker& marker) const {
  for (const auto& [form, env] : notes_) {
    marker.mark(form);
    marker.mark(env);
  }
  for (const TopLevel* top_level : top_levels_) marker.mark(top_level);
  for (const Code* form : forms_) marker.mark(form);
  for (const auto& [form, env] : drawings_) {
    marker.mark(form);
    marker.mark(env);
  }
}

TopLevel* Interpreter::new_top_level(bool of_library, TopLevel* outer) {
  return top_levels_.emplace_back(make<TopLevel>(outer != nullptr ? outer : library_, of_library));
}

void Interpreter::adopt(const Code& form) {
  keep(form);
  note_names(form);
}

Value Interpreter::library_value(std::string_view name) const {
  const Location location = locate({intern(name)}, library_);
  if (!location) return nullptr;
  const auto* cell = as<Cell>(location.meaning());
  return cell != nullptr ? cell->value : location.meaning();
}

const Code* Interpreter::prepare(const Code& form) {
  total_fuel_.check(form.place);
  if (!has_state_) return &form;
  for (const Name* name : find_assignments(form, module_)) assigned_.insert(name);
  for (const Name* name : assigned_) {
    const Location location = locate({name}, module_);
    auto* cell = location.env == module_ ? as<Cell>(location.meaning()) : nullptr;
    if (cell != nullptr) cell->assigned = true;
  }
  return &form;
}

void Interpreter::finish_or_warn(Machine& machine, const Code& form) {
  const Place start = form.place;
  const std::uint32_t last = last_offset_in(form);
  const auto skip = [&](const std::exception& error) {
    const Place& at = machine.place();
    const bool is_inside =
        at.source == start.source && at.offset >= start.offset && at.offset <= last;
    const std::string where =
        is_inside || !at.source ? "" : fmt::format("at {}; ", spell_place(at));
    warn_(is_inside ? at : start, fmt::format("{} ({}skipping this form)", error.what(), where));
  };
  try {
    finish(machine);
  } catch (const SchemeError& error) {
    skip(error);
  } catch (const LimitError& error) {
    skip(error);
  }
}

void Interpreter::finish(Machine& machine) {
  for (Fuel fuel(total_fuel_, machine.steps()); !machine.done(); machine.step()) fuel.spend();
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
    if (!mentions(name) && !fresh_names_.contains(name) && !taken(name)) return name;
  }
}

const Name* Interpreter::lift(const Cell& cell) {
  if (keeps_names_) return cell.name;
  if (const Name* known = shown_name(cell)) return known;
  const Name* name = fresh_name(cell.name, [](const Name*) { return false; });
  fresh_names_.insert(name);
  return lifted_cells_[cell.id] = name;
}

const Name* Interpreter::shown_name(const Cell& cell) const {
  const auto found = lifted_cells_.find(cell.id);
  return found != lifted_cells_.end() ? found->second : cell.imported_as;
}

void Interpreter::forget_fresh_names() {
  lifted_cells_.clear();
  fresh_names_.clear();
}

}  // namespace grasp
