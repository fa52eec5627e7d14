#include "eval/datum.h"

#include <fmt/format.h>

#include <algorithm>
#include <map>
#include <unordered_set>

#include "runtime/images/image_value.h"
#include "runtime/limits.h"
#include "runtime/numbers/numbers.h"
#include "runtime/primitive.h"
#include "syntax/drawing.h"
#include "syntax/spelling/atoms.h"

namespace grasp {
namespace {

/// Turns one Term into Code.
class Converter {
 public:
  Converter(const Term& term, const SourcePtr& source, const Dialect& dialect)
      : term_(term), source_(source), dialect_(dialect) {}

  const Code* convert(NodeId id) {
    const Node& node = term_[id];
    switch (node.kind) {
      case Kind::Symbol:
        return identifier({intern(symbol_content(node.text))}, place(id));
      case Kind::List:
        return list(id);
      case Kind::Prefixed:
        return prefixed(id);
      case Kind::Label:
        return reference(id);
      default:
        return literal(id);
    }
  }

 private:
  Place place(NodeId id) const { return {source_, term_[id].offset}; }

  Value content(NodeId id) const {
    const std::string& text = term_[id].text;
    switch (term_[id].kind) {
      case Kind::String:
        return make<String>(string_content(text));
      case Kind::Character:
        return make<Character>(character_content(text));
      case Kind::Image:
        return make<ImageValue>(term_[id].drawing->figure);
      case Kind::Boolean:
        return make<Boolean>(boolean_content(text));
      default:
        Value exact = dialect_.exact_decimals ? parse_number("#e" + text) : nullptr;
        return exact != nullptr ? exact : parse_number(text);
    }
  }

  /// An unsupported number, such as 1+2i, becomes an identifier, so it fails only if it is
  /// evaluated.
  const Code* literal(NodeId id) const {
    Value value = nullptr;
    try {
      value = content(id);
    } catch (const LimitError& error) {
      throw SourceError(place(id), error.what());
    }
    if (value == nullptr) return identifier({intern(term_[id].text)}, place(id));
    if (auto* string = as<String>(value)) string->interned = dialect_.interned_strings;
    auto* code = make<Code>(Code::Tag::Constant);
    code->text = term_[id].text;
    code->place = place(id);
    code->datum = value;
    value->written = code;
    return code;
  }

  /// A comment belongs to the item whose line it ends, or else to the next item.
  std::vector<Item> items(NodeId list, bool& dotted) {
    std::vector<Item> items;
    std::vector<Comments> comments;
    std::vector<Node> waiting;
    std::optional<Spacing> dot;
    for (const NodeId child : term_.children(list)) {
      const Node& node = term_[child];
      if (node.kind == Kind::Dot) {
        dot = node.spacing;
      } else if (node.kind != Kind::Comment) {
        items.push_back({convert(child), dot.value_or(node.spacing)});
        comments.push_back({std::exchange(waiting, {}), {}});
      } else if (!items.empty() && waiting.empty() && node.spacing.breaks == 0) {
        comments.back().after.push_back(node);
      } else {
        waiting.push_back(node);
      }
    }
    if (!items.empty()) std::ranges::move(waiting, std::back_inserter(comments.back().after));
    for (std::size_t i = 0; i < items.size(); ++i) {
      if (comments[i].before.empty() && comments[i].after.empty()) continue;
      items[i].comments = std::make_shared<const Comments>(std::move(comments[i]));
    }
    dotted = dot.has_value();
    return items;
  }

  const Code* list(NodeId id) {
    bool dotted = false;
    std::vector<Item> parts = items(id, dotted);
    const std::string& opening = term_[id].text;
    Code* code = opening.starts_with('#') ? make<Code>(Code::Tag::Vector, std::move(parts))
                                          : list_code(std::move(parts), {}, dotted);
    code->text = opening;
    code->place = place(id);
    if (opening.size() > 2) code->datum = bytevector(*code);
    return code;
  }

  static Value bytevector(const Code& code) {
    std::vector<std::uint8_t> bytes;
    for (const Item& item : code.items) {
      const auto* byte = as<Fixnum>(item->datum);
      if (byte == nullptr || byte->value < 0 || byte->value > 255) {
        throw SourceError(item->place, "a bytevector holds only integers from 0 to 255");
      }
      bytes.push_back(static_cast<std::uint8_t>(byte->value));
    }
    return make<Bytevector>(std::move(bytes));
  }

  const Code* prefixed(NodeId id) {
    const std::string_view keyword = keyword_of_mark(term_[id + 1].text);
    if (keyword.empty()) return labelled(id);
    Code* code = list_code({{identifier({intern(keyword)}, place(id)), term_[id + 1].spacing},
                            {convert(Term::datum_of(id)), term_[Term::datum_of(id)].spacing}},
                           place(id));
    code->prefixed = true;
    return code;
  }

  static std::string label_of(const Node& node) {
    return node.text.substr(0, node.text.size() - 1);
  }

  const Code* reference(NodeId id) const {
    const auto found = labels_.find(label_of(term_[id]));
    if (found == labels_.end()) {
      throw SourceError(place(id), fmt::format("{} refers to no datum label", term_[id].text));
    }
    return constant(found->second);
  }

  const Code* labelled(NodeId id) {
    Value& slot = labels_[label_of(term_[id + 1])];
    Value placeholder = slot = make<Null>();
    Value datum = slot = datum_of(*convert(Term::datum_of(id)));
    close_cycles(datum, placeholder);
    return constant(datum);
  }

  /// Makes every placeholder inside a datum point at the datum.
  static void close_cycles(Value datum, Value placeholder) {
    std::vector<Value> pending{datum};
    std::unordered_set<Value> seen{datum};
    while (!pending.empty()) {
      Value holder = pending.back();
      pending.pop_back();
      const auto visit = [&](Value& part) {
        if (part == placeholder) {
          part = datum;
          holder->mutated = true;
        }
        if (seen.insert(part).second) pending.push_back(part);
      };
      if (auto* pair = as<Pair>(holder)) {
        visit(pair->car);
        visit(pair->cdr);
      } else if (auto* vector = as<Vector>(holder)) {
        std::ranges::for_each(vector->items, visit);
      }
    }
  }

  const Term& term_;
  const SourcePtr& source_;
  const Dialect& dialect_;
  std::map<std::string, Value> labels_;
};

Value list_datum(const Code& code) {
  std::size_t count = code.size();
  Value rest = code.dotted ? datum_of(code[--count]) : make<Null>();
  while (count > 0) {
    rest = cons(datum_of(code[--count]), rest);
    rest->written = &code;
  }
  return rest;
}

Value vector_datum(const Code& code) {
  std::vector<Value> items;
  for (const Item& item : code.items) items.push_back(datum_of(*item));
  Value vector = make<Vector>(std::move(items));
  vector->written = &code;
  return vector;
}

/// Converts a datum to Code.
class DatumToCode {
 public:
  explicit DatumToCode(const Place& place) : place_(place) {}

  void recognise(const Code& code) {
    if (code.datum != nullptr && !is_shared_constant(code.datum)) known_[code.datum] = &code;
    for (const Item& item : code.items) recognise(*item);
  }

  const Code* spell(Value datum, int depth) {
    heap().charge(1);
    if (depth > Code::kMaxDepth || ++parts_ > kMostParts)
      throw SchemeError("eval expects an expression, but this datum is circular or too large");
    if (const auto known = known_.find(datum); known != known_.end()) return known->second;
    if (const auto* name = as<Symbol>(datum)) {
      const Code* code = identifier({name->value}, place_);
      code->datum = datum;
      return code;
    }
    if (datum->type == Type::Vector && is_small(datum)) return vector(*as<Vector>(datum), depth);
    return datum->type == Type::Pair || is_null(datum) ? list(datum, depth) : constant(datum);
  }

 private:
  static constexpr std::size_t kMostParts = 1'000'000;

  /// Small data is converted to code, as it may be a macro's template. Larger data may be circular.
  bool is_small(Value datum) {
    constexpr std::size_t kMostSmallParts = 1000;
    std::vector<Value> parts{datum};
    for (std::size_t i = 0; i < parts.size() && parts.size() <= kMostSmallParts; ++i) {
      if (const auto* pair = as<Pair>(parts[i])) parts.insert(parts.end(), {pair->car, pair->cdr});
      const auto* vector = as<Vector>(parts[i]);
      if (vector == nullptr) continue;
      if (vector->items.size() > kMostSmallParts) return false;
      parts.insert(parts.end(), vector->items.begin(), vector->items.end());
    }
    heap().charge(parts.size() / 16);
    return parts.size() <= kMostSmallParts;
  }

  const Code* vector(Vector& datum, int depth) {
    std::vector<Item> items;
    for (Value item : datum.items) items.push_back({spell(item, depth + 1)});
    auto* code = make<Code>(Code::Tag::Vector, std::move(items));
    code->text = "#(";
    code->datum = &datum;
    return code;
  }

  const Code* list(Value datum, int depth) {
    std::vector<Item> items;
    Value rest = datum;
    for (; const auto* pair = as<Pair>(rest); rest = pair->cdr) {
      const bool quoted = items.size() == 1 && items[0]->is_named("quote") && is_null(pair->cdr);
      const bool whole = quoted && !is_small(pair->car);
      items.push_back({whole ? constant(pair->car) : spell(pair->car, depth + 1)});
    }
    if (!is_null(rest)) items.push_back({spell(rest, depth + 1)});
    Code* code = list_code(std::move(items), place_, !is_null(rest));
    // Quoting the new code gives back the very same datum.
    code->datum = datum;
    const auto* literal = as<Code>(datum->written);
    code->prefixed = code->is_proper() && code->size() == 2 && (*code)[0].is_identifier() &&
                     !mark_of((*code)[0].id.name->text).empty() &&
                     (literal == nullptr || literal->prefixed);
    if (code->prefixed) code->items[1].spacing.spaces = 0;
    return code;
  }

  const Place& place_;
  std::size_t parts_ = 0;
  std::map<Value, const Code*> known_;
};

}  // namespace

const Code* code_of(const Term& term, const SourcePtr& source, const Dialect& dialect) {
  return Converter(term, source, dialect).convert(0);
}

std::string_view mark_of(std::string_view keyword) {
  for (const std::string_view mark : {"'", "`", ",", ",@"}) {
    if (keyword_of_mark(mark) == keyword) return mark;
  }
  return {};
}

Value datum_of(const Code& code) {
  if (code.datum != nullptr) return code.datum;
  switch (code.tag) {
    case Code::Tag::Identifier:
      return code.datum = make<Symbol>(code.id.name);
    case Code::Tag::List:
      return code.datum = list_datum(code);
    case Code::Tag::Vector:
      return code.datum = vector_datum(code);
    default:
      return datum_of(*code.inner);
  }
}

const Code* code_of_datum(Value datum, const Place& place, const Code* original) {
  DatumToCode speller(place);
  if (original != nullptr) speller.recognise(*original);
  return speller.spell(datum, 0);
}

}  // namespace grasp
