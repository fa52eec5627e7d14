#include <fmt/format.h>

#include <algorithm>

#include "eval/datum.h"
#include "eval/nested_evaluation.h"
#include "eval/patterns/pattern.h"
#include "eval/rules/records.h"
#include "runtime/effects.h"
#include "runtime/equality.h"
#include "runtime/list_walk.h"
#include "runtime/primitive.h"

namespace grasp {
namespace {

class PatternMatcher {
 public:
  PatternMatcher(Environment* env, std::vector<Capture>& captures)
      : env_(env), captures_(captures) {}

  /// Like `match`, but a failed match leaves no captures behind.
  bool attempt(const Pattern& pattern, Value value) {
    const std::size_t before = captures_.size();
    const bool matched = match(pattern, value);
    if (!matched) captures_.resize(before);
    return matched;
  }

 private:
  /// The values that a sequence of patterns is matched against. For a list, `rests` holds each
  /// tail.
  struct Row {
    std::span<const Value> items;
    std::span<const Value> rests;
    const Pattern* tail = nullptr;
  };

  static bool takes_run(const Pattern& part) {
    return part.repeats || part.kind == Pattern::Kind::Splice;
  }

  bool match(const Pattern& pattern, Value value) {
    using enum Pattern::Kind;
    heap().charge(1);
    const auto fits = [&](const Pattern& part) { return attempt(part, value); };
    switch (pattern.kind) {
      case Any:
        return true;
      case Variable:
        return capture(pattern.item->code, value);
      case Literal:
        return equal(datum_of(**pattern.item), value);
      case List:
        return list(pattern, value);
      case Pattern::Kind::Vector:
        return value->type == Type::Vector &&
               row(pattern.parts, {as<grasp::Vector>(value)->items}, 0);
      case Pattern::Kind::Box:
        return value->type == Type::Box &&
               row(pattern.parts, {{&as<grasp::Box>(value)->content, 1}}, 0);
      case Structure:
        return structure(pattern, value);
      case Equal:
        return equal(evaluate_nested(pattern.item->code, env_), value);
      case Apply:
        value = call_nested(pattern.item->code, {&value, 1}, env_);
        return std::ranges::all_of(pattern.parts, fits);
      case Or:
        return std::ranges::any_of(pattern.parts, fits);
      case Not:
        return std::ranges::none_of(pattern.parts, fits);
      case Splice:
        throw SchemeError(",@ is out of place in this pattern");
      default:
        return (pattern.kind == And || satisfies(pattern.item->code, value, env_)) &&
               std::ranges::all_of(pattern.parts, fits);
    }
  }

  /// A variable that occurs twice in a pattern must match equal values.
  bool capture(const Code* name, Value value) {
    for (const Capture& earlier : captures_) {
      if (earlier.name->id == name->id) return equal(earlier.value, value);
    }
    captures_.push_back({name, value});
    return true;
  }

  bool structure(const Pattern& pattern, Value value) {
    const Code& name = **pattern.item;
    const RecordType* kind = structure_named(name, env_);
    if (kind == nullptr)
      throw SchemeError(name.id.name->text +
                        " is neither a structure nor a pattern that match knows");
    if (kind->fields.size() != pattern.parts.size())
      throw SchemeError(fmt::format("{} has {} fields, but its pattern has {}", kind->name,
                                    kind->fields.size(), pattern.parts.size()));
    const auto* record = as<Record>(value);
    return record != nullptr && record->kind->extends(kind) &&
           row(pattern.parts, {std::span(record->items()).first(kind->fields.size())}, 0);
  }

  bool list(const Pattern& pattern, Value value) {
    const auto parts =
        std::span(pattern.parts).first(pattern.parts.size() - (pattern.tail ? 1 : 0));
    const bool repeats = std::ranges::any_of(parts, takes_run);
    std::vector<Value> items;
    std::vector<Value> rests{value};
    // With no ellipsis, the length of the rest does not matter.
    for (ListWalk walk(value); repeats || items.size() < parts.size();) {
      const Pair* pair = walk.next();
      if (pair == nullptr) break;
      items.push_back(pair->car);
      rests.push_back(pair->cdr);
    }
    return row(parts, {items, rests, pattern.tail ? &pattern.parts.back() : nullptr}, 0);
  }

  bool row(std::span<const Pattern> parts, const Row& values, std::size_t at) {
    for (; !parts.empty() && !takes_run(parts[0]); parts = parts.subspan(1)) {
      if (at == values.items.size() || !match(parts[0], values.items[at++])) return false;
    }
    if (!parts.empty())
      return parts[0].repeats ? repetition(parts, values, at) : splice(parts, values, at);
    if (values.tail != nullptr) return match(*values.tail, values.rests[at]);
    return values.rests.empty() ? at == values.items.size() : is_null(values.rests[at]);
  }

  /// Tries the longest run first.
  bool splice(std::span<const Pattern> parts, const Row& values, std::size_t at) {
    const std::size_t before = captures_.size();
    for (std::size_t count = values.items.size() - at + 1; count-- > 0; captures_.resize(before)) {
      if (match(parts[0].parts[0], list_of(values.items.subspan(at, count))) &&
          row(parts.subspan(1), values, at + count))
        return true;
    }
    return false;
  }

  /// Matches as many elements as possible, and gives them back one by one until the remaining
  /// patterns match.
  bool repetition(std::span<const Pattern> parts, const Row& values, std::size_t at) {
    std::vector<std::vector<Capture>> rounds;
    for (Value item : values.items.subspan(at)) {
      std::vector<Capture> round;
      if (!matches(parts[0], item, env_, round)) break;
      rounds.push_back(std::move(round));
    }
    const std::size_t before = captures_.size();
    for (std::size_t count = rounds.size() + 1; count-- > parts[0].least;
         captures_.resize(before)) {
      if (capture_rounds(parts[0], std::span(rounds).first(count)) &&
          row(parts.subspan(1), values, at + count))
        return true;
    }
    return false;
  }

  /// Gives each variable of a repeated pattern the list of what it matched.
  bool capture_rounds(const Pattern& repeated, std::span<const std::vector<Capture>> rounds) {
    bool all = true;
    for_each_pattern(repeated, [&](const Pattern& part) {
      if (part.kind != Pattern::Kind::Variable) return;
      std::vector<Value> values;
      for (const std::vector<Capture>& round : rounds) {
        for (const Capture& captured : round) {
          if (captured.name->id == (*part.item)->id) values.push_back(captured.value);
        }
      }
      heap().charge(values.size() / 8);
      all = all && capture(part.item->code, list_of(values));
    });
    return all;
  }

  Environment* env_;
  std::vector<Capture>& captures_;
};

}  // namespace

bool matches(const Pattern& pattern, Value value, Environment* env,
             std::vector<Capture>& captures) {
  return PatternMatcher(env, captures).attempt(pattern, value);
}

}  // namespace grasp
