#include <algorithm>

#include "runtime/effects.h"
#include "runtime/primitives/arguments.h"
#include "runtime/primitives/families.h"
#include "runtime/text/write.h"

namespace grasp {
namespace {

constexpr std::size_t kLongestMessage = 10'000;

const Condition& condition_at(const Call& call) {
  return object_at<Condition>(call, 0, "an error object");
}

Value error_object(Call& call) {
  return make<Condition>(std::vector(call.args.begin(), call.args.end()));
}

Value message(Call& call) {
  const std::vector<Value>& parts = condition_at(call).parts;
  return parts.empty() ? string_from_utf8("") : parts[0];
}

Value irritants(Call& call) {
  const std::span<const Value> parts = condition_at(call).parts;
  return list_of(parts.subspan(parts.empty() ? 0 : 1));
}

Value report(Call& call) { return string_from_utf8(condition_at(call).text()); }

Value is_read_error(Call& call) {
  const auto* condition = as<Condition>(call[0]);
  return boolean(condition != nullptr && condition->text().starts_with("read: "));
}

constexpr PrimitiveSpec kConditionsFamily[] = {
    {"error-object", {0}, error_object},
    {"error-object?", {1, 1}, has_type<Type::Condition>},
    {"error?", {1, 1}, has_type<Type::Condition>},
    {"exn:fail?", {1, 1}, has_type<Type::Condition>},
    {"error-object-message", {1, 1}, message},
    {"error-object-irritants", {1, 1}, irritants},
    {"condition/report-string", {1, 1}, report},
    {"exn-message", {1, 1}, report},
    {"read-error?", {1, 1}, is_read_error},
    {"file-error?", {1, 1}, [](Call&) { return boolean(false); }},
};

}  // namespace

// Courses call `error` in three styles: with a message and irritants, with the name of the caller
// first, or with Racket's `~a` in the message.
std::string Condition::text() const {
  std::span<const Value> rest = parts;
  std::string text;
  if (rest.size() > 1 && rest[0]->type != Type::String && rest[1]->type == Type::String) {
    if (is_true(rest[0])) text = brief(rest[0]) + ": ";
    rest = rest.subspan(1);
  }
  if (!rest.empty() && rest[0]->type == Type::String) {
    text += display_value(rest[0], kLongestMessage);
    rest = rest.subspan(1);
  }
  for (; !rest.empty() && text.size() < kLongestMessage; rest = rest.subspan(1)) {
    const std::size_t blank = std::min({text.find("~a"), text.find("~s"), text.find("~v")});
    if (blank != std::string::npos) {
      text.replace(blank, 2, brief(rest[0]));
    } else {
      text += (text.empty() || text.ends_with(' ') ? "" : " ") + brief(rest[0]);
    }
  }
  return text.empty() ? "error" : text;
}

std::span<const PrimitiveSpec> conditions_primitives() { return kConditionsFamily; }

}  // namespace grasp
