#pragma once

#include <compare>
#include <memory>
#include <span>
#include <string>
#include <vector>

#include "runtime/values.h"
#include "syntax/source.h"
#include "syntax/term.h"

namespace grasp {

struct Alias;
struct Code;
struct Environment;
struct Form;

/// A name in code. One that a macro introduced carries an alias, which keeps it apart from the
/// user's names.
struct Identifier {
  const Name* name = nullptr;
  const Alias* alias = nullptr;
  auto operator<=>(const Identifier&) const = default;
};

/// Marks the identifiers that one expansion took from a template. Unless the expansion itself binds
/// them, they mean what they do in the macro's `home`.
struct Alias final : Object {
  static constexpr Type kType = Type::Alias;
  Alias(const Alias* before, Environment* where) : Object(kType), earlier(before), home(where) {}
  void trace(Marker& marker) const override;
  const Alias* earlier;  ///< What they carried in the template.
  Environment* home;
};

/// The comments that travel with an item: on lines of their own above it, and after it.
struct Comments {
  std::vector<Node> before;
  std::vector<Node> after;
};

/// A place in a list, and what stands there.
struct Item {
  const Code* code = nullptr;
  Spacing spacing;
  std::shared_ptr<const Comments> comments;

  const Code* operator->() const { return code; }
  const Code& operator*() const { return *code; }
};

/// An expression as the machine holds it: immutable, shared, and no deeper than kMaxDepth, so a
/// walk over it may recurse.
struct Code final : Object {
  static constexpr Type kType = Type::Code;
  static constexpr int kMaxDepth = 5000;
  enum class Tag : std::uint8_t {
    Identifier,
    Constant,  ///< A literal, or a value that a rule put into code.
    List,
    Vector,
    Closed,  ///< Code with an environment of its own: a substitution not yet carried out.
  };

  explicit Code(Tag kind) : Object(kType), tag(kind) {}
  Code(Tag kind, std::vector<Item> parts);
  void trace(Marker& marker) const override;
  std::size_t extra_bytes() const override { return items.capacity() * sizeof(Item); }

  std::uint64_t serial() const { return Object::id; }
  bool is_identifier() const { return tag == Tag::Identifier; }
  bool is_list() const { return tag == Tag::List; }
  /// Closed code that is evaluated in a frame of its own, which no step shows: see `watched`.
  bool has_hidden_frame() const { return tag == Tag::Closed && form != nullptr; }
  bool is_proper() const { return is_list() && !dotted; }
  bool is_named(std::string_view name) const { return is_identifier() && id.name->text == name; }
  std::size_t size() const { return items.size(); }
  const Code& operator[](std::size_t index) const { return *items[index].code; }
  std::span<const Item> from(std::size_t index) const { return std::span(items).subspan(index); }

  const Tag tag;
  bool dotted = false;    ///< The last item is the tail.
  bool prefixed = false;  ///< Written `'x` and not `(quote x)`.
  int depth = 1;
  std::uint64_t weight =
      1;  ///< Its atoms and lists, with a shared part counted wherever it stands.
  Identifier id;
  std::vector<Item> items;
  const Code* inner = nullptr;  ///< Of Closed code, with `env`; or an identifier's template.
  Environment* env = nullptr;
  std::string text;  ///< A literal's spelling, or a list's opening.
  Place place;
  /// The list or keyword that this one is a rewriting of.
  const Code* origin = nullptr;

  // Facts derived from the above, kept so that each is worked out once.
  mutable Value datum = nullptr;  ///< A Constant's value; otherwise what quoting it gives.
  mutable const Form* keyword = nullptr;
  mutable const Form* form = nullptr;  ///< The variant of `keyword` that fits.
  mutable const Code* body = nullptr;
  mutable const Code* rewritten = nullptr;
  mutable std::unique_ptr<const std::vector<const Item*>> holes;  ///< Of a quasiquotation.
  mutable bool assigned = false;  ///< Of a binding occurrence: some `set!` reaches it.
};

const Code* identifier(Identifier id, const Place& place = {});
const Code* constant(Value value);
const Code* closed(const Code* code, Environment* env);
/// Closed code whose value passes through the form's `contract`, unseen. The contract finds `note`
/// as the code's `body`, and may keep the value as its `datum`, which then stands for it.
const Code* with_hidden_frame(const Form& form, const Code* code, Environment* env,
                              const Code* note = nullptr);
/// A list of the items. A tail that is itself a list is spliced in.
Code* list_code(std::vector<Item> items, const Place& place, bool dotted = false);
/// `list` with other items, as the same occurrence.
const Code* with_items(const Code& list, std::vector<Item> items);
/// `list` less one item, whose successor moves up into its place.
const Code* without(const Code& list, std::size_t index);
/// The items of `list` from `index` on, as a list or its tail.
const Code* tail_of(const Code& list, std::size_t index);
/// `(head item ...)`, with the head placed so that broken lines are indented under it.
const Code* headed(const Code* head, std::vector<Item> items, const Place& place);
/// Whether the items from `at` on are `keyword datum`, as in `,x` or the tail of `(a unquote x)`.
inline bool is_marked(const Code& list, std::size_t at, std::string_view keyword) {
  return list.is_proper() && list.size() == at + 2 && list[at].is_named(keyword);
}
/// The same place with other code in it.
Item replaced(const Item& item, const Code* code);

}  // namespace grasp
