#include "runtime/equality.h"

#include <cmath>
#include <unordered_map>
#include <utility>
#include <vector>

#include "runtime/numbers.h"
#include "runtime/parts.h"

namespace grasp {
namespace {

template <typename T>
bool same(const Object* left, const Object* right, auto T::*content) {
  return static_cast<const T*>(left)->*content == static_cast<const T*>(right)->*content;
}

bool same_real(double left, double right) {
  if (std::isnan(left)) return std::isnan(right);
  return left == right && std::signbit(left) == std::signbit(right);
}

/// Classes of objects that are taken to be equal until some part of them differs: a union-find.
class Assumptions {
 public:
  /// False if the two were already in one class.
  bool join(const Object* left, const Object* right) {
    left = leader(left);
    right = leader(right);
    if (left != right) parent_[left] = right;
    return left != right;
  }

 private:
  const Object* leader(const Object* object) {
    for (auto up = parent_.find(object); up != parent_.end(); up = parent_.find(object)) {
      if (const auto above = parent_.find(up->second); above != parent_.end()) {
        up->second = above->second;
      }
      object = up->second;
    }
    return object;
  }

  std::unordered_map<const Object*, const Object*> parent_;
};

// How many things inside it have to be compared.
std::size_t content_size(const Object* value) {
  if (const auto* string = as<String>(value)) return string->text.size();
  if (const auto* bytes = as<Bytevector>(value)) return bytes->items.size();
  return part_count(value);
}

// Whether two objects of one type could be equal, whatever their parts are.
bool same_shell(const Object* left, const Object* right) {
  switch (left->type) {
    case Type::String:
      return same(left, right, &String::text);
    case Type::Bytevector:
      return same(left, right, &Bytevector::items);
    case Type::Pair:
    case Type::Vector:
    case Type::Values:
      return part_count(left) == part_count(right);
    default:
      return false;
  }
}

}  // namespace

bool eqv(const Object* left, const Object* right) {
  if (left == right) return true;
  if (is_procedure(left) && is_procedure(right)) {
    return static_cast<const Procedure*>(left)->identity() ==
           static_cast<const Procedure*>(right)->identity();
  }
  if (left->type != right->type) return false;
  switch (left->type) {
    case Type::Null:
    case Type::Unspecified:
    case Type::Eof:
      return true;
    case Type::Boolean:
      return same(left, right, &Boolean::value);
    case Type::Character:
      return same(left, right, &Character::value);
    case Type::Symbol:
      return same(left, right, &Symbol::value);
    case Type::Real:
      return same_real(to_double(left), to_double(right));
    default:
      return is_exact(left) && compare(left, right) == 0;
  }
}

bool equal(const Object* left, const Object* right) {
  // Most comparisons are small trees, and end before a table would pay for itself.
  constexpr std::size_t kUntrackedWork = 4096;
  std::size_t work = 0;
  Assumptions assumptions;
  std::vector<std::pair<const Object*, const Object*>> pending = {{left, right}};
  while (!pending.empty()) {
    const auto [one, other] = pending.back();
    pending.pop_back();
    if (eqv(one, other)) continue;
    if (one->type != other->type) return false;
    work += content_size(one);
    if (work > kUntrackedWork && !assumptions.join(one, other)) continue;
    if (!same_shell(one, other)) return false;
    for (std::size_t index = part_count(one); index-- > 0;) {
      pending.emplace_back(part_at(one, index), part_at(other, index));
    }
  }
  return true;
}

}  // namespace grasp
