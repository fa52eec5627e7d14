#include "stepper/drawing/shallow_drawing.h"

#include <algorithm>

namespace grasp {

std::optional<std::vector<Value>> row_in(Value value, std::size_t most) {
  std::vector<Value> row;
  if (const auto* vector = as<Vector>(value)) {
    if (vector->items.size() > most) return std::nullopt;
    row = vector->items;
  } else {
    for (; value->type == Type::Pair && row.size() < most; value = as<Pair>(value)->cdr)
      row.push_back(as<Pair>(value)->car);
    if (!is_null(value)) return std::nullopt;
  }
  // Under normal order a list may hold code that has no value yet.
  return std::ranges::all_of(row, is_program_value) ? std::optional(std::move(row)) : std::nullopt;
}

}  // namespace grasp
