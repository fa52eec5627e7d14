// Signalling errors.
#include <algorithm>

#include "reduce/rules/rules.h"
#include "runtime/write.h"

namespace grasp {
namespace {

constexpr std::size_t kLongestMessage = 10'000;

/// Courses call `error` with a message and irritants, with who is complaining first, or with
/// Racket's `~a` in the message.
std::string message_of(std::span<const Value> parts) {
  std::string text;
  if (parts.size() > 1 && parts[0]->type != Type::String && parts[1]->type == Type::String) {
    if (is_true(parts[0])) text = brief(parts[0]) + ": ";
    parts = parts.subspan(1);
  }
  if (!parts.empty() && parts[0]->type == Type::String) {
    text += display_value(parts[0], kLongestMessage);
    parts = parts.subspan(1);
  }
  for (Value irritant : parts) {
    const std::size_t blank = std::min({text.find("~a"), text.find("~s"), text.find("~v")});
    if (blank != std::string::npos) {
      text.replace(blank, 2, brief(irritant));
    } else {
      text += (text.empty() || text.ends_with(' ') ? "" : " ") + brief(irritant);
    }
  }
  return text.empty() ? "error" : text;
}

Result error(const Redex& redex) { throw SchemeError(message_of(redex.values.subspan(1))); }

Result unfinished(const Redex& /*redex*/) { throw SchemeError(std::string(kUnfinishedTemplate)); }

constexpr Form placeholder(std::string_view dots) {
  return {.keyword = dots, .rule = "error", .fits = has_items<1>, .contract = unfinished};
}

constexpr Form kForms[] = {placeholder(".."), placeholder("..."), placeholder("...."),
                           placeholder("....."), placeholder("......")};
constexpr RewriterSpec kRewriters[] = {{"error", {0}, "error", "control", error}};

}  // namespace

std::span<const Form> error_forms() { return kForms; }
std::span<const RewriterSpec> error_rewriters() { return kRewriters; }

}  // namespace grasp
