#pragma once

#include "views/diagram/diagram_builder.h"
#include "views/diagram/diagram_view.h"
#include "views/environments/frame_choice.h"

namespace grasp {

inline Key frame_key(int number) { return {Key::Owner::Frame, static_cast<std::uint64_t>(number)}; }

/// What is lit in an environment diagram.
struct Attention {
  /// The snapshot a step ago. Whatever differs from it has just been written, and is lit.
  const Snapshot* before = nullptr;
  std::vector<Anchor> bindings;
};

/// Lays frames out as a tree, each with its procedures and its data on its right.
DiagramBuilder lay_out_frames(const Snapshot& snapshot, const FrameChoice& choice,
                              const Detail& detail, const Attention& attention,
                              const Painter& measurer);

/// Lights the way from the current frame up to the furthest of these bindings, link by link.
void add_trail(Diagram& diagram, const Snapshot& snapshot, const std::vector<Anchor>& bindings);

}  // namespace grasp
