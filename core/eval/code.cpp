#include "eval/code.h"

#include <fmt/format.h>

#include <algorithm>

#include "eval/environment.h"
#include "runtime/limits.h"

namespace grasp {

void Alias::trace(Marker& marker) const {
  marker.mark(earlier);
  marker.mark(home);
}

void Code::trace(Marker& marker) const {
  marker.mark(id.alias);
  for (const Item& item : items) marker.mark(item.code);
  for (const Code* other : {inner, origin, body, rewritten}) marker.mark(other);
  marker.mark(env);
  marker.mark(datum);
}

const Code* identifier(Identifier id, const Place& place) {
  auto* code = make<Code>(Code::Tag::Identifier);
  code->id = id;
  code->place = place;
  return code;
}

const Code* constant(Value value) {
  auto* code = make<Code>(Code::Tag::Constant);
  code->datum = value;
  return code;
}

const Code* closed(const Code* code, Environment* env) {
  if (code->tag == Code::Tag::Constant || code->tag == Code::Tag::Closed) return code;
  auto* wrapper = make<Code>(Code::Tag::Closed);
  wrapper->inner = code;
  wrapper->env = env;
  return wrapper;
}

const Code* with_hidden_frame(const Form& form, const Code* code, Environment* env,
                              const Code* note) {
  auto* wrapper = make<Code>(Code::Tag::Closed, std::vector<Item>{{code}});
  wrapper->inner = code;
  wrapper->env = env;
  wrapper->form = &form;
  wrapper->body = note;
  return wrapper;
}

Code* list_code(std::vector<Item> items, const Place& place, bool dotted) {
  // `(a . ,b)` is left as it is written.
  if (dotted && items.back()->is_list() &&
      !(items.back()->prefixed && (*items.back())[0].is_named("unquote"))) {
    const Code& tail = *items.back();
    items.pop_back();
    items.insert(items.end(), tail.items.begin(), tail.items.end());
    dotted = tail.dotted;
  }
  auto* code = make<Code>(Code::Tag::List, std::move(items));
  code->dotted = dotted;
  code->place = place;
  return code;
}

Code::Code(Tag kind, std::vector<Item> parts) : Object(kType), tag(kind), items(std::move(parts)) {
  for (const Item& item : items) {
    depth = std::max(depth, item->depth + 1);
    weight += item->weight;
  }
  if (depth > kMaxDepth) {
    throw LimitError(fmt::format("the program built code nested over {} deep", kMaxDepth));
  }
}

const Code* with_items(const Code& list, std::vector<Item> items) {
  Code* code = list_code(std::move(items), list.place, list.dotted);
  code->text = list.text;
  code->origin = list.origin != nullptr ? list.origin : &list;
  return code;
}

const Code* without(const Code& list, std::size_t index) {
  std::vector<Item> items = list.items;
  if (index + 1 < items.size()) {
    Item& next = items[index + 1];
    if (!next.comments || next.comments->before.empty()) next.spacing = items[index].spacing;
  }
  items.erase(items.begin() + static_cast<std::ptrdiff_t>(index));
  return with_items(list, std::move(items));
}

const Code* tail_of(const Code& list, std::size_t index) {
  if (list.dotted && index + 1 == list.size()) return &list[index];
  const auto rest = list.from(index);
  return list_code({rest.begin(), rest.end()}, list.place, list.dotted);
}

const Code* headed(const Code* head, std::vector<Item> items, const Place& place) {
  Item first{head};
  const auto broken =
      std::ranges::find_if(items, [](const Item& item) { return item.spacing.breaks > 0; });
  if (broken != items.end() && broken->spacing.column != Spacing::kNoColumn) {
    first.spacing.column = static_cast<std::uint16_t>(std::max(broken->spacing.column - 1, 0));
  }
  items.insert(items.begin(), first);
  return list_code(std::move(items), place);
}

Item replaced(const Item& item, const Code* code) { return {code, item.spacing, item.comments}; }

}  // namespace grasp
