#include "eval/interpreter.h"

#include <fmt/format.h>

#include <algorithm>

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
  state_.runtime.limits = settings_.limits;
  state_.runtime.seed(settings_.seed);
  state_.normal_order = settings_.normal_order;
}

void Interpreter::trace(Marker& marker) const {
  for (const TopLevel* top_level : top_levels_) marker.mark(top_level);
  for (const Code* form : forms_) marker.mark(form);
  annotations_.trace(marker);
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
  state_.source_names.mark_assigned(form, *module_);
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
    state_.source_names.add(code.id.name);
    const std::string& name = code.id.name->text;
    if (const std::string_view foreign = foreign_literal_name(name); !foreign.empty()) {
      warn_(code.place, fmt::format("{} is not supported: it is read as a symbol", foreign));
    }
  }
  for (const Item& item : code.items) note_names(*item);
}

}  // namespace grasp
