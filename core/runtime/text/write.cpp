#include "runtime/text/write.h"

#include <fmt/format.h>

#include <unordered_map>
#include <utility>
#include <vector>

#include "runtime/images/image_value.h"
#include "runtime/numbers/numbers.h"
#include "runtime/parts.h"
#include "runtime/text/spell_text.h"
#include "syntax/unicode.h"

namespace grasp {
namespace {

constexpr std::size_t kBriefColumns = 60;

/// Whether strings, characters and symbols are printed to be read back, or bare.
enum class Style : std::uint8_t { Write, Display };

/// A value whose parts are being visited, with the index of the next part.
struct Visit {
  const Object* value;
  std::size_t next = 0;
};

std::string spell_procedure(const Procedure& procedure) {
  if (procedure.name().empty()) return "#<procedure>";
  return fmt::format("#<procedure {}>", procedure.name());
}

std::string record_opening(const RecordType& kind) {
  if (!kind.structural) return "#<" + kind.name;
  return "(" + written_symbol(kind.constructor != nullptr ? kind.constructor->text : kind.name);
}

std::string_view opaque_name(Type type) {
  constexpr std::pair<Type, std::string_view> kNames[] = {
      {Type::Unspecified, "unspecified"},
      {Type::Eof, "eof"},
      {Type::Record, "record"},
      {Type::Box, "box"},
      {Type::Promise, "promise"},
      {Type::Port, "port"},
      {Type::Condition, "condition"},
      {Type::Tile, "tile"},
      {Type::Code, "promise"},
  };
  for (const auto& [named, name] : kNames) {
    if (named == type) return name;
  }
  return "object";
}

/// Prints one value, and stops as soon as the text is longer than its budget.
class Writer {
 public:
  Writer(Style style, std::size_t budget, std::unordered_set<const Object*> targets)
      : style_(style), budget_(budget), targets_(std::move(targets)) {}

  std::string print(const Object* value) && {
    begin(value);
    while (!open_.empty() && text_.size() <= budget_) {
      if (const auto* pair = as<Pair>(open_.back().value)) {
        continue_list(*pair);
      } else if (const auto* record = as<Record>(open_.back().value)) {
        continue_record(*record);
      } else {
        continue_row();
      }
    }
    return std::move(text_);
  }

 private:
  void begin(const Object* value) {
    if (targets_.contains(value)) {
      const auto [label, is_new] = labels_.try_emplace(value, labels_.size());
      text_ += fmt::format("#{}{}", label->second, is_new ? '=' : '#');
      if (!is_new) return;
    }
    switch (value->type) {
      case Type::Pair:
        return open(value, "(");
      case Type::Vector:
        return open(value, "#(");
      case Type::Bytevector:
        return open(value, "#u8(");
      case Type::Record:
        ++open_records_;
        return open(value, record_opening(*as<Record>(value)->kind));
      case Type::Box:
        return open(value, "(box ");
      case Type::Tile:
        return open(value, fmt::format("({}{}", as<TileValue>(value)->name,
                                       part_count(value) > 0 ? " " : ""));
      case Type::Values:
        return open(value, "");
      default:
        text_ += atom(value);
    }
  }

  void open(const Object* value, std::string_view opening) {
    text_ += opening;
    open_.push_back({value});
  }

  void close() {
    if (open_.back().value->type != Type::Values) text_ += ')';
    open_.pop_back();
  }

  void continue_list(const Pair& pair) {
    const std::size_t part = open_.back().next++;
    if (part == 0) return begin(pair.car);
    if (part == 2 || is_null(pair.cdr)) return close();
    // A label has to stand before a parenthesis, so a labelled tail is written after a dot.
    if (pair.cdr->type == Type::Pair && !targets_.contains(pair.cdr)) {
      text_ += ' ';
      open_.back() = {pair.cdr};
    } else {
      text_ += " . ";
      begin(pair.cdr);
    }
  }

  void continue_row() {
    const Object* row = open_.back().value;
    const std::size_t index = open_.back().next++;
    const auto* bytes = as<Bytevector>(row);
    if (index == (bytes != nullptr ? bytes->items.size() : part_count(row))) return close();
    if (index > 0) text_ += ' ';
    if (bytes == nullptr) return begin(part_at(row, index));
    text_ += std::to_string(bytes->items[index]);
  }

  void continue_record(const Record& record) {
    const std::size_t index = open_.back().next++;
    const bool structural = record.kind->structural;
    if (index == record.items().size()) {
      text_ += structural ? ')' : '>';
      --open_records_;
      return open_.pop_back();
    }
    text_ += structural ? " " : fmt::format(" {}: ", record.kind->fields[index]->text);
    begin(record.items()[index]);
  }

  std::string atom(const Object* value) const {
    // Guile writes the fields of a record even when it displays the record.
    const bool bare = style_ == Style::Display && open_records_ == 0;
    if (const auto* string = as<String>(value)) {
      std::u32string_view content = string->text;
      if (content.size() > budget_) content = content.substr(0, budget_ + 1);
      return bare ? to_utf8(content) : written_string(content);
    }
    if (bare) {
      if (const auto* character = as<Character>(value)) return to_utf8({&character->value, 1});
      if (const auto* name = as<Symbol>(value)) return name->value->text;
    }
    return spell_atom(value);
  }

  Style style_;
  std::size_t budget_;
  std::unordered_set<const Object*> targets_;
  std::unordered_map<const Object*, std::size_t> labels_;
  std::vector<Visit> open_;
  std::size_t open_records_ = 0;
  std::string text_;
};

std::unordered_set<const Object*> shared_parts(const Object* value) {
  std::unordered_set<const Object*> seen;
  std::unordered_set<const Object*> shared;
  for (std::vector<const Object*> pending{value}; !pending.empty();) {
    const Object* next = pending.back();
    pending.pop_back();
    if (part_count(next) == 0) continue;
    if (!seen.insert(next).second) {
      shared.insert(next);
      continue;
    }
    for (std::size_t i = 0; i < part_count(next); ++i) pending.push_back(part_at(next, i));
  }
  return shared;
}

/// A quick test for the absence of cycles. Every cycle passes through a mutated object, so no table
/// of visited objects is needed. Returns false if the value has a mutated part, or so much sharing
/// that the walk is too long.
bool is_plainly_acyclic(const Object* value) {
  std::size_t budget = heap().bytes() / sizeof(Object);
  for (std::vector<const Object*> pending{value}; !pending.empty();) {
    const Object* next = pending.back();
    pending.pop_back();
    const std::size_t count = part_count(next);
    if ((count > 0 && next->mutated) || count > budget) return false;
    budget -= count;
    for (std::size_t i = count; i-- > 0;) pending.push_back(part_at(next, i));
  }
  return true;
}

template <auto Labelled = cycle_targets>
std::string print_whole(const Object* value, Style style, std::size_t max_bytes) {
  std::string text = Writer(style, max_bytes, Labelled(value)).print(value);
  if (text.size() > max_bytes) throw LimitError::length(max_bytes);
  return text;
}

}  // namespace

std::string write_value(const Object* value, std::size_t max_bytes) {
  return print_whole(value, Style::Write, max_bytes);
}

std::string display_value(const Object* value, std::size_t max_bytes) {
  return print_whole(value, Style::Display, max_bytes);
}

std::string write_shared_value(const Object* value, std::size_t max_bytes) {
  return print_whole<shared_parts>(value, Style::Write, max_bytes);
}

std::string brief(const Object* value) {
  // Cycles are not looked for, since that would walk the whole value. The budget ends them anyway.
  constexpr std::size_t kBudget = 4 * kBriefColumns;
  const std::string text = Writer(Style::Write, kBudget, {}).print(value);
  std::string start;
  for (const char32_t character : to_utf32(text)) {
    if (start.size() >= kBudget || std::cmp_greater_equal(display_width(start), kBriefColumns)) {
      return start + "...";
    }
    start += to_utf8({&character, 1});
  }
  return text.size() > kBudget ? start + "..." : start;
}

std::string spell_atom(const Object* value) {
  if (is_number(value)) return spell_number(value);
  if (is_null(value)) return "()";
  if (is_procedure(value)) return spell_procedure(*static_cast<const Procedure*>(value));
  if (const auto* truth = as<Boolean>(value)) return truth->value ? "#t" : "#f";
  if (const auto* character = as<Character>(value)) return written_character(character->value);
  if (const auto* name = as<Symbol>(value)) return written_symbol(name->value->text);
  if (const auto* string = as<String>(value)) return written_string(string->text);
  if (const auto* image = as<ImageValue>(value)) return description_of(*image->figure);
  if (const auto* kind = as<RecordType>(value)) return fmt::format("#<record-type {}>", kind->name);
  return fmt::format("#<{}>", opaque_name(value->type));
}

std::unordered_set<const Object*> cycle_targets(const Object* value) {
  std::unordered_set<const Object*> targets;
  if (is_plainly_acyclic(value)) return targets;
  // False once the object's parts are done.
  std::unordered_map<const Object*, bool> on_path = {{value, true}};
  std::vector<Visit> path = {{value}};
  while (!path.empty()) {
    Visit& visit = path.back();
    if (visit.next == part_count(visit.value)) {
      on_path[visit.value] = false;
      path.pop_back();
      continue;
    }
    const Object* part = part_at(visit.value, visit.next++);
    if (part_count(part) == 0) continue;
    const auto [entry, is_new] = on_path.try_emplace(part, true);
    if (is_new) path.push_back({part});
    if (!is_new && entry->second) targets.insert(part);
  }
  return targets;
}

}  // namespace grasp
