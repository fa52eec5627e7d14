#pragma once

#include <functional>
#include <map>
#include <set>
#include <vector>

#include "trace/snapshot.h"
#include "views/diagram/object_shapes.h"

namespace grasp {

/// Where the boxes of pairs, vectors and records stand. It may take the same object in several
/// states: then each has one place, with room for all that it holds, and keeps the neighbours that
/// it first had. So a list that is changed in place stays still, and only its arrows move.
///
/// A list runs to the right and wraps at `width`. All else that a pair or a vector is the first to
/// point at hangs below it.
class ObjectPlan {
 public:
  ObjectPlan(const Painter& measurer, double width) : measurer_(&measurer), width_(width) {}

  void take(const HeapObject& object, const IsDrawn& is_drawn);
  /// Leaves so much room above an object, from where its labels start.
  void reserve_labels(std::uint64_t id, Size room);
  std::size_t size() const { return slots_.size(); }

  /// Places an object and all that it leads to, unless they have their places. Gives their extent.
  Size place(std::uint64_t id, Point corner);
  /// Places the rest, side by side where they fit.
  Size place_rest(Point corner);
  /// The same, only to learn the width of the widest structure.
  double widest_list();
  bool is_placed(std::uint64_t id) const { return slots_.contains(id) && slots_.at(id).is_placed; }
  /// The lower left corner of an object's labels, on its top side.
  Point label_foot(std::uint64_t id) const;

  /// `is_noted` says which of its fields to light.
  void draw(DiagramBuilder& builder, const HeapObject& object, const IsDrawn& is_drawn,
            const std::function<bool(int)>& is_noted) const;

 private:
  struct ObjectSlot {
    HeapObject::Form form = HeapObject::Form::Pair;
    std::vector<double> widths;          ///< Of its cells.
    std::vector<std::uint64_t> targets;  ///< For each field, the first that it had.
    double names = 0;                    ///< The width of a record's names.
    double title = 0;
    std::size_t left_out = 0;
    Size labels;
    Point corner;
    bool points = false;  ///< Whether any of its fields ever does.
    bool is_placed = false;
    bool hangs = false;  ///< Below its holder, whose arrow comes down on its first cell.
  };
  /// Some objects that have been placed from the origin, and can still be moved together.
  struct Cluster {
    std::vector<ObjectSlot*> slots;
    Size size;
    double own_width = 0;  ///< Of its top row.

    void add(const Cluster& other, Point at);
  };

  std::vector<Rect> cells_of(const ObjectSlot& slot) const;
  ObjectSlot* unplaced(std::uint64_t id);
  /// Those that nothing points at first.
  std::vector<Cluster> unplaced_chains();
  Cluster chain_from(ObjectSlot& first, double width);
  Cluster link_of(ObjectSlot& slot, double width, ObjectSlot*& next);

  const Painter* measurer_;
  double width_;
  std::map<std::uint64_t, ObjectSlot> slots_;  ///< The oldest first.
  std::set<std::uint64_t> held_at_first_;
};

}  // namespace grasp
