#pragma once

#include "trace/snapshot.h"
#include "views/diagram/diagram_builder.h"
#include "views/environments/frame_choice.h"

namespace grasp {

// A procedure as two circles: the left one points at its code, and the right one at its frame.

/// The extent of the drawing, measured from the middle of its left side.
Size procedure_extent(const HeapObject& procedure, Detail::Code code, const Painter& measurer);
/// `at` is the middle of the drawing's left side.
void draw_procedure(DiagramBuilder& builder, const HeapObject& procedure, Point at,
                    Detail::Code code, const Key& frame);

}  // namespace grasp
