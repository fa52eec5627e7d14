#include "runtime/heap.h"

#include <algorithm>
#include <cassert>
#include <cstdlib>
#include <iterator>
#include <string_view>

#include "runtime/limits.h"

namespace grasp {
namespace {

bool read_collection_mode() noexcept {
  const char* setting = std::getenv("GRASP_COLLECT_ALWAYS");
  heap().set_collects_always(setting != nullptr && std::string_view(setting) == "1");
  return true;
}

// The heap is `constinit`, so its constructor cannot read the environment.
[[maybe_unused]] const bool kHasReadCollectionMode = read_collection_mode();

}  // namespace

void Marker::drain() {
  while (!pending_.empty()) {
    const Object* object = pending_.back();
    pending_.pop_back();
    mark(object->written);
    object->trace(*this);
  }
}

Root::Root() { heap().roots_.push_back(this); }

Root::~Root() {
  // Roots are mostly destroyed in reverse order, so the search starts at the end.
  auto& roots = heap().roots_;
  const auto found = std::find(roots.rbegin(), roots.rend(), this);
  assert(found != roots.rend());
  roots.erase(std::next(found).base());
}

// This is not a SchemeError, so that the code which tried the change cannot catch it.
void Heap::refuse_change() { throw LimitError("it may not change the program's data"); }

void Heap::collect(std::size_t root_bytes) {
  if (pauses_ > 0) return;
  Marker marker;
  [[maybe_unused]] const std::uint64_t first_unused_id = next_id_;
  for (const Root* root : roots_) root->trace(marker);
  marker.drain();
  bytes_ = 0;
  for (Pool& pool : pools_) bytes_ += pool.sweep();
  assert(next_id_ == first_unused_id && "nothing is allocated while marking or sweeping");
  // Letting the heap grow in proportion to what was marked keeps collection cheap. A large heap
  // grows by a smaller fraction.
  constexpr std::size_t kAmple = std::size_t{16} << 20U;
  const std::size_t room = std::max(std::min(bytes_ + root_bytes, kAmple), bytes_ / 4);
  threshold_ = collects_always_ ? 0 : std::max(kLeastThreshold, bytes_ + room);
}

void Heap::set_collects_always(bool always) {
  collects_always_ = always;
  threshold_ = always ? 0 : kLeastThreshold;
}

std::size_t Heap::object_count() const {
  std::size_t count = 0;
  for (const Pool& pool : pools_) count += pool.object_count();
  return count;
}

}  // namespace grasp
