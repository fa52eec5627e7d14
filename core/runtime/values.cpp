#include "runtime/values.h"

#include <deque>
#include <unordered_map>

#include "syntax/unicode.h"

namespace grasp {
namespace {

/// The objects that are made once and shared.
struct Constants final : Root {
  void trace(Marker& marker) const override {
    for (Value constant : {null, unspecified, yes, no}) marker.mark(constant);
  }
  Value null = make<Null>();
  Value unspecified = make<Unit<Type::Unspecified>>();
  Value yes = make<Boolean>(true);
  Value no = make<Boolean>(false);
};

const Constants& constants() {
  static const Constants instance;
  return instance;
}

}  // namespace

const Name* intern(std::string_view text) {
  static std::deque<Name> names;  // A deque never moves them, so the keys can point into it.
  static std::unordered_map<std::string_view, const Name*> by_text;
  if (const auto found = by_text.find(text); found != by_text.end()) return found->second;
  names.push_back({std::string(text), static_cast<std::uint32_t>(names.size())});
  return by_text[names.back().text] = &names.back();
}

Value null() { return constants().null; }
Value unspecified() { return constants().unspecified; }
Value boolean(bool truth) { return truth ? constants().yes : constants().no; }

Value string_from_utf8(std::string_view text) { return make<String>(to_utf32(text)); }

Value list_of(std::span<const Value> items, Value tail) {
  for (auto item = items.rbegin(); item != items.rend(); ++item) tail = cons(*item, tail);
  return tail;
}

std::optional<std::vector<Value>> elements_of(Value list) {
  std::vector<Value> items;
  Value trailing = list;  // Moves at half the speed, so only a cycle brings the two together.
  while (const auto* pair = as<Pair>(list)) {
    items.push_back(pair->car);
    list = pair->cdr;
    if (items.size() % 2 == 0) trailing = static_cast<Pair*>(trailing)->cdr;
    if (list == trailing) return std::nullopt;
  }
  if (!is_null(list)) return std::nullopt;
  return items;
}

}  // namespace grasp
