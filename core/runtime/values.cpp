#include "runtime/values.h"

#include <deque>
#include <unordered_map>

#include "runtime/list_walk.h"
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

std::size_t name_bytes = 0;

}  // namespace

const Name* intern(std::string_view text) {
  // A deque never moves its elements, so the map's keys can point into it.
  static std::deque<Name> names;
  static std::unordered_map<std::string_view, const Name*> by_text;
  if (const auto found = by_text.find(text); found != by_text.end()) return found->second;
  constexpr std::size_t kEntryBytes = 64;  // The size of an entry in `by_text`.
  name_bytes += sizeof(Name) + kEntryBytes + text.size();
  names.push_back({std::string(text), static_cast<std::uint32_t>(names.size())});
  return by_text[names.back().text] = &names.back();
}

std::size_t interned_bytes() { return name_bytes; }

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
  ListWalk walk(list);
  while (const Pair* pair = walk.next()) items.push_back(pair->car);
  if (!is_null(walk.rest())) return std::nullopt;
  return items;
}

}  // namespace grasp
