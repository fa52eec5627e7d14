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

/// A name in code. A name that a macro introduced carries an alias, which keeps it distinct from
/// the user's names of the same spelling.
struct Identifier {
  const Name* name = nullptr;
  const Alias* alias = nullptr;
  auto operator<=>(const Identifier&) const = default;
};

/// Marks the identifiers that one macro expansion copied from a template. Unless the expansion
/// itself binds such an identifier, it is looked up in `home`, where the macro was defined.
struct Alias final : Object {
  static constexpr Type kType = Type::Alias;
  Alias(const Alias* before, Environment* where) : Object(kType), earlier(before), home(where) {}
  void trace(Marker& marker) const override;
  const Alias* earlier;  ///< The alias that the identifiers already had in the template, or null.
  Environment* home;
};

/// The source comments that belong to an item: on the lines above it, and after it on its line.
struct Comments {
  std::vector<Node> before;
  std::vector<Node> after;
};

/// One element of a list of code, with its spacing and comments.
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
    Closed,  ///< Code with its own environment: a substitution not yet carried out.
  };

  explicit Code(Tag kind) : Object(kType), tag(kind) {}
  Code(Tag kind, std::vector<Item> parts);
  void trace(Marker& marker) const override;
  std::size_t extra_bytes() const override { return items.capacity() * sizeof(Item); }

  std::uint64_t serial() const { return Object::id; }
  bool is_identifier() const { return tag == Tag::Identifier; }
  bool is_list() const { return tag == Tag::List; }
  /// Whether this is closed code that is evaluated in a frame which no step shows. See
  /// `with_hidden_frame`.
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
      1;  ///< The number of atoms and lists in the code, counting a shared part once for each use.
  Identifier id;
  std::vector<Item> items;
  /// For Closed code, the code to evaluate in `env`. For an identifier that a macro introduced, the
  /// template's identifier that it was copied from.
  const Code* inner = nullptr;
  Environment* env = nullptr;
  std::string text;  ///< A literal's spelling, or a list's opening bracket.
  Place place;
  /// The list or keyword that a rule rewrote into this code, or null.
  const Code* origin = nullptr;

  // The members below are caches, each filled in when first needed.
  mutable Value datum = nullptr;  ///< A Constant's value. For other code, the value of quoting it.
  mutable const Form* keyword = nullptr;
  mutable const Form* form = nullptr;  ///< The variant of `keyword` that fits.
  mutable const Code* body = nullptr;
  mutable const Code* rewritten = nullptr;
  /// For a quasiquotation, the unquoted expressions from left to right.
  mutable std::unique_ptr<const std::vector<const Item*>> holes;
  /// For a binding occurrence, whether some `set!` assigns to the variable.
  mutable bool assigned = false;
};

const Code* identifier(Identifier id, const Place& place = {});
const Code* constant(Value value);
const Code* closed(const Code* code, Environment* env);
/// Closed code whose value is passed to `form.contract` without a step being shown, for example to
/// check a signature. The contract finds `note` in the code's `body`. If the contract stores a
/// value in the code's `datum`, later evaluations give that value at once.
const Code* with_hidden_frame(const Form& form, const Code* code, Environment* env,
                              const Code* note = nullptr);
/// A list of the items. A dotted tail that is itself a list is spliced in: `(a . (b))` is `(a b)`.
Code* list_code(std::vector<Item> items, const Place& place, bool dotted = false);
/// A copy of `list` with other items. Origins treat the copy as the same occurrence as `list`.
const Code* with_items(const Code& list, std::vector<Item> items);
/// A copy of `list` without the item at `index`. The next item takes over that item's spacing.
const Code* without(const Code& list, std::size_t index);
/// The items of `list` from `index` on, as a list or its tail.
const Code* tail_of(const Code& list, std::size_t index);
/// `(head item ...)`, with the head placed so that broken lines are indented under it.
const Code* headed(const Code* head, std::vector<Item> items, const Place& place);
/// Whether the items from `at` on are `keyword datum`, as in `,x` or the tail of `(a unquote x)`.
inline bool is_marked(const Code& list, std::size_t at, std::string_view keyword) {
  return list.is_proper() && list.size() == at + 2 && list[at].is_named(keyword);
}
/// A copy of `item` that holds other code, with the same spacing and comments.
Item replaced(const Item& item, const Code* code);

}  // namespace grasp
