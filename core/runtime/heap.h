#pragma once

#include <array>
#include <cassert>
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

/// A mark-and-sweep heap. It collects only when a machine asks it to, between two steps, so rules
/// and primitives can hold plain pointers.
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
  /// Records that an object has come to hold more bytes.
  void grew(std::size_t bytes) { bytes_ += bytes; }
  /// Records work on large data, measured in steps, so that fuel limits time however heavy a step
  /// is.
  void charge(std::uint64_t steps) { work_ += steps; }
  bool is_frozen(const Object* object) const { return object->id < frozen_below_; }
  /// Call before any change to an object that a program could observe. Throws LimitError if the
  /// object is frozen.
  void will_change(const Object* object) {
    if (is_frozen(object)) [[unlikely]]
      refuse_change();
    ++changes_;
    if (object->keyed) ++key_changes_;
  }
  std::uint64_t changes() const { return changes_; }
  /// The number of changes to objects that are part of a hashed key. Each may have made a hash
  /// stale.
  std::uint64_t key_changes() const { return key_changes_; }
  std::uint64_t next_id() const { return next_id_; }
  std::uint64_t work() const { return work_; }
  bool wants_collection() const { return bytes_ >= threshold_; }
  /// Makes the heap want a collection before every machine step, so that an object which lacks a
  /// root is freed at once. This is very slow, and is meant for tests. GRASP_COLLECT_ALWAYS=1 in
  /// the environment turns it on when the process starts.
  void set_collects_always(bool always);
  bool collects_always() const { return collects_always_; }
  /// The number of CollectionPauses that are alive. Nothing is collected while there is one.
  int pauses() const { return pauses_; }
  /// `root_bytes` is the size of the roots' own storage outside the heap, which marking also walks.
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

  std::array<Pool, kLargestSlot / alignof(Object) + 1> pools_;  ///< One pool for each object size.
  std::vector<const Root*> roots_;
  std::size_t bytes_ = 0;
  std::size_t threshold_ = kLeastThreshold;
  std::uint64_t next_id_ = 1;
  std::uint64_t work_ = 0;
  std::uint64_t changes_ = 0;
  std::uint64_t key_changes_ = 0;
  std::uint64_t frozen_below_ = 0;  ///< Objects with a lower id are frozen.
  int pauses_ = 0;
  bool collects_always_ = false;
};

/// The process's heap. Only the thread that evaluates uses it. Other threads see only Terms.
inline constinit Heap the_heap;
inline Heap& heap() { return the_heap; }

/// Prevents collection while it lives, for a rule that runs a machine while it holds plain
/// pointers.
class CollectionPause {
 public:
  CollectionPause() = default;
  CollectionPause(const CollectionPause&) = delete;
  CollectionPause& operator=(const CollectionPause&) = delete;
  ~CollectionPause() {
    assert(heap().pauses_ == depth_ && "pauses end in the reverse of their order");
    --heap().pauses_;
  }

 private:
  [[maybe_unused]] int depth_ = ++heap().pauses_;
};

/// While a freeze lives, no object that is older than the freeze may change. Work and changes that
/// are done meanwhile are not counted afterwards.
class HeapFreeze {
 public:
  HeapFreeze() = default;
  HeapFreeze(const HeapFreeze&) = delete;
  HeapFreeze& operator=(const HeapFreeze&) = delete;
  ~HeapFreeze() {
    assert(heap().frozen_below_ >= outer_ && "freezes end in the reverse of their order");
    heap().frozen_below_ = outer_;
    heap().work_ = work_;
    heap().changes_ = changes_;
  }

 private:
  std::uint64_t outer_ = std::exchange(heap().frozen_below_, heap().next_id_);
  std::uint64_t work_ = heap().work_;
  std::uint64_t changes_ = heap().changes_;
};

/// Call before changing an object's contents.
inline void mutate(Object* object) {
  heap().will_change(object);
  object->mutated = true;
}

template <typename T, typename... Args>
T* make(Args&&... args) {
  return heap().make<T>(std::forward<Args>(args)...);
}

}  // namespace grasp
