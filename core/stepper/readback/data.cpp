// Reads back values, as expressions that evaluate to them.
#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "eval/datum.h"
#include "eval/interpreter.h"
#include "eval/rules/control.h"
#include "eval/rules/records.h"
#include "runtime/effects.h"
#include "runtime/images/image_value.h"
#include "runtime/numbers/numbers.h"
#include "runtime/text/racket_text.h"
#include "runtime/text/write.h"
#include "stepper/readback/readback.h"
#include "stepper/watching/content.h"

namespace grasp {
namespace {

/// A literal keeps its spelling; a computed boolean is spelled in full.
std::string spelling_of(const Object* atom, const Dialect& dialect) {
  const auto* literal = as<Code>(atom->written);
  // A library float such as pi has a spelling that this dialect would read as exact.
  const bool misreads = dialect.exact_decimals && atom->type == Type::Real && literal != nullptr &&
                        !literal->text.starts_with('#');
  if (literal != nullptr && !atom->mutated && !misreads) return literal->text;
  if (const auto* truth = as<Boolean>(atom)) return truth->value ? "#true" : "#false";
  return is_number(atom) ? shown_number(atom, dialect) : spell_atom(atom);
}

/// A fraction or a decimal with six digits, if its own spelling is much longer.
std::string rounded(const Object* number, std::string spelled) {
  constexpr std::size_t kLongestExact = 9;
  constexpr double kLeastWithOneDecimal = 1e5;
  constexpr double kLeastWithExponent = 1e15;
  const std::string prefix = spelled.starts_with("#i") ? "#i" : "";
  const double value = to_double(number);
  if (spelled.size() <= kLongestExact + prefix.size() ||
      spelled.find_first_of("./") == spelled.npos || !std::isfinite(value))
    return spelled;
  const bool is_large =
      std::abs(value) >= kLeastWithOneDecimal && std::abs(value) < kLeastWithExponent;
  std::string text = is_large ? fmt::format("{:.1f}", value) : fmt::format("{:.6g}", value);
  // The zeros show that 2.00000 is rounded, where 2 would pass for exact.
  if (text.find_first_of(".e") == text.npos) text = fmt::format("{:#.6g}", value);
  return prefix + text;
}

bool is_atom(const Object* value) {
  return is_number(value) || is_any<Type::Unspecified, Type::Eof, Type::Boolean, Type::Character,
                                    Type::Symbol, Type::String>(value);
}

/// The source item that each pair's car was written as, or null. The pairs are matched with the
/// literal's items from the end, since they may be only a tail of it.
std::vector<const Item*> written_items(const std::vector<Pair*>& pairs) {
  std::vector<const Item*> items(pairs.size());
  const Code* literal = as<Code>(pairs.back()->written);
  if (literal == nullptr) return items;
  std::size_t index = literal->size() - (literal->dotted ? 1 : 0);
  for (std::size_t i = pairs.size(); i-- > 0 && index > 0 && pairs[i]->written == literal;) {
    items[i] = &literal->items[--index];
  }
  return items;
}

/// The mark that a two-element list such as `(quote x)` is shown with, if any.
std::string_view abbreviation(const std::vector<Pair*>& pairs) {
  const auto* head = as<Symbol>(pairs[0]->car);
  if (pairs.size() != 2 || !is_null(pairs[1]->cdr) || head == nullptr) return {};
  const auto* literal = as<Code>(pairs[0]->written);
  return literal == nullptr || literal->prefixed ? mark_of(head->value->text) : "";
}

}  // namespace

bool has_literal(const Object* value) {
  return is_number(value) ||
         is_any<Type::Null, Type::Boolean, Type::Character, Type::Symbol, Type::String, Type::Pair,
                Type::Vector, Type::Bytevector>(value);
}

Kind kind_of(const Object* atom) {
  if (is_number(atom)) return Kind::Number;
  switch (atom->type) {
    case Type::String:
      return Kind::String;
    case Type::Character:
      return Kind::Character;
    case Type::Boolean:
      return Kind::Boolean;
    case Type::Image:
      return Kind::Image;
    default:
      return Kind::Symbol;
  }
}

const Name* Readback::name_of_value(const Object* value) const {
  if (display_.value_names.empty() || value == final_value_) return nullptr;
  const auto found = display_.value_names.find(value->id);
  return found != display_.value_names.end() ? found->second : nullptr;
}

/// Whether some tail of a list is shown by name. A mutated list, which may be a cycle, has none.
bool Readback::has_named_tail(const Pair* pair) const {
  for (; pair != nullptr && !pair->mutated && !display_.value_names.empty();
       pair = as<Pair>(pair->cdr)) {
    if (name_of_value(pair->cdr) != nullptr) return true;
  }
  return false;
}

std::string Readback::spelling(const Object* atom) const {
  std::string text = spelling_of(atom, dialect_);
  const bool rounds = display_.is_informal && is_number(atom) && atom->written == nullptr;
  return rounds ? rounded(atom, std::move(text)) : text;
}

void Readback::value(Value value, Slot slot) {
  if (const auto* thunk = as<Code>(value)) return code(thunk, nullptr, slot);
  if (const Name* name = name_of_value(value)) {
    slot.provenance.object = value->id;
    return out_.global(name, slot, Role::Plain);
  }
  if (value->type == Type::Pair) out_.readback().pairs.push_back(value);
  const bool is_constant_name = is_null(value) && value->written != nullptr;  // HtDP's `empty`.
  if (!is_constant_name && is_shown_quoted(value)) return quotation(value, slot);
  if (slot.provenance.object == 0) slot.provenance.shows(value);
  if (is_constant_name) return library_name(as<Code>(value->written)->text, slot, Role::Data);
  if (auto* delayed = as<Promise>(value)) return promise(delayed->holder(), slot);
  if (revisits(value, slot)) return out_.atom(Kind::Symbol, "…", slot, Role::Data);
  switch (value->type) {
    case Type::Named: {
      const Named& named = *as<Named>(value);
      if (named.cell->value == value && !named.cell->assigned) return cell(*named.cell, slot);
      return this->value(named.procedure, slot);
    }
    case Type::Closure:
      if (const auto* picture = as<ImageValue>(as<Closure>(value)->picture))
        return out_.picture("#<painter>", picture->figure, slot);
      return code(as<Closure>(value)->code, as<Closure>(value)->env, slot);
    case Type::Primitive:
      return library_name(as<Primitive>(value)->label, slot);
    case Type::RecordProcedure:
      return record_procedure(value, slot);
    case Type::Keyword:
      return library_name(as<Keyword>(value)->name(), slot, Role::Keyword);
    case Type::Definition:
      return frame(as<Definition>(value)->stack, 0, slot);
    case Type::Pair:
      if (as<Pair>(value)->cdr->type == Type::Promise) return stream(*as<Pair>(value), slot);
      return pair_construction(as<Pair>(value), slot);
    case Type::Continuation:
      return continuation(*as<Continuation>(value), slot);
    case Type::Box:
      return construction("box", {&as<Box>(value)->content, 1}, slot);
    case Type::Condition:
      return construction("error-object", as<Condition>(value)->parts, slot);
    case Type::Vector:
      return construction("vector", as<Vector>(value)->items, slot);
    case Type::Values:
      return construction("values", as<Values>(value)->items, slot);
    case Type::Record:
      return record(*as<Record>(value), slot);
    case Type::Tile:
      return tile(*as<TileValue>(value), slot);
    case Type::Unspecified:
      return construction("void", {}, slot);
    case Type::Eof:
      return construction("eof-object", {}, slot);
    default:
      return opaque(value, slot);
  }
}

bool Readback::is_shown_quoted(Value value) {
  if (dialect_.lists != Dialect::Lists::Quoted && is_any<Type::Pair, Type::Vector>(value))
    return false;
  return has_literal(value) && is_quotable(value);
}

/// Whether the value can be shown as a quotation: everything inside it has a literal form.
bool Readback::is_quotable(Value value) {
  if (value->type != Type::Pair && value->type != Type::Vector) return has_literal(value);
  // A flat list, which most long ones are, needs no table of what has been seen.
  for (const auto* pair = as<Pair>(value);
       pair && !pair->mutated && is_atom(pair->car) && has_literal(pair->car);
       pair = as<Pair>(pair->cdr)) {
    out_.spend(1);
    if (name_of_value(pair) != nullptr) return false;
    if (is_null(pair->cdr)) return true;
  }
  std::unordered_set<const Object*> seen;
  std::vector<Value> pending{value};
  while (!pending.empty()) {
    Value next = pending.back();
    pending.pop_back();
    out_.spend(1);
    if (!has_literal(next) || name_of_value(next) != nullptr) return false;
    const auto* pair = as<Pair>(next);
    const auto* vector = as<Vector>(next);
    if (pair == nullptr && vector == nullptr) continue;
    if (quotable_.contains(next) || !seen.insert(next).second) continue;
    if (pair != nullptr) pending.insert(pending.end(), {pair->cdr, pair->car});
    if (vector != nullptr)
      pending.insert(pending.end(), vector->items.begin(), vector->items.end());
  }
  quotable_.merge(seen);
  return true;
}

/// Whether the value is being shown inside itself. If not, adds the value to the slot's ancestors.
bool Readback::revisits(Value value, Slot& slot) {
  if (!value->mutated) return false;
  for (int ancestors = slot.ancestors; ancestors >= 0;
       ancestors = ancestor_links_[ancestors].second) {
    out_.spend(1);
    if (ancestor_links_[ancestors].first == value) return true;
  }
  ancestor_links_.emplace_back(value, slot.ancestors);
  slot.ancestors = static_cast<int>(ancestor_links_.size()) - 1;
  return false;
}

void Readback::quotation(Value value, const Slot& slot) {
  if (value->type != Type::Pair && value->type != Type::Symbol && !is_null(value)) {
    return datum(value, slot, nullptr);
  }
  Spacing gap;
  if (is_taken("quote")) {
    out_.open(Kind::List, "(", slot);
    library_name("quote", slot.inside(), Role::Keyword);
  } else {
    out_.open(Kind::Prefixed, "", slot);
    out_.mark(intern("quote"), slot.inside());
    gap.spaces = 0;
  }
  out_.then([=, this] { datum(value, slot.inside(gap), nullptr); });
  out_.close();
}

void Readback::datum(Value value, Slot slot, const LabelsPtr& outer) {
  slot.provenance.shows(value);
  if (is_atom(value)) {
    const Kind kind = kind_of(value);
    return out_.atom(kind, spelling(value), slot, kind == Kind::Symbol ? Role::Data : Role::Plain);
  }
  const LabelsPtr labels = outer ? outer : std::make_shared<Labels>();
  if (!outer) {
    for (const Object* target : cycle_targets(value)) labels->numbers[target] = -1;
  }
  const auto label = labels->numbers.find(value);
  const bool labelled = label != labels->numbers.end();
  if (labelled) {
    if (label->second >= 0) return out_.atom(Kind::Label, fmt::format("#{}#", label->second), slot);
    label->second = labels->next++;
    out_.open(Kind::Prefixed, "", slot.inside(slot.spacing));
    out_.atom(Kind::Mark, fmt::format("#{}=", label->second), slot.inside(), Role::Data);
    slot.spacing = {.spaces = 0};
  }
  if (auto* pair = as<Pair>(value)) {
    list_datum(pair, slot, labels);
  } else if (const auto* vector = as<Vector>(value)) {
    const Code* literal = as<Code>(vector->written);
    out_.open(Kind::List, "#(", slot.of_value());
    for (std::size_t i = 0; i < vector->items.size(); ++i) {
      datum_element(vector->items[i], literal != nullptr ? &literal->items[i] : nullptr,
                    slot.inside(), labels);
    }
    out_.close();
  } else if (const auto* bytes = as<Bytevector>(value)) {
    out_.open(Kind::List, "#u8(", slot.of_value());
    for (const int byte : bytes->items) {
      out_.spend(1);
      out_.atom(Kind::Number, std::to_string(byte), slot.inside());
    }
    out_.close();
  } else if (is_null(value)) {
    out_.open(Kind::List, "(", slot.of_value());
    out_.close();
  } else {
    opaque(value, slot);
  }
  if (labelled) out_.close();
}

void Readback::list_datum(Pair* pair, const Slot& slot, const LabelsPtr& labels) {
  std::vector<Pair*> pairs{pair};
  while (auto* next = as<Pair>(pairs.back()->cdr)) {
    if (labels->numbers.contains(next)) break;
    out_.spend(1);
    pairs.push_back(next);
  }
  const std::vector<const Item*> items = written_items(pairs);
  const std::string_view mark = abbreviation(pairs);
  const auto* literal = as<Code>(pair->written);
  const bool bracketed = literal != nullptr && !literal->text.empty();
  out_.open(mark.empty() ? Kind::List : Kind::Prefixed,
            mark.empty() ? (bracketed ? literal->text : "(") : "", slot.of_value());
  for (std::size_t i = 0; i < pairs.size(); ++i) {
    Slot inner = slot.inside();
    inner.provenance.holder = pairs[i]->id;
    if (i == 0 && !mark.empty()) {
      inner.provenance.object = pair->car->id;
      out_.atom(Kind::Mark, std::string(mark), inner, Role::Data);
    } else if (i == 0 && items[0] != nullptr && items[0] != literal->items.data()) {
      // The tail of a literal starts on the list's first line, even if its first item began a new
      // line.
      inner.spacing.column = items[0]->spacing.column;
      datum_element(pair->car, nullptr, inner, labels);
    } else {
      datum_element(pairs[i]->car, items[i], inner, labels);
    }
  }
  if (!is_null(pairs.back()->cdr)) {
    out_.atom(Kind::Dot, ".", slot.inside());
    datum_element(pairs.back()->cdr, nullptr, slot.inside(), labels);
  }
  out_.close();
}

void Readback::datum_element(Value value, const Item* written, Slot slot, const LabelsPtr& labels) {
  out_.spend(1);
  const bool commented = written != nullptr && written->comments;
  if (written != nullptr) slot.spacing = written->spacing;
  if (commented) comments(written->comments->before, slot);
  if (is_atom(value) && out_.is_caught_up()) {
    datum(value, slot, labels);
  } else {
    out_.then([=, this] { datum(value, slot, labels); });
  }
  if (commented) comments(written->comments->after, slot);
}

void Readback::construction(std::string_view constructor, std::span<const Value> parts,
                            const Slot& slot) {
  out_.open(Kind::List, "(", slot.of_value());
  library_name(constructor, slot.inside());
  for (Value part : parts) {
    out_.spend(1);
    out_.then([=, this] { value(part, slot.inside()); });
  }
  out_.close();
}

void Readback::pair_construction(Pair* pair, const Slot& slot) {
  const auto elements = dialect_.lists != Dialect::Lists::Consed && !has_named_tail(pair)
                            ? elements_of(pair)
                            : std::nullopt;
  out_.spend(elements ? elements->size() : 1);
  out_.open(Kind::List, "(", slot.of_value());
  library_name(elements ? "list" : "cons", slot.inside());
  for (Pair* next = pair; next != nullptr; next = elements ? as<Pair>(next->cdr) : nullptr) {
    Slot inner = slot.inside();
    inner.provenance.holder = next->id;
    if (next != pair && revisits(next, inner)) {
      out_.atom(Kind::Symbol, "…", inner, Role::Data);
      break;
    }
    out_.spend(1);
    out_.then([=, this] { value(next->car, inner); });
  }
  if (!elements) out_.then([=, this] { value(pair->cdr, slot.inside()); });
  out_.close();
}

/// Shows a record as a call of its constructor, or with its type's name if the constructor does not
/// take every field.
void Readback::record(const Record& record, const Slot& slot) {
  const RecordType& kind = *record.kind;
  if (kind.is_collection) return construction(kind.name, record.items(), slot);
  const bool whole =
      kind.maker != nullptr && kind.constructor_fields.size() == record.items().size();
  out_.open(Kind::List, "(", slot.of_value());
  if (whole) {
    out_.then([this, slot, maker = kind.maker] { value(maker, slot.inside()); });
  } else {
    out_.atom(Kind::Symbol, display_.is_informal ? type_label(kind) : "#<" + kind.name + ">",
              slot.inside(), Role::Data);
  }
  for (std::size_t i = 0; i < record.items().size(); ++i) {
    Value field = record.items()[whole ? kind.constructor_fields[i] : i];
    out_.then([=, this] { value(field, slot.inside()); });
  }
  out_.close();
}

void Readback::tile(const TileValue& tile, const Slot& slot) {
  out_.open(Kind::List, "(", slot.of_value());
  out_.atom(Kind::Symbol, fmt::format("#<{}>", tile.name), slot.inside(), Role::Data);
  for (Value argument : tile.arguments) out_.then([=, this] { value(argument, slot.inside()); });
  out_.close();
}

/// Shows the procedure by the name that its type's definition gave it, if that name still means the
/// procedure.
void Readback::record_procedure(Value procedure, const Slot& slot) {
  for (const Binding& binding : as<RecordProcedure>(procedure)->env->bindings) {
    auto* home = as<Cell>(binding.meaning);
    if (home != nullptr && home->definition != nullptr && unnamed(home->value) == procedure) {
      return cell(*home, slot);
    }
  }
  opaque(procedure, slot);
}

/// Shows a value that no expression can spell, such as a port or an image.
void Readback::opaque(Value value, const Slot& slot) {
  if (const auto* image = as<ImageValue>(value))
    return out_.picture(brief(value), image->figure, slot);
  out_.atom(Kind::Symbol, brief(value), slot, Role::Data);
}

}  // namespace grasp
