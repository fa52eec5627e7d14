#include "stepper/drawing/user_drawer.h"

#include <fmt/format.h>

#include <algorithm>

#include "eval/sandbox.h"
#include "runtime/library_records.h"
#include "runtime/text/write.h"

namespace grasp {
namespace {

// Fuel is in steps. Nothing is collected while a picture is made, so the fuel also limits memory.
constexpr std::uint64_t kFuelForCall = 1'000'000;
constexpr std::uint64_t kFuelForPicture = 2'000'000;
constexpr std::size_t kMostResultsKept = 20'000;

struct OutOfFuel : std::exception {};

bool is_of_library(const Annotation& rule) { return !rule.form->place.source; }

std::optional<Drawing::Form> drawing_form_of(const Object* value) {
  if (as_record(value, LibraryRecord::Tree) != nullptr) return Drawing::Form::Tree;
  if (as_record(value, LibraryRecord::Cells) != nullptr) return Drawing::Form::Cells;
  return as_record(value, LibraryRecord::Grid) != nullptr ? std::optional(Drawing::Form::Grid)
                                                          : std::nullopt;
}

/// Why the result of a `Drawing` cannot be drawn, or an empty string if it can.
std::string fault_of(Value result) {
  if (result->type == Type::Image) return "";
  const std::optional<Drawing::Form> form = drawing_form_of(result);
  if (!form) return "it gives " + brief(result) + ", and not a Tree, Cells, a Grid or an image";
  const std::vector<Value>& items = as<Record>(result)->items();
  if (form != Drawing::Form::Grid)
    return items.size() > kMostInRow ? fmt::format("it has over {} parts in a row", kMostInRow)
                                     : "";
  const auto is_row = [](Value row) { return row_in(row, kLongestSideOfGrid).has_value(); };
  if (const auto rows = row_in(items[0], kLongestSideOfGrid);
      rows && std::ranges::all_of(*rows, is_row))
    return "";
  return fmt::format("Grid expects a list of rows, at most {} each way, but got {}",
                     kLongestSideOfGrid, brief(items[0]));
}

/// If `may_be_missing`, `#f` and the empty list stand for a missing part.
ShallowDrawing part_of(Value value, bool may_be_missing) {
  const bool is_missing = may_be_missing && (!is_true(value) || is_null(value));
  return {.form = is_missing ? Drawing::Form::Nothing : Drawing::Form::Text,
          .value = value,
          .is_bare = true};
}

ShallowDrawing shallow_drawing_of(const Record& made) {
  ShallowDrawing shallow_drawing{drawing_form_of(&made).value_or(Drawing::Form::Cells)};
  if (shallow_drawing.form != Drawing::Form::Grid) {
    for (Value item : made.items())
      shallow_drawing.parts.push_back(part_of(item, shallow_drawing.form == Drawing::Form::Tree));
    return shallow_drawing;
  }
  for (Value row : row_in(made.items()[0]).value_or(std::vector<Value>{})) {
    ShallowDrawing& cells = shallow_drawing.parts.emplace_back(
        ShallowDrawing{.form = Drawing::Form::Cells, .value = row, .is_row = true});
    for (Value item : row_in(row).value_or(std::vector{row}))
      cells.parts.push_back(part_of(item, true));
  }
  return shallow_drawing;
}

}  // namespace

void UserDrawer::trace(Marker& marker) const {
  for (const EvaluatedDrawing& drawing : evaluated_) {
    marker.mark(drawing.predicate);
    marker.mark(drawing.procedure);
  }
  for (const auto& [id, result] : results_) marker.mark(result);
}

void UserDrawer::refuel() {
  fuel_ = kFuelForPicture;
  if (changes_ != heap().changes() || results_.size() > kMostResultsKept) results_.clear();
  changes_ = heap().changes();
}

std::optional<ShallowDrawing> UserDrawer::shallow_drawing(Value value) {
  Value result = drawing_form_of(value) ? value : drawn(value);
  if (result == nullptr || !fault_of(result).empty()) return std::nullopt;
  const auto* made = as<Record>(result);
  ShallowDrawing shallow_drawing{.form = Drawing::Form::Lines, .parts = {{.value = result}}};
  if (made != nullptr) shallow_drawing = shallow_drawing_of(*made);
  shallow_drawing.value = value;
  return shallow_drawing;
}

Value UserDrawer::drawn(Value value) {
  const std::vector<Annotation>& rules = interpreter_.annotations().drawings();
  if (rules.empty()) return nullptr;
  if (const auto known = results_.find(value->id); known != results_.end()) return known->second;
  evaluated_.resize(rules.size());
  // The filmed machine may be in the middle of a rule and hold plain pointers, so nothing may be
  // collected.
  const CollectionPause pause;
  const Sandbox sandbox(interpreter_);
  Value result = nullptr;
  for (const bool of_library : {false, true}) {
    for (std::size_t i = 0; i < evaluated_.size() && result == nullptr; ++i) {
      if (is_of_library(rules[i]) == of_library && !evaluated_[i].is_given_up)
        result = attempt(i, value);
    }
  }
  return results_[value->id] = result;
}

/// Runs one `Drawing` on the value. Null if the `Drawing` does not accept the value, or fails.
Value UserDrawer::attempt(std::size_t index, Value value) {
  const Annotation rule = interpreter_.annotations().drawings()[index];
  const auto call = [&](Value procedure) {
    return run(list_code({{constant(procedure)}, {constant(value)}}, rule.form->place), rule.env);
  };
  EvaluatedDrawing& drawing = evaluated_[index];
  try {
    if (drawing.procedure == nullptr) {
      drawing.predicate = run(&(*rule.form)[1], rule.env);
      drawing.procedure = run(&(*rule.form)[2], rule.env);
    }
    if (!is_true(call(drawing.predicate))) return nullptr;
    Value result = call(drawing.procedure);
    if (!is_true(result)) return nullptr;
    if (const std::string fault = fault_of(result); !fault.empty()) throw SchemeError(fault);
    return result;
  } catch (const OutOfFuel&) {
    drawing.is_given_up = !is_of_library(rule);
    fail(index, fmt::format("this Drawing runs out of fuel on {}, and is left out: it may take {} "
                            "steps for a value, and {} for all in a picture",
                            brief(value), kFuelForCall, kFuelForPicture));
  } catch (const std::runtime_error& error) {
    drawing.is_given_up = drawing.procedure == nullptr;
    fail(index, fmt::format("this Drawing fails on {}, which is shown as text: {}", brief(value),
                            error.what()));
  }
  return nullptr;
}

Value UserDrawer::run(const Code* code, Environment* env) {
  const std::uint64_t work = heap().work();
  const std::uint64_t most = std::min(fuel_, kFuelForCall);
  Machine machine(interpreter_, code, env);
  for (std::uint64_t steps = 0; !machine.done(); machine.step()) {
    if (fuel_ == 0 || ++steps + (heap().work() - work) > most) throw OutOfFuel{};
    --fuel_;
  }
  if (heap().work() - work > most) throw OutOfFuel{};
  return machine.value();
}

/// Warns once for each `Drawing`. A library's `Drawing` gives no warning, since it is tried on
/// values of every kind.
void UserDrawer::fail(std::size_t index, const std::string& cause) {
  const Annotation& rule = interpreter_.annotations().drawings()[index];
  if (!std::exchange(evaluated_[index].has_failed, true) && !is_of_library(rule))
    warnings_.emplace_back(rule.form->place, cause);
}

}  // namespace grasp
