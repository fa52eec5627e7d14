#include "stepper/renumberer.h"

#include <algorithm>

namespace grasp {
namespace {

std::vector<std::uint64_t*> ids_in(Store& store, Snapshot* snapshot) {
  std::vector<std::uint64_t*> ids;
  const auto add_fields = [&](std::vector<Field>& fields) {
    for (Field& field : fields)
      ids.insert(ids.end(), {&field.content.target, &field.content.token});
  };
  const auto add_objects = [&](std::vector<HeapObject>& objects) {
    for (HeapObject& object : objects) {
      ids.push_back(&object.id);
      add_fields(object.fields);
    }
  };
  for (Store::Entry& entry : store.entries)
    ids.insert(ids.end(), {&entry.id, &entry.content.target});
  add_objects(store.pairs);
  if (snapshot == nullptr) return ids;
  add_objects(snapshot->objects);
  for (FrameRecord& frame : snapshot->frames) add_fields(frame.bindings);
  for (std::uint64_t& operand : snapshot->operands) ids.push_back(&operand);
  return ids;
}

}  // namespace

void Renumberer::renumber(State& state, std::span<Flight> flights) {
  const auto snapshot = state.snapshot ? std::make_shared<Snapshot>(*state.snapshot) : nullptr;
  std::vector<std::uint64_t*> places = ids_in(state.store, snapshot.get());
  for (Flight& flight : flights) {
    for (Anchor* anchor : {&flight.from, &flight.to}) {
      if (anchor->site == Anchor::Site::Store) places.push_back(&anchor->key);
    }
  }
  // New ids keep the objects' order of age, which layouts depend on.
  std::ranges::sort(places, {}, [](const std::uint64_t* id) { return *id; });
  std::unordered_map<std::uint64_t, std::uint64_t> ids{{0, 0}};
  for (std::uint64_t* id : places) {
    const auto [known, is_new] = ids.try_emplace(*id);
    if (const auto old = ids_.find(*id); is_new)
      known->second = old != ids_.end() ? old->second : ++count_;
    *id = known->second;
  }
  ids_ = std::move(ids);
  state.snapshot = snapshot;
}

}  // namespace grasp
