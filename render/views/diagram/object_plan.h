#pragma once

#include <functional>
#include <map>
#include <set>
#include <vector>

#include "trace/snapshot.h"
#include "views/diagram/object_shapes.h"

namespace grasp {

/// Where the boxes of pairs, vectors and records stand. The plan may take the same object from
/// several states. The object then has one place, with room for all that it ever holds, and keeps
/// the neighbours that it first had. So a list that is changed in place stays still, and only its
/// arrows move.
///
/// A list runs to the right and wraps at `width`. Any other object hangs below the first pair or
/// vector that points at it.
class ObjectPlan {
 public:
  ObjectPlan(const Painter& measurer, double width) : measurer_(&measurer), width_(width) {}

  void take(const HeapObject& object, const IsDrawn& is_drawn);
  /// Reserves room above an object for the names of the variables that hold it.
  void reserve_labels(std::uint64_t id, Size room);
  std::size_t size() const { return slots_.size(); }

  /// Places an object and all that it leads to, except what is already placed. Returns their
  /// extent.
  Size place(std::uint64_t id, Point corner);
  /// Places all the remaining objects, side by side where they fit. Returns their extent.
  Size place_rest(Point corner);
  /// The width of the widest remaining structure. This uses the plan up, as `place_rest` does.
  double widest_list();
  bool is_placed(std::uint64_t id) const { return slots_.contains(id) && slots_.at(id).is_placed; }
  /// The lower left corner of an object's labels, on its top side.
  Point label_foot(std::uint64_t id) const;

  /// `is_noted` says which of the object's fields to light.
  void draw(DiagramBuilder& builder, const HeapObject& object, const IsDrawn& is_drawn,
            const std::function<bool(int)>& is_noted) const;

 private:
  struct ObjectSlot {
    HeapObject::Form form = HeapObject::Form::Pair;
    std::vector<double> widths;          ///< The width of each cell.
    std::vector<std::uint64_t> targets;  ///< The first object that each field pointed at, or 0.
    double names = 0;                    ///< The width of a record's names.
    double title = 0;
    std::size_t left_out = 0;
    Size labels;
    Point corner;
    bool points = false;  ///< Whether any field ever points at an object that is drawn.
    bool is_placed = false;
    /// The object stands below its holder, whose arrow comes down on its first cell.
    bool hangs = false;
  };
  /// Some objects that have been placed from the origin, and can still be moved together.
  struct Cluster {
    std::vector<ObjectSlot*> slots;
    Size size;
    double own_width = 0;  ///< The width of the top row alone.

    void add(const Cluster& other, Point at);
  };

  std::vector<Rect> cells_of(const ObjectSlot& slot) const;
  ObjectSlot* unplaced(std::uint64_t id);
  /// Lays out the remaining structures, starting with those that nothing points at.
  std::vector<Cluster> unplaced_chains();
  Cluster chain_from(ObjectSlot& first, double width);
  Cluster link_of(ObjectSlot& slot, double width, ObjectSlot*& next);

  const Painter* measurer_;
  double width_;
  std::map<std::uint64_t, ObjectSlot> slots_;  ///< By object id, so the oldest is first.
  std::set<std::uint64_t> held_at_first_;
};

}  // namespace grasp
