#pragma once

#include <algorithm>
#include <cassert>
#include <memory>
#include <new>
#include <utility>
#include <vector>

#include "runtime/object.h"

namespace grasp {

/// The memory for heap objects of one size, in slabs that the collector can walk. An object has no
/// header, and is allocated from a free list.
class Pool {
 public:
  constexpr Pool() = default;
  Pool(const Pool&) = delete;
  Pool& operator=(const Pool&) = delete;
  ~Pool();

  /// The bytes that a slot for an object of `size` bytes takes.
  static constexpr std::size_t slot_size(std::size_t size) {
    return std::max(size, sizeof(FreeSlot));
  }

  /// Allocates a slot. `size` is a slot size, and must be the same in every call.
  void* take(std::size_t size) {
    if (first_free_ == nullptr) grow(size);
    assert(size == size_ && first_free_->type == Type::FreeSlot && !first_free_->marked);
    return std::exchange(first_free_, first_free_->next);
  }
  /// Puts a slot that holds no live object on the free list.
  void give_back(void* place) { first_free_ = new (place) FreeSlot(first_free_); }

  /// Destroys the unmarked objects and unmarks the rest. Returns the bytes that the survivors hold.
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
  std::size_t slots_ = 0;  ///< The number of slots in a slab.
};

}  // namespace grasp
