#include "stepper/watching/content.h"

#include <algorithm>

#include "eval/environment.h"
#include "eval/form.h"
#include "eval/interpreter.h"
#include "runtime/images/image_value.h"
#include "runtime/limits.h"
#include "runtime/parts.h"
#include "runtime/text/racket_text.h"
#include "runtime/text/write.h"
#include "stepper/readback/readback_term.h"
#include "syntax/drawing.h"

namespace grasp {
namespace {

/// A short circular list is written with a datum label, where `brief` would repeat its elements.
std::string start_of_text(Value value, Dialect dialect) {
  if (dialect.lists != Dialect::Lists::Quoted && value->type != Type::Symbol) {
    dialect.lists = Dialect::Lists::Listed;
    return brief(value, dialect);
  }
  constexpr std::size_t kLongestRing = 16;
  std::vector<const Pair*> pairs;
  for (const Pair* pair = as<Pair>(value); pair != nullptr && pairs.size() < kLongestRing;
       pair = as<Pair>(pair->cdr)) {
    if (part_count(pair->car) > 0) break;
    if (std::ranges::count(pairs, pair) > 0) return write_value(value, SIZE_MAX);
    pairs.push_back(pair);
  }
  return brief(value);
}

/// Nested records are left out, since a record's own fields usually tell it from others.
std::string record_text(const Record& record, const Dialect& dialect) {
  constexpr std::size_t kMostFields = 8;
  std::string text = "(" + type_label(*record.kind);
  for (Value item : first_of(record.items(), kMostFields))
    text += " " + (item->type == Type::Record ? "…" : brief_content(item, dialect).text);
  return text + (record.items().size() > kMostFields ? " …)" : ")");
}

}  // namespace

std::string type_label(const RecordType& type) {
  const std::string& name = type.name;
  const bool is_bracketed = name.size() > 2 && name.starts_with('<') && name.ends_with('>');
  return is_bracketed ? name.substr(1, name.size() - 2) : name;
}

void spell_code(const Code& code, Environment* env, const Dialect& dialect, std::string& text) {
  constexpr std::size_t kLongest = 200;
  if (code.is_identifier()) {
    const Location local = env != nullptr ? locate(code.id, env) : Location{};
    const bool is_substituted =
        local && !local.env->is_top_level && local.meaning()->type != Type::Cell;
    if (const auto* deferred = is_substituted ? as<Code>(local.meaning()) : nullptr)
      return text.size() < kLongest ? spell_code(*deferred, nullptr, dialect, text) : void();
    text += is_substituted ? brief_content(local.meaning(), dialect).text : code.id.name->text;
  } else if (code.tag == Code::Tag::Closed) {
    spell_code(*code.inner, code.env, dialect, text);
  } else if (code.tag == Code::Tag::Constant) {
    const auto* keyword = as<Keyword>(code.datum);
    text +=
        keyword != nullptr ? std::string(keyword->name()) : brief_content(code.datum, dialect).text;
  } else if (code.prefixed && code[0].is_named("quote")) {
    spell_code(code[1], nullptr, dialect, text += '\'');
  } else {
    text += code.is_list() ? "(" : "#(";
    for (std::size_t i = 0; i < code.size() && text.size() < kLongest; ++i) {
      if (i > 0) text += code.dotted && i + 1 == code.size() ? " . " : " ";
      spell_code(code[i], env, dialect, text);
    }
    text += ')';
  }
}

Interpreter& interpreter_of(const Environment* env) {
  return *top_level_of(const_cast<Environment*>(env)).interpreter;
}

Content drawn_content(Value value, Interpreter& interpreter) {
  Content content = brief_content(value, interpreter.runtime().dialect);
  content.drawing = interpreter.display().drawing_of(value);
  return content;
}

Content brief_content(Value value, const Dialect& dialect) {
  if (value->type == Type::Continuation) return {"cont", Kind::Symbol, Role::Continuation};
  if (is_procedure(value)) {
    const std::string_view name = static_cast<const Procedure*>(value)->name();
    return name.empty() ? Content{"λ", Kind::Symbol, Role::Keyword}
                        : Content{std::string(name), Kind::Symbol, Role::Procedure};
  }
  if (const auto* deferred = as<Code>(value)) {
    Content content;
    spell_code(*deferred, nullptr, dialect, content.text);
    return content;
  }
  if (value->type == Type::Promise) return {"promise", Kind::Symbol, Role::Promise};
  if (is_any<Type::Unspecified, Type::Definition>(value)) return {"void", Kind::Comment};
  if (const auto* record = as<Record>(value))
    return {record_text(*record, dialect), Kind::Symbol, Role::Data};
  if (const auto* image = as<ImageValue>(value);
      image != nullptr && why_not_drawable(*image->figure).empty())
    return {brief(value), Kind::Image, Role::Data, 0, value->id, drawing_of(image->figure)};
  const Kind kind = kind_of(value);
  return {start_of_text(value, dialect), kind, kind == Kind::Symbol ? Role::Data : Role::Plain, 0,
          is_shared_constant(value) ? 0 : value->id};
}

ValueWriter::Written ValueWriter::write(const Object* value) {
  constexpr std::size_t kLongest = 10'000;
  if (!is_program_value(value)) return {brief_content(const_cast<Object*>(value), {}).text, false};
  Written written{brief(value), true};
  if (!written.text.ends_with("...")) return written;
  if (budget_ == 0) return {written.text, false};
  try {
    written.text = write_value(value, kLongest);
  } catch (const LimitError&) {
    written.is_whole = false;
  }
  // A value that was too long may have been walked to its very end, so it costs much of the budget.
  budget_ -= std::min(budget_, written.is_whole ? written.text.size() : 20 * kLongest);
  return written;
}

}  // namespace grasp
