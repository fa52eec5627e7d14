#include "views/environments/frame_choice.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

#include "views/diagram/diagram_builder.h"
#include "views/diagram/diagram_view.h"

namespace grasp {
namespace {

constexpr std::size_t kObjectsPerRow = 2;

/// Up to `most` of a frame's bindings, in their own order. Bindings that the redex uses are chosen
/// first, then data, and then procedures that have a frame.
std::vector<const Field*> bindings_of(const Snapshot& snapshot, const FrameRecord& frame,
                                      std::size_t most) {
  std::vector<const Field*> bindings;
  for (const Field& binding : frame.bindings) bindings.push_back(&binding);
  if (bindings.size() <= most) return bindings;
  std::ranges::stable_sort(bindings, {}, [&](const Field* binding) {
    const Anchor anchor = frame.anchor_of(*binding);
    if (snapshot.sought == anchor || std::ranges::count(snapshot.read, anchor) > 0) return 0;
    if (binding->content.role != Role::Procedure) return 1;
    return std::ranges::count(snapshot.frames, binding->name, &FrameRecord::procedure) > 0 ? 2 : 3;
  });
  bindings.resize(most);
  std::ranges::sort(bindings);
  return bindings;
}

}  // namespace

FrameChoice::FrameChoice(const Snapshot& snapshot, const Detail& detail, Allowance allowance)
    : frames_left_out(snapshot.frames_left_out) {
  for (const FrameRecord& record : snapshot.frames) {
    if (frames.size() < allowance.frames) {
      frames.push_back({&record, bindings_of(snapshot, record, allowance.rows)});
      names_left_out += record.bindings.size() - frames.back().bindings.size();
    } else {
      ++(record.life == FrameRecord::Life::Dying ? dying_left_out : frames_left_out);
      held_left_out += record.life == FrameRecord::Life::Held ? 1 : 0;
    }
  }
  std::ranges::sort(frames, {}, [](const Frame& frame) { return frame.record->number; });

  std::set<std::uint64_t> refused;
  const std::size_t most = std::min(allowance.rows, snapshot.objects.size()) * kObjectsPerRow;
  std::size_t data = 0;
  const auto draw = [&](std::uint64_t id, bool is_bound) {
    const HeapObject* object = id != 0 ? find_object(snapshot.objects, id) : nullptr;
    if (object == nullptr || is_drawn(id)) return;
    if (object->form == HeapObject::Form::Procedure) {
      if (std::ranges::none_of(
              frames, [&](const Frame& frame) { return frame.record->number == object->frame; }))
        return;
    } else if (!detail.draws_data || !is_bound) {
      return;
    } else if (++data > most) {
      refused.insert(id);
      return;
    }
    ids.insert(id);
    objects.push_back(object);
  };
  for (const Frame& frame : frames) {
    for (const Field* binding : frame.bindings) {
      if (!binding->content.drawing) draw(binding->content.target, true);
    }
  }
  for (const std::uint64_t id : snapshot.operands) {
    const HeapObject* object = find_object(snapshot.objects, id);
    // A procedure of the global frame has a name there. If names are left out, the procedure is
    // drawn only through its binding.
    if (object != nullptr && (object->frame != kGlobalFrame || names_left_out == 0))
      draw(id, false);
  }
  for (std::size_t i = 0; i < objects.size(); ++i) {
    for (const Field& field : objects[i]->fields) draw(field.content.target, true);
  }
  objects_left_out = refused.size();
}

std::string FrameChoice::note() const {
  std::vector<std::string> parts;
  if (const std::size_t count = frames_left_out + dying_left_out; count > 0)
    parts.push_back(counted(count, "{count} frame", "{count} frames"));
  if (names_left_out > 0) parts.push_back(counted(names_left_out, "{count} name", "{count} names"));
  return parts.empty() ? "" : not_shown(fmt::format("{}", fmt::join(parts, ", ")));
}

Cost FrameChoice::cost() const {
  // Hiding a dying frame skips the sight of a frame being dropped, which is as bad as hiding a
  // third of the others.
  constexpr Cost kForDying = 2;
  // Data beyond the allowance loses only its boxes, which costs little more than hiding anything at
  // all.
  constexpr Cost kForText = 0.7;
  // These weights are relative to that of an ordinary frame.
  constexpr double kHeldWeight = 3;
  constexpr double kNameWeight = 0.5;
  std::size_t names = names_left_out;
  for (const Frame& frame : frames) names += frame.bindings.size();
  // The frames that procedures keep alive are what the model is for, so they count a second time.
  return cost_of_hiding(frames_left_out, frames_left_out + frames.size()) +
         kHeldWeight * cost_of_hiding(held_left_out, held_left_out + frames.size()) +
         kNameWeight * cost_of_hiding(names_left_out, names) +
         (dying_left_out > 0 ? kForDying : 0) + (objects_left_out > 0 ? kForText : 0);
}

std::size_t least_frames(const Snapshot& snapshot) {
  return static_cast<std::size_t>(snapshot.frame(snapshot.current) - snapshot.frames.data()) + 1;
}

}  // namespace grasp
