#pragma once

#include <functional>
#include <optional>
#include <span>

#include "trace/snapshot.h"
#include "views/diagram/diagram_builder.h"

namespace grasp {

// The boxes of a pair, a vector and a record.

constexpr Ink kTypeInk = Ink::Data;

inline Key object_key(std::uint64_t id) { return {Key::Owner::Object, id}; }
/// The cell that an anchor in the store names.
inline std::optional<Key> cell_key(const Anchor& anchor) {
  if (anchor.site != Anchor::Site::Store) return std::nullopt;
  return object_key(anchor.key).with(Key::Part::Cell, anchor.part);
}

/// Whether an object is drawn, so that a pointer to it is an arrow and not text.
using IsDrawn = std::function<bool(std::uint64_t)>;

/// The name of a variable, a field or a type, as far as there is room for it.
std::string name_text(const std::string& name, const Painter& measurer);
/// The label of a field. The empty list in a pair has an empty label, since it is drawn as a slash.
ValueLabel cell_value_label(const HeapObject& object, const Field& field, const Painter& measurer);

/// A vector has its indexes above `corner`. `is_noted` says which fields to light.
void draw_object(DiagramBuilder& builder, const HeapObject& object, Point corner,
                 std::span<const Rect> cells, const IsDrawn& is_drawn,
                 const std::function<bool(int)>& is_noted);

/// Whether a field's content differs from its content in `before`. False if `before` is null.
bool has_changed(const Snapshot* before, const HeapObject& object, int field);

}  // namespace grasp
