#pragma once

#include <algorithm>
#include <memory>
#include <new>
#include <utility>
#include <vector>

#include "runtime/object.h"

namespace grasp {

/// The memory for objects of one size, in slabs that the collector can walk. An object costs no
/// more than its own bytes, and comes off a free list.
class Pool {
 public:
  constexpr Pool() = default;
  Pool(const Pool&) = delete;
  Pool& operator=(const Pool&) = delete;
  ~Pool();

  /// What an object of `size` bytes takes.
  static constexpr std::size_t slot_size(std::size_t size) {
    return std::max(size, sizeof(FreeSlot));
  }

  /// `size` is a slot size, and the same each time.
  void* take(std::size_t size) {
    if (first_free_ == nullptr) grow(size);
    return std::exchange(first_free_, first_free_->next);
  }
  /// Takes a place that holds no object.
  void give_back(void* place) { first_free_ = new (place) FreeSlot(first_free_); }

  /// Destroys what is not marked, and unmarks the rest. Returns the bytes that those hold.
  std::size_t sweep();
  std::size_t object_count() const;

 private:
  struct FreeSlot final : Object {
    explicit FreeSlot(FreeSlot* later) : Object(Type::FreeSlot), next(later) {}
    FreeSlot* next;
  };
  using Slab = std::unique_ptr<std::byte[]>;

  void grow(std::size_t size);
  std::size_t sweep(const Slab& slab);
  Object* at(const Slab& slab, std::size_t slot) const {
    return std::launder(reinterpret_cast<Object*>(&slab[slot * size_]));
  }

  std::vector<Slab> slabs_;
  FreeSlot* first_free_ = nullptr;
  std::size_t size_ = 0;
  std::size_t slots_ = 0;  ///< In a slab.
};

}  // namespace grasp
