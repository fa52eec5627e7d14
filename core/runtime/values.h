#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "runtime/heap.h"

namespace grasp {

/// The interned text of a symbol or variable: equal names are one address.
struct Name {
  std::string text;
  std::uint32_t index;  ///< Numbered from 0 with no gaps, for arrays indexed by name.
  /// False until a local scope binds the name, so lookups can skip all local scopes.
  mutable bool ever_local = false;
};
const Name* intern(std::string_view text);
/// The bytes that all interned names take. Names are never freed.
std::size_t interned_bytes();

/// An object that has only a type.
template <Type T>
struct Unit final : Object {
  static constexpr Type kType = T;
  Unit() : Object(T) {}
};
using Null = Unit<Type::Null>;

/// An object that wraps one plain value.
template <Type T, typename Content>
struct Atom final : Object {
  static constexpr Type kType = T;
  explicit Atom(Content content) : Object(T), value(content) {}
  const Content value;
};
using Boolean = Atom<Type::Boolean, bool>;
using Fixnum = Atom<Type::Fixnum, std::int64_t>;
using Real = Atom<Type::Real, double>;
using Character = Atom<Type::Character, char32_t>;
using Symbol = Atom<Type::Symbol, const Name*>;

struct String final : Object {
  static constexpr Type kType = Type::String;
  explicit String(std::u32string characters) : Object(kType), text(std::move(characters)) {}
  std::size_t extra_bytes() const override { return text.capacity() * sizeof(char32_t); }
  std::u32string text;
  /// Whether the string is `eq?` to any other interned string with the same text.
  bool interned = false;
};

struct Pair final : Object {
  static constexpr Type kType = Type::Pair;
  Pair(Value first, Value rest) : Object(kType), car(first), cdr(rest) {}
  void trace(Marker& marker) const override {
    marker.mark(car);
    marker.mark(cdr);
  }
  Value car;
  Value cdr;
};

/// An object that holds an array of values.
template <Type T>
struct Sequence final : Object {
  static constexpr Type kType = T;
  explicit Sequence(std::vector<Value> values) : Object(T), items(std::move(values)) {}
  void trace(Marker& marker) const override {
    for (Value item : items) marker.mark(item);
  }
  std::size_t extra_bytes() const override { return items.capacity() * sizeof(void*); }
  std::vector<Value> items;
};
using Vector = Sequence<Type::Vector>;
/// What `values` returns for any count but one.
using Values = Sequence<Type::Values>;

struct Bytevector final : Object {
  static constexpr Type kType = Type::Bytevector;
  explicit Bytevector(std::vector<std::uint8_t> content)
      : Object(kType), items(std::move(content)) {}
  std::size_t extra_bytes() const override { return items.capacity(); }
  std::vector<std::uint8_t> items;
};

/// Anything that can be called.
struct Procedure : Object {
  using Object::Object;
  /// The name to use in messages. Empty if the procedure has none.
  virtual std::string_view name() const { return {}; }
  /// What `eq?` compares: a procedure under a second name is still the same procedure.
  virtual const Procedure* identity() const { return this; }
};

inline bool is_procedure(const Object* value) {
  return is_any<Type::Primitive, Type::Closure, Type::Named, Type::RecordProcedure,
                Type::Continuation, Type::Parameter>(value);
}
inline bool is_number(const Object* value) {
  return is_any<Type::Fixnum, Type::Bignum, Type::Ratio, Type::Real>(value);
}
/// Whether a program can hold the object, unlike the machine's own objects.
inline bool is_program_value(const Object* value) {
  return !is_any<Type::Code, Type::Alias, Type::Environment, Type::Cell, Type::Keyword, Type::Macro,
                 Type::Binder, Type::Definition>(value);
}
/// Whether the value's type has so few values that identity says nothing of the value's origin.
inline bool is_shared_constant(const Object* value) {
  return is_any<Type::Null, Type::Unspecified, Type::Eof, Type::Boolean>(value);
}
inline bool is_null(const Object* value) { return value->type == Type::Null; }
inline bool is_true(const Object* value) {
  const auto* boolean = as<Boolean>(value);
  return boolean == nullptr || boolean->value;
}

// The shared constants. A literal is an object of its own, so compare types and not addresses.
Value null();
Value unspecified();
Value boolean(bool truth);

inline Value cons(Value car, Value cdr) { return make<Pair>(car, cdr); }
inline Value fixnum(std::int64_t number) { return make<Fixnum>(number); }
inline Value symbol(std::string_view text) { return make<Symbol>(intern(text)); }
Value string_from_utf8(std::string_view text);
Value list_of(std::span<const Value> items, Value tail = null());
/// The elements of a proper list; nothing for an improper or circular one.
std::optional<std::vector<Value>> elements_of(Value list);

}  // namespace grasp
