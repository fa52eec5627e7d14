#include "lecture/invisible_step_check.h"

#include "stepper/readback/readback_term.h"
#include "syntax/printer.h"

namespace grasp {
namespace {

/// The check runs for every `cons`, so it looks at only this many cells, and assumes that a longer
/// list goes on as it began.
constexpr std::size_t kMostCellsSeen = 100;

/// Copies the frames from `depth` on into `part`, whose storage is reused.
void copy_frames(const Stack& whole, std::size_t depth, Stack& part) {
  const std::uint32_t base = whole.frames[depth].base;
  part.frames.assign(whole.frames.begin() + static_cast<std::ptrdiff_t>(depth), whole.frames.end());
  part.values.assign(whole.values.begin() + base, whole.values.end());
  part.value_codes.assign(whole.value_codes.begin() + base, whole.value_codes.end());
  for (Frame& frame : part.frames) frame.base -= base;
}

bool seems_quotable(Value value, std::size_t& cells) {
  for (; as<Pair>(value) != nullptr && cells < kMostCellsSeen; value = as<Pair>(value)->cdr) {
    if (!seems_quotable(as<Pair>(value)->car, ++cells)) return false;
  }
  if (const auto* vector = as<Vector>(value)) {
    for (std::size_t i = 0; i < vector->items.size() && cells < kMostCellsSeen; ++i) {
      if (!seems_quotable(vector->items[i], ++cells)) return false;
    }
  }
  return has_literal(value);
}

bool seems_proper(Value value) {
  for (std::size_t cells = 0; as<Pair>(value) != nullptr; value = as<Pair>(value)->cdr) {
    if (++cells > kMostCellsSeen) return true;
  }
  return is_null(value);
}

/// Results of one shape are spelled with the same constructor.
int shape_of(Value value, std::string_view callee) {
  if (value == nullptr) return -1;
  const bool builds_list = callee == "cons" || callee == "list" || callee == "vector";
  std::size_t cells = 0;
  return 4 * static_cast<int>(value->type) +
         (builds_list ? 2 * int{seems_quotable(value, cells)} + int{seems_proper(value)} : 0);
}

}  // namespace

void InvisibleStepCheck::before(const Treatment& treatment) {
  depth_ = machine_.depth();
  value_ = nullptr;
  if (treatment.rule.is(Rule::Kind::Builder)) return copy_frames(machine_.stack(), depth_, redex_);
  redex_.truncate(0);
}

bool InvisibleStepCheck::was_invisible() {
  if (redex_.frames.empty()) return false;
  if (value_ != nullptr && has_literal(value_) && !is_any<Type::Pair, Type::Vector>(value_))
    return false;
  const bool is_call = !redex_.values.empty() && is_procedure(redex_.values[0]);
  const std::string_view callee = is_call ? static_cast<Procedure*>(redex_.values[0])->name() : "";
  // An operand that took no step keeps its spelling from the source, which may differ from the way
  // that its value is printed.
  std::uint64_t spelled = 1;
  for (const ValueCode& value_code : redex_.value_codes)
    spelled = 2 * spelled + (value_code.code != nullptr ? 1 : 0);
  const Place& place = redex_.frames[0].code->place;
  const auto [entry, is_new] = known_.try_emplace(
      {place.source.get(), place.offset, callee.data(), shape_of(value_, callee), spelled});
  if (is_new) entry->second = is_spelled_alike();
  return entry->second;
}

bool InvisibleStepCheck::is_spelled_alike() const {
  Interpreter& interpreter = machine_.interpreter();
  Stack result;
  if (value_ == nullptr && (machine_.done() || machine_.depth() < depth_)) return false;
  if (value_ == nullptr) copy_frames(machine_.stack(), depth_, result);
  try {
    const Term after =
        (value_ != nullptr ? read_back(interpreter, value_) : read_back(interpreter, result)).term;
    return after[0].kind == Kind::List &&
           print_line(after) == print_line(read_back(interpreter, redex_).term);
  } catch (const LimitError&) {
    return false;
  }
}

void InvisibleStepCheck::trace(Marker& marker) const {
  redex_.trace(marker);
  marker.mark(value_);
}

}  // namespace grasp
