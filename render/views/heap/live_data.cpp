#include "views/heap/live_data.h"

#include <algorithm>
#include <set>

#include "words/wording.h"

namespace grasp {
namespace {

/// A variable's label. Where two variables have one name, all but the nearest name their frame too.
std::string name_of(const Field& binding, const FrameRecord& frame, const LiveData& live) {
  const bool is_taken = std::ranges::count(live.labels, binding.name, &LiveData::Label::name) > 0;
  return is_taken ? worded("{name} in {frame}",
                           {{"name", binding.name}, {"frame", frame_label(frame.number)}})
                  : binding.name;
}

/// The living frames: those that the redex sees, from its own up, and then the newest first.
std::vector<const FrameRecord*> frames_nearest_first(const Snapshot& snapshot) {
  std::vector<const FrameRecord*> frames;
  for (const FrameRecord& frame : snapshot.frames) {
    if (frame.is_alive()) frames.push_back(&frame);
  }
  std::ranges::sort(frames, {}, [&](const FrameRecord* frame) {
    return std::pair(!snapshot.is_in_scope(*frame), -frame->number);
  });
  return frames;
}

}  // namespace

LiveData live_data(const Snapshot& snapshot) {
  std::set<std::uint64_t> reached;
  std::vector<const HeapObject*> pending;
  const auto reach = [&](std::uint64_t id) {
    const HeapObject* object = id != 0 ? find_object(snapshot.objects, id) : nullptr;
    if (object == nullptr || object->form == HeapObject::Form::Procedure) return false;
    if (reached.insert(id).second) pending.push_back(object);
    return true;
  };
  LiveData live;
  std::set<int> taken;
  for (const FrameRecord* frame : frames_nearest_first(snapshot)) {
    const bool is_lasting =
        frame->number == kGlobalFrame ||
        (frame->life == FrameRecord::Life::Held && !snapshot.is_in_scope(*frame));
    for (const Field& binding : frame->bindings) {
      const bool is_first = is_lasting || taken.insert(binding.key).second;
      const std::uint64_t home = is_lasting ? frame->number + 1 : 0;
      if (reach(binding.content.target) && is_first)
        live.labels.push_back({name_of(binding, *frame, live),
                               home << 32U | static_cast<std::uint32_t>(binding.key),
                               binding.content.target});
    }
  }
  for (const std::uint64_t id : snapshot.operands) {
    if (reach(id) && snapshot.is_final)
      live.labels.push_back({worded("value", {}), LiveData::kValueKey, id});
  }
  while (!pending.empty()) {
    const HeapObject* object = pending.back();
    pending.pop_back();
    for (const Field& field : object->fields) reach(field.content.target);
  }
  for (const HeapObject& object : snapshot.objects) {
    if (reached.contains(object.id)) live.objects.push_back(&object);
  }
  return live;
}

}  // namespace grasp
