#include "runtime/equality.h"

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <unordered_map>
#include <utility>
#include <vector>

#include "runtime/images/image_value.h"
#include "runtime/numbers/exact.h"
#include "runtime/numbers/numbers.h"
#include "runtime/parts.h"
#include "runtime/tables/entries.h"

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

/// A union-find of objects that are assumed to be equal until some parts of them differ.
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

// The number of characters, bytes or parts in the value that have to be compared.
std::size_t content_size(const Object* value) {
  if (const auto* string = as<String>(value)) return string->text.size();
  if (const auto* bytes = as<Bytevector>(value)) return bytes->items.size();
  return part_count(value);
}

// Whether two objects of one type could be equal, whatever their parts are.
bool shallow_equal(const Object* left, const Object* right) {
  switch (left->type) {
    case Type::String:
      return same(left, right, &String::text);
    case Type::Bytevector:
      return same(left, right, &Bytevector::items);
    case Type::Image:
      return show_the_same(*as<ImageValue>(left)->figure, *as<ImageValue>(right)->figure);
    case Type::Pair:
    case Type::Vector:
    case Type::Values:
    case Type::Box:
      return part_count(left) == part_count(right);
    case Type::Record:
      return same(left, right, &Record::kind) && !as<Record>(left)->kind->opaque;
    default:
      return false;
  }
}

using Comparisons = std::vector<std::pair<const Object*, const Object*>>;

/// Pairs off the entries of two hashes or sets by key, and queues their values. False if a key of
/// `one` is missing from `other`.
bool pair_entries(const Record& one, const Record& other, Comparisons& pending) {
  constexpr int kDeepest = 200;
  // Keys are compared by recursion. The count of pauses measures its depth.
  const CollectionPause nesting;
  if (heap().pauses() > kDeepest)
    throw LimitError("these sets or tables are nested too deeply to compare");
  const std::size_t last = one.kind->entry_size - 1;
  for (std::size_t at = 0; at < one.items().size(); at += one.kind->entry_size) {
    const std::optional<std::size_t> found = find_entry(other, one.items()[at]);
    if (!found) return false;
    if (last > 0) pending.emplace_back(one.items()[at + last], other.items()[*found + last]);
  }
  return true;
}

bool is_unordered(const Object* value) {
  const auto* record = as<Record>(value);
  return record != nullptr && record->kind->entry_size > 0;
}

// `equal?`, counting the items that are compared in `work`, which starts at 0.
bool equal_counting(const Object* left, const Object* right, std::size_t& work) {
  if (content_size(left) == 0)
    return eqv(left, right) || (left->type == right->type && shallow_equal(left, right));
  // Most comparisons are of small trees, and end before tracking assumptions would pay for itself.
  constexpr std::size_t kUntrackedWork = 4096;
  Assumptions assumptions;
  Comparisons pending = {{left, right}};
  while (!pending.empty()) {
    const auto [one, other] = pending.back();
    pending.pop_back();
    if (eqv(one, other)) continue;
    if (one->type != other->type || content_size(one) != content_size(other)) return false;
    if (work + content_size(one) > kUntrackedWork && !assumptions.join(one, other)) continue;
    work += content_size(one);
    if (work > kUntrackedWork) heap().charge(1 + content_size(one) / 64);
    if (!shallow_equal(one, other)) return false;
    if (is_unordered(one)) {
      if (!pair_entries(*as<Record>(one), *as<Record>(other), pending)) return false;
      continue;
    }
    for (std::size_t index = part_count(one); index-- > 0;) {
      pending.emplace_back(part_at(one, index), part_at(other, index));
    }
  }
  return true;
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
    case Type::String:
      return as<String>(left)->interned && as<String>(right)->interned &&
             same(left, right, &String::text);
    case Type::Real:
      return same_real(to_double(left), to_double(right));
    default:
      return is_exact(left) && compare(left, right) == 0;
  }
}

bool equal(const Object* left, const Object* right) {
  std::size_t work = 0;
  return equal_counting(left, right, work);
}

EqualityTester::EqualityTester(const Limits& limits) {
  // A lowered length limit does not lower this one, since such a search takes only a moment.
  constexpr std::size_t kItemsPerElement = 4;
  const std::size_t length =
      std::clamp(limits.max_length, Limits{}.max_length, SIZE_MAX / kItemsPerElement);
  most_work_ = kItemsPerElement * length;
}

void EqualityTester::spend(std::size_t work) {
  work_ += work;
  if (work_ > most_work_) throw LimitError::comparisons(most_work_);
}

bool EqualityTester::operator()(const Object* left, const Object* right) {
  std::size_t work = 0;
  const bool result = equal_counting(left, right, work);
  spend(work + 1);
  return result;
}

}  // namespace grasp
