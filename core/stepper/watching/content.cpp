#include "stepper/watching/content.h"

#include <algorithm>
#include <ranges>

#include "runtime/limits.h"
#include "runtime/text/write.h"
#include "stepper/readback/reading.h"

namespace grasp {
namespace {

/// What tells one record from another is mostly in its own fields, and not in their parts.
std::string record_text(const Record& record) {
  constexpr std::size_t kMostFields = 8;
  std::string text = "(" + type_label(*record.kind);
  for (Value item : record.items | std::views::take(kMostFields))
    text += " " + (item->type == Type::Record ? "…" : glimpse(item).text);
  return text + (record.items.size() > kMostFields ? " …)" : ")");
}

}  // namespace

std::string type_label(const RecordType& type) {
  const std::string& name = type.name;
  const bool is_bracketed = name.size() > 2 && name.starts_with('<') && name.ends_with('>');
  return is_bracketed ? name.substr(1, name.size() - 2) : name;
}

Content glimpse(Value value) {
  if (value->type == Type::Continuation) return {"cont", Kind::Symbol, Role::Continuation};
  if (is_procedure(value)) {
    const std::string_view name = static_cast<const Procedure*>(value)->name();
    return name.empty() ? Content{"λ", Kind::Symbol, Role::Keyword}
                        : Content{std::string(name), Kind::Symbol, Role::Procedure};
  }
  if (value->type == Type::Code) return {"unevaluated", Kind::Comment};
  if (value->type == Type::Promise) return {"promise", Kind::Symbol, Role::Promise};
  if (is_any<Type::Unspecified, Type::Definition>(value)) return {"void", Kind::Comment};
  if (const auto* record = as<Record>(value))
    return {record_text(*record), Kind::Symbol, Role::Data};
  const Kind kind = kind_of(value);
  return {brief(value), kind, kind == Kind::Symbol ? Role::Data : Role::Plain, 0,
          is_shared_constant(value) ? 0 : value->id};
}

ValueWriter::Written ValueWriter::write(const Object* value) {
  constexpr std::size_t kLongest = 10'000;
  if (!is_program_value(value)) return {"#<unevaluated>", false};
  Written written{brief(value), true};
  if (!written.text.ends_with("...")) return written;
  if (budget_ == 0) return {written.text, false};
  try {
    written.text = write_value(value, kLongest);
  } catch (const LimitError&) {
    written.is_whole = false;
  }
  // One that is too long has been walked to its end, which may be very far.
  budget_ -= std::min(budget_, written.is_whole ? written.text.size() : 20 * kLongest);
  return written;
}

}  // namespace grasp
