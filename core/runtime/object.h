#pragma once

#include <cassert>
#include <cstddef>
#include <cstdint>
#include <vector>

namespace grasp {

/// What an Object is.
enum class Type : std::uint8_t {
  Null,
  Unspecified,
  Eof,
  Boolean,
  Fixnum,
  Bignum,
  Ratio,
  Real,
  Character,
  Symbol,
  String,
  Pair,
  Vector,
  Bytevector,
  Record,
  RecordType,
  Values,
  Box,
  Promise,
  Port,
  Condition,
  Tile,
  Image,

  Primitive,
  Closure,
  Named,
  RecordProcedure,
  Continuation,
  Parameter,
  // The types below are the machine's own. No program holds one as a value.
  Code,
  Alias,
  Environment,
  Cell,
  Keyword,
  Macro,
  Binder,
  Definition,
  FreeSlot,  ///< An unused slot in a Pool.
};

class Marker;

/// Anything on the heap. Even a number is an object of its own, so that origins can tell one
/// occurrence of `1` from another.
struct Object {
  explicit Object(Type kind) : type(kind) {}
  Object(const Object&) = delete;
  Object& operator=(const Object&) = delete;
  virtual ~Object() = default;

  /// Marks the objects that this one holds.
  virtual void trace(Marker& /*marker*/) const {}
  /// The bytes that the object owns outside itself, such as a vector's array.
  virtual std::size_t extra_bytes() const { return 0; }

  // The next five members share one word, as a long list has millions of objects.
  const Type type;
  bool mutated : 1 = false;  ///< Set by `mutate`. Every cycle passes through a mutated object.
  mutable bool marked : 1 = false;
  mutable bool keyed : 1 = false;   ///< Whether some table has hashed the object as part of a key.
  std::uint64_t id : 53 = 0;        ///< Rises with each allocation, and is never reused.
  const Object* written = nullptr;  ///< The code of the literal that the object came from, if any.
};
using Value = Object*;

inline std::uint64_t id_of(const Object* object) { return object->id; }

/// Whether the object has one of the types, in a single test.
template <Type... Types>
bool is_any(const Object* object) {
  constexpr std::uint64_t kSet = ((std::uint64_t{1} << static_cast<unsigned>(Types)) | ...);
  return (kSet >> static_cast<unsigned>(object->type) & 1U) != 0;
}

/// The object as a T, or null if it is something else.
template <typename T>
T* as(Object* object) {
  return object != nullptr && object->type == T::kType ? static_cast<T*>(object) : nullptr;
}
template <typename T>
const T* as(const Object* object) {
  return object != nullptr && object->type == T::kType ? static_cast<const T*>(object) : nullptr;
}

/// The collector's work list, so that marking does not recurse.
class Marker {
 public:
  void mark(const Object* object) {
    if (object == nullptr || object->marked) return;
    assert(object->type != Type::FreeSlot && "a live object points at a dead one");
    object->marked = true;
    pending_.push_back(object);
  }
  void drain();

 private:
  std::vector<const Object*> pending_;
};

}  // namespace grasp
