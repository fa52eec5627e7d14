#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <utility>
#include <vector>

#include "runtime/pool.h"

namespace grasp {

/// Something outside the heap that keeps objects alive for as long as it exists.
class Root {
 public:
  Root();
  Root(const Root&) = delete;
  Root& operator=(const Root&) = delete;
  virtual ~Root();
  virtual void trace(Marker& marker) const = 0;
};

/// A mark-and-sweep heap. It collects only when the machine asks, between two steps, so rules and
/// primitives hold plain pointers freely.
class Heap {
 public:
  constexpr Heap() = default;
  Heap(const Heap&) = delete;
  Heap& operator=(const Heap&) = delete;

  /// What an object of the type adds to `bytes`, apart from its extra bytes.
  template <typename T>
  static constexpr std::size_t cost() {
    return Pool::slot_size(sizeof(T));
  }

  template <typename T, typename... Args>
  T* make(Args&&... args) {
    Pool& pool = std::get<cost<T>() / alignof(Object)>(pools_);
    void* place = pool.take(cost<T>());
    T* object = nullptr;
    try {
      object = new (place) T(std::forward<Args>(args)...);
    } catch (...) {
      pool.give_back(place);
      throw;
    }
    object->Object::id = next_id_++;
    const std::size_t extra = object->T::extra_bytes();
    bytes_ += cost<T>() + extra;
    if (extra >= kLargeObject) charge(extra / kBytesPerStep);
    return object;
  }
  /// Notes that an object has come to hold more.
  void grew(std::size_t bytes) { bytes_ += bytes; }
  /// Notes work on large data, in steps, so that fuel bounds time however heavy a step is.
  void charge(std::uint64_t steps) { work_ += steps; }
  bool is_frozen(const Object* object) const { return object->id < frozen_below_; }
  /// Comes before each change to an object that a program could tell. Throws if it is frozen.
  void will_change(const Object* object) {
    if (is_frozen(object)) [[unlikely]]
      refuse_change();
    ++changes_;
    if (object->keyed) ++key_changes_;
  }
  std::uint64_t changes() const { return changes_; }
  /// Those that may have left a key under the wrong hash.
  std::uint64_t key_changes() const { return key_changes_; }
  std::uint64_t next_id() const { return next_id_; }
  std::uint64_t work() const { return work_; }
  bool wants_collection() const { return bytes_ >= threshold_; }
  /// How many Pauses there are. Nothing is collected while there is one.
  int pauses() const { return pauses_; }
  /// `root_bytes` is the size of what the roots hold outside the heap, which is marked too.
  void collect(std::size_t root_bytes = 0);
  /// Live bytes at the last collection, plus all allocated since.
  std::size_t bytes() const { return bytes_; }
  std::size_t object_count() const;

 private:
  friend class Root;
  friend class CollectionPause;
  friend class HeapFreeze;
  static constexpr std::size_t kLargeObject = 1024;
  static constexpr std::size_t kBytesPerStep = 128;
  static constexpr std::size_t kLeastThreshold = std::size_t{1} << 20U;
  static constexpr std::size_t kLargestSlot = 256;

  [[noreturn]] static void refuse_change();

  std::array<Pool, kLargestSlot / alignof(Object) + 1> pools_;  ///< By size.
  std::vector<const Root*> roots_;
  std::size_t bytes_ = 0;
  std::size_t threshold_ = kLeastThreshold;
  std::uint64_t next_id_ = 1;
  std::uint64_t work_ = 0;
  std::uint64_t changes_ = 0;
  std::uint64_t key_changes_ = 0;
  std::uint64_t frozen_below_ = 0;  ///< An id.
  int pauses_ = 0;
};

/// The one heap. Only one thread reduces; the others see Terms.
inline constinit Heap the_heap;
inline Heap& heap() { return the_heap; }

/// Keeps the heap from collecting, for a rule that runs a machine while it holds plain pointers.
class CollectionPause {
 public:
  CollectionPause() { ++heap().pauses_; }
  CollectionPause(const CollectionPause&) = delete;
  CollectionPause& operator=(const CollectionPause&) = delete;
  ~CollectionPause() { --heap().pauses_; }
};

/// Keeps all that exists from changing, and what is done meanwhile from counting as work.
class HeapFreeze {
 public:
  HeapFreeze() = default;
  HeapFreeze(const HeapFreeze&) = delete;
  HeapFreeze& operator=(const HeapFreeze&) = delete;
  ~HeapFreeze() {
    heap().frozen_below_ = outer_;
    heap().work_ = work_;
    heap().changes_ = changes_;
  }

 private:
  std::uint64_t outer_ = std::exchange(heap().frozen_below_, heap().next_id_);
  std::uint64_t work_ = heap().work_;
  std::uint64_t changes_ = heap().changes_;
};

/// Notes that an object's contents are about to change.
inline void mutate(Object* object) {
  heap().will_change(object);
  object->mutated = true;
}

template <typename T, typename... Args>
T* make(Args&&... args) {
  return heap().make<T>(std::forward<Args>(args)...);
}

}  // namespace grasp
