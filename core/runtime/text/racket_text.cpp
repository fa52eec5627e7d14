#include "runtime/text/racket_text.h"

#include <fmt/format.h>

#include <algorithm>
#include <optional>

#include "runtime/collections.h"
#include "runtime/numbers/exact.h"
#include "runtime/numbers/numbers.h"
#include "runtime/parts.h"
#include "runtime/text/write.h"
#include "syntax/unicode.h"

namespace grasp {
namespace {

/// A fraction as a decimal, if the decimal has few enough places to read.
std::optional<std::string> as_decimal(const mpq_class& fraction) {
  constexpr std::size_t kMostPlaces = 25;
  mpq_class scaled = abs(fraction);
  for (std::size_t places = 1; places <= kMostPlaces; ++places) {
    scaled *= 10;
    if (scaled.get_den() != 1) continue;
    std::string digits = scaled.get_str();
    if (digits.size() <= places) digits.insert(0, places + 1 - digits.size(), '0');
    return (fraction < 0 ? "-" : "") + digits.insert(digits.size() - places, ".");
  }
  return std::nullopt;
}

/// Prints one value, and stops soon after the text is longer than its budget.
class RacketPrinter {
 public:
  RacketPrinter(const Dialect& dialect, std::size_t budget) : dialect_(dialect), budget_(budget) {}

  std::string text_of(const Object* value, Printing how) && {
    bare_ = how == Printing::Display;
    how == Printing::Print ? expression(value, 0) : datum(value, 0);
    return std::move(text_);
  }

 private:
  using Part = void (RacketPrinter::*)(const Object*, int);
  static constexpr int kDeepest = 2000;

  bool is_spent(int depth) const {
    if (depth > kDeepest) throw LimitError("this value is nested too deeply to print");
    return text_.size() > budget_;
  }

  /// Whether the value can be printed as a quotation. Only as many parts are checked as the budget
  /// could print.
  bool is_literal(const Object* value) const {
    std::vector<const Object*> parts{value};
    for (std::size_t i = 0; i < parts.size() && i < budget_; ++i) {
      const auto* record = as<Record>(parts[i]);
      if (record != nullptr && !table_items(*record) && !record->kind->opaque) return false;
      if (record != nullptr && record->kind->opaque) continue;
      for (std::size_t k = 0; k < part_count(parts[i]); ++k) parts.push_back(part_at(parts[i], k));
    }
    return true;
  }

  void row(std::string_view opening, const Object* value, Part part, int depth) {
    text_ += opening;
    for (std::size_t i = 0; i < part_count(value) && !is_spent(depth); ++i) {
      if (text_.back() != '(') text_ += ' ';
      (this->*part)(part_at(value, i), depth + 1);
    }
    text_ += ')';
  }

  void elements(std::string_view opening, const Object* list, Part part, int depth) {
    text_ += opening;
    for (const Object* first = list; list->type == Type::Pair && !is_spent(depth);
         list = as<Pair>(list)->cdr) {
      if (list != first) text_ += ' ';
      (this->*part)(as<Pair>(list)->car, depth + 1);
    }
    if (!is_null(list) && !is_spent(depth)) {
      text_ += " . ";
      (this->*part)(list, depth + 1);
    }
    text_ += ')';
  }

  void table(const std::vector<Value>& items, int depth) {
    text_ += "#hash(";
    for (std::size_t at = 0; at < items.size() && !is_spent(depth); at += 2) {
      text_ += at > 0 ? " (" : "(";
      datum(items[at], depth + 1);
      text_ += " . ";
      datum(items[at + 1], depth + 1);
      text_ += ')';
    }
    text_ += ')';
  }

  void record(const Record& record, int depth) {
    if (const std::optional<std::vector<Value>> items = table_items(record))
      return table(*items, depth);
    if (!record.kind->opaque)
      return row("#(struct:" + record.kind->name, &record, &RacketPrinter::datum, depth);
    text_ += "#<" + record.kind->name + ">";
  }

  void datum(const Object* value, int depth) {
    if (is_spent(depth)) return;
    if (value->type == Type::Pair) return elements("(", value, &RacketPrinter::datum, depth);
    if (value->type == Type::Vector) return row("#(", value, &RacketPrinter::datum, depth);
    if (value->type == Type::Record) return record(*as<Record>(value), depth);
    if (value->type != Type::Box) return atom(value);
    text_ += "#&";
    datum(as<Box>(value)->content, depth + 1);
  }

  void atom(const Object* value) {
    if (is_number(value)) {
      text_ += racket_number(value);
    } else if (value->type == Type::Boolean && dialect_.lists != Dialect::Lists::Quoted) {
      text_ += is_true(value) ? "#true" : "#false";
    } else if (value->type == Type::Unspecified) {
      text_ += "#<void>";
    } else if (is_procedure(value) && !static_cast<const Procedure*>(value)->name().empty()) {
      text_ += fmt::format("#<procedure:{}>", static_cast<const Procedure*>(value)->name());
    } else {
      text_ += bare_ ? display_value(value, SIZE_MAX) : write_value(value, SIZE_MAX);
    }
  }

  void expression(const Object* value, int depth) {
    if (is_spent(depth)) return;
    const bool quotes = dialect_.lists == Dialect::Lists::Quoted;

    const auto* record = as<Record>(value);
    if (!quotes && is_number(value)) {
      text_ += shown_number(value, dialect_);
    } else if (is_null(value) || value->type == Type::Symbol) {
      text_ += '\'';
      datum(value, depth);
    } else if (record != nullptr ? record->kind->opaque
                                 : part_count(value) == 0 && value->type != Type::Vector) {
      datum(value, depth);
    } else if (quotes && is_literal(value)) {
      text_ += '\'';
      datum(value, depth);
    } else {
      construction(value, depth);
    }
  }

  void construction(const Object* value, int depth) {
    const bool is_list = value->type == Type::Pair && dialect_.lists != Dialect::Lists::Consed &&
                         elements_of(const_cast<Object*>(value));
    if (is_list) return elements("(list ", value, &RacketPrinter::expression, depth);
    std::string name = value->type == Type::Pair  ? "cons"
                       : value->type == Type::Box ? "box"
                                                  : "vector";
    if (const auto* record = as<Record>(value)) {
      const bool makes =
          dialect_.lists != Dialect::Lists::Quoted && record->kind->constructor != nullptr;
      name = makes ? record->kind->constructor->text : record->kind->name;
    }
    row("(" + name, value, &RacketPrinter::expression, depth);
  }

  const Dialect& dialect_;
  std::size_t budget_;
  bool bare_ = false;
  std::string text_;
};

}  // namespace

std::string shown_number(const Object* number, const Dialect& dialect) {
  if (!dialect.exact_decimals) return spell_number(number);
  if (!is_exact(number)) return "#i" + racket_number(number);
  const auto* ratio = as<Ratio>(number);
  return ratio != nullptr ? as_decimal(ratio->value).value_or(spell_number(number))
                          : spell_number(number);
}

std::string printed(const Object* value, Printing how, const Dialect& dialect,
                    std::size_t max_bytes) {
  if (!dialect.racket_notation)
    return how == Printing::Display ? display_value(value, max_bytes)
                                    : write_value(value, max_bytes);
  // This printer cannot write datum labels, so a cyclic value is printed as Scheme prints it.
  if (!cycle_targets(value).empty()) return printed(value, how, {}, max_bytes);
  std::string text = RacketPrinter(dialect, max_bytes).text_of(value, how);
  if (text.size() > max_bytes) throw LimitError::length(max_bytes);
  return text;
}

std::string brief(const Object* value, const Dialect& dialect) {
  constexpr std::size_t kLongest = 100;
  if (!dialect.racket_notation) return brief(value);
  const std::u32string text =
      to_utf32(RacketPrinter(dialect, kLongest).text_of(value, Printing::Print));
  return to_utf8(text.substr(0, kLongest)) + (text.size() > kLongest ? "..." : "");
}

}  // namespace grasp
