#include "runtime/pool.h"

#include "runtime/address_sanitizer.h"

namespace grasp {
namespace {

// AddressSanitizer detects the use of a dead object only if each object has its own allocation. So
// under that sanitizer a slab has one slot, and is freed as soon as its object dies.
constexpr std::size_t kSlabBytes = kHasAddressSanitizer ? 0 : std::size_t{32} << 10U;
/// This many empty slabs are kept. Further ones are freed, for use by objects of other sizes.
constexpr std::size_t kSpareSlabs = kHasAddressSanitizer ? 0 : 128;

}  // namespace

Pool::~Pool() { sweep(); }

void Pool::grow(std::size_t size) {
  size_ = size;
  slots_ = std::max<std::size_t>(kSlabBytes / size, 1);
  const Slab& slab = slabs_.emplace_back(Slab(new std::byte[slots_ * size]));
  for (std::size_t slot = slots_; slot-- > 0;) give_back(&slab[slot * size]);
}

// Both sweep loops run backwards, so that the free list gives out a slab's slots in address order.
std::size_t Pool::sweep() {
  std::size_t bytes = 0;
  std::size_t empty = 0;
  first_free_ = nullptr;
  for (auto slab = slabs_.rbegin(); slab != slabs_.rend(); ++slab) {
    FreeSlot* const before = first_free_;
    const std::size_t kept = sweep(*slab);
    bytes += kept;
    if (kept > 0 || ++empty <= kSpareSlabs) continue;
    first_free_ = before;
    slab->reset();
  }
  std::erase(slabs_, nullptr);
  return bytes;
}

std::size_t Pool::sweep(const Slab& slab) {
  std::size_t bytes = 0;
  for (std::size_t slot = slots_; slot-- > 0;) {
    Object* object = at(slab, slot);
    if (object->marked) {
      object->marked = false;
      bytes += size_ + object->extra_bytes();
    } else {
      if (object->type != Type::FreeSlot) object->~Object();
      give_back(object);
    }
  }
  return bytes;
}

std::size_t Pool::object_count() const {
  std::size_t count = 0;
  for (const Slab& slab : slabs_) {
    for (std::size_t slot = 0; slot < slots_; ++slot)
      count += at(slab, slot)->type != Type::FreeSlot ? 1 : 0;
  }
  return count;
}

}  // namespace grasp
