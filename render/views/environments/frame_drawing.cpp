#include "views/environments/frame_drawing.h"

#include <algorithm>
#include <map>

#include "views/diagram/object_plan.h"
#include "views/environments/procedure_shape.h"
#include "words/wording.h"

namespace grasp {
namespace {

// In ch.
constexpr double kFrameRim = 0.2;
constexpr double kFramePadding = 0.65;
constexpr double kBindingGap = 0.8;
constexpr double kBindingPitch = 2;
constexpr double kHanging = kArrowGap + 3 * kCircleRadius + kCellSize / 2;
constexpr double kMostWidening = 2;
constexpr double kSlack = 0.05;
constexpr double kDotWidth = 1;
constexpr double kFrameGap = 1.5;
constexpr double kGenerationGap = 1.7;
constexpr double kTitleHeight = kTextHeight + 0.15;
constexpr double kLinkInset = 0.75;  ///< From a frame's left side to its arrow to the parent.
/// From a frame's left side to its title, which follows that arrow.
constexpr double kTitleMargin = 1.4;
constexpr double kWidestBound = 16;
constexpr double kWidestData = 34;
constexpr double kDyingIntensity = 0.5;

/// From the top of some data to the middle of its first row of cells.
double height_above_arrow(const HeapObject& object) {
  return (object.form == HeapObject::Form::Vector ? kTextHeight : 0) + kCellSize / 2;
}

class FrameDrawer {
 public:
  FrameDrawer(const Snapshot& snapshot, const FrameChoice& choice, const Detail& detail,
              const Attention& attention, const Painter& measurer)
      : snapshot_(snapshot),
        choice_(choice),
        detail_(detail),
        attention_(attention),
        builder_(measurer),
        data_(measurer, kWidestData) {}

  DiagramBuilder run() {
    for (const HeapObject* object : choice_.objects) {
      if (object->form != HeapObject::Form::Procedure) data_.take(*object, is_drawn_);
    }
    // Data stands beside the oldest frame that holds it, so that it stays put as calls come and go.
    ObjectPlan trial = data_;
    for (const FrameChoice::Frame& frame : choice_.frames)
      blocks_.emplace(frame.record->number, measure(frame, trial));
    place(blocks_.at(kGlobalFrame), {});

    for (const auto& [number, block] : blocks_) draw(block);
    if (const std::string note = choice_.note(); !note.empty()) builder_.add_note(note);
    return std::move(builder_);
  }

 private:
  using Part = Key::Part;

  /// An object on the right of a frame. `y` is measured from the frame's top.
  struct SideObject {
    const HeapObject* object;
    double y;
    /// The offset from the usual column. A negative offset puts the object under the frame.
    double x = 0;
  };
  /// A frame with its title and the objects on its right.
  struct Block {
    const FrameChoice::Frame* frame;
    std::string title;
    Rect box;
    std::vector<double> rows;  ///< The middle of each binding, from the top of the box.
    std::vector<SideObject> side_objects;
    Size side_size;

    double arrow_room = 0;  ///< The room on the frame's right for arrows that go elsewhere.

    double width() const {
      return box.width + (side_objects.empty() ? arrow_room : gap() + side_size.width);
    }
    double gap() const { return kArrowGap + std::min(arrow_room, kClearance); }
    double height() const { return std::max(box.height, side_size.height); }
  };

  const HeapObject* drawn_target(const Field& binding) const {
    return choice_.is_drawn(binding.content.target) && !binding.content.drawing
               ? find_object(snapshot_.objects, binding.content.target)
               : nullptr;
  }

  Detail::Code code_of(const HeapObject& procedure) const {
    return procedure.frame == kGlobalFrame ? detail_.global_code : detail_.local_code;
  }

  /// The label of a binding that has no arrow. A procedure whose frame is left out names that
  /// frame.
  ValueLabel value_of(const Field& binding) const {
    Content content = binding.content;
    const HeapObject* object =
        content.target != 0 ? find_object(snapshot_.objects, content.target) : nullptr;
    if (object != nullptr && object->form == HeapObject::Form::Procedure && !content.drawing)
      content = {worded("λ in {frame}", {{"frame", frame_label(object->frame)}})};
    return value_label_of(content, builder_.measurer(), kWidestBound);
  }

  Block measure(const FrameChoice::Frame& frame, ObjectPlan& trial) const {
    const FrameRecord& record = *frame.record;
    Block block{&frame, frame_label(record.number)};
    double next = kFrameRim + kBindingPitch / 2;
    // The lowest point of the side objects so far, which the next one must clear.
    double floor = 0;
    double width = 0;
    for (const Field* binding : frame.bindings) {
      const HeapObject* target = drawn_target(*binding);
      const std::size_t count_before = block.side_objects.size();
      if (target != nullptr) next = add_side_object(block, *target, next, floor, trial);
      if (target != nullptr && block.side_objects.size() == count_before)
        block.arrow_room = std::min(block.arrow_room + kClearance, 2 * kOuterClearance);
      block.rows.push_back(std::exchange(next, next + kBindingPitch));
      width = std::max(
          width, builder_.width_of(name_text(binding->name, builder_.measurer()), Ink::Text) +
                     kBindingGap + (target != nullptr ? kDotWidth : value_of(*binding).width));
    }
    block.box.height = std::max(next - kBindingPitch / 2 + kFrameRim, kCellSize);
    for (const HeapObject* object : choice_.objects) {
      if (object->form != HeapObject::Form::Procedure) continue;
      // The first procedure that no binding here names hangs under the frame, where its code has
      // more room.
      const bool hangs = !block.side_objects.empty() && block.side_objects.back().x == 0 &&
                         block.side_objects.back().y < block.box.height &&
                         record.number != kGlobalFrame;
      add_side_object(block, *object, hangs ? block.box.height + kArrowGap : 0, floor, trial,
                      hangs ? -kHanging : 0);
    }
    block.box.width = width + 2 * kFramePadding;
    const std::string named = block.title + " " + name_text(record.procedure, builder_.measurer());
    const bool has_room = detail_.names_calls ||
                          builder_.width_of(named, Ink::Comment) + kTitleMargin <= block.box.width;
    if (!record.procedure.empty() && has_room) block.title = named;
    block.box.width =
        std::max(block.box.width, builder_.width_of(block.title, Ink::Comment) + kTitleMargin);
    return block;
  }

  /// Puts an object on the frame's right if it belongs there, level with `y` or as near below as
  /// there is room. Returns the object's level, or else `y`, so that a binding's arrow can be
  /// straight.
  double add_side_object(Block& block, const HeapObject& object, double y, double& floor,
                         ObjectPlan& trial, double x = 0) const {
    Size extent;
    if (object.form == HeapObject::Form::Procedure) {
      if (object.frame != block.frame->record->number ||
          std::ranges::count(block.side_objects, &object, &SideObject::object) > 0)
        return y;
      y = std::max(y, floor + kCircleRadius + 2 * kClearance + kSlack);
      extent = procedure_extent(object, code_of(object), builder_.measurer());
      // The code of a procedure that hangs under the frame reaches over the place of the next
      // object.
      floor = y + (x < 0 ? extent.height : kCircleRadius + kClearance + kSlack);
    } else {
      extent = trial.place(object.id, {});
      if (extent.width == 0) return y;
      const double above = height_above_arrow(object);
      y = std::max(y,
                   (block.side_objects.empty() ? 0 : block.side_size.height + kArrowGap) + above);
      extent.height -= above;
      floor = y + extent.height + kClearance;
    }
    block.side_objects.push_back({&object, y, x});
    block.side_size = larger(block.side_size, {x + extent.width, y + extent.height});
    return y;
  }

  /// Places a block and its descendants, and returns their width. `corner` is the corner of the
  /// title.
  double place(Block& block, Point corner) {
    block.box = block.box.moved(corner.x, corner.y + kTitleHeight);
    const double top = block.box.y + block.height() + kGenerationGap;
    double width = block.width();
    const bool has_hanging =
        std::ranges::any_of(block.side_objects, [](const SideObject& one) { return one.x < 0; });
    std::vector<double> reaches;
    double left = 0;
    for (auto& [number, child] : blocks_) {
      if (number == kGlobalFrame || child.frame->record->parent != block.frame->record->number)
        continue;
      reaches.push_back(left + (left > 0 && has_hanging ? kHanging : 2 * kLinkInset));
      left += place(child, {corner.x + left, top});
      width = std::max(width, left);
      left += kFrameGap;
    }
    // A frame is widened to reach over its children, if that takes little more room, so that their
    // arrows go straight up.
    const double most = block.box.width + width - block.width() + kMostWidening;
    for (const double reach : reaches) {
      if (reach <= most || detail_.spans_children)
        block.box.width = std::max(block.box.width, reach);
    }
    return std::max(width, block.width());
  }

  void draw(const Block& block) {
    const FrameRecord& record = *block.frame->record;
    const Key key = frame_key(record.number);
    const Rect& box = block.box;
    builder_.set_intensity(record.life == FrameRecord::Life::Dying ? kDyingIntensity : 1);
    const bool is_current = record.number == snapshot_.current && !snapshot_.is_final;
    builder_.add(key, Shape::Form::Box, box, is_current ? Tone::Current : Tone::Card);
    builder_.add_obstacle(key, box);
    const double indent = record.number == kGlobalFrame ? 0 : kTitleMargin;
    builder_.add_obstacle(key.with(Part::Title),
                          builder_
                              .add_text(key.with(Part::Title),
                                        {box.x + indent, box.y - kTitleHeight + kTextHeight / 2},
                                        block.title, Ink::Comment)
                              .rect);
    if (record.number != kGlobalFrame)
      builder_.add_pointer({key.with(Part::Link), frame_key(record.parent)},
                           {{{box.x + kLinkInset, box.y}, Heading::Up}}, Heading::Down);
    for (std::size_t i = 0; i < block.rows.size(); ++i)
      draw_binding(block, *block.frame->bindings[i], box.y + block.rows[i]);
    for (const auto& [object, y, x] : block.side_objects)
      draw_side_object(*object, {box.right() + block.gap() + x, box.y + y});
  }

  bool is_noted(const FrameRecord& frame, const Field& binding) const {
    if (std::ranges::count(attention_.bindings, frame.anchor_of(binding)) > 0) return true;
    const FrameRecord* old =
        attention_.before != nullptr ? attention_.before->frame(frame.number) : nullptr;
    if (old == nullptr) return false;
    const auto was = std::ranges::find(old->bindings, binding.key, &Field::key);
    return was == old->bindings.end() || !is_same(was->content, binding.content);
  }

  void draw_binding(const Block& block, const Field& binding, double y) {
    const FrameRecord& frame = *block.frame->record;
    const Rect& box = block.box;
    const Key key = frame_key(frame.number);
    const HeapObject* target = drawn_target(binding);
    const ValueLabel value = target != nullptr ? ValueLabel{.width = kDotWidth} : value_of(binding);
    const Rect place{box.right() - kFramePadding - value.width, y - kTextHeight / 2, value.width,
                     kTextHeight};
    builder_
        .add(key.with(Part::Cell, binding.key), Shape::Form::Box, place.grown(0.35, -0.05),
             Tone::Noted)
        .intensity = is_noted(frame, binding) ? 1 : 0;
    builder_.add_text(key.with(Part::Name, binding.key), {box.x + kFramePadding, y},
                      name_text(binding.name, builder_.measurer()), Ink::Text);
    if (target == nullptr) {
      builder_.add_value(key.with(Part::Value, binding.key), {place.x, y}, value);
      return;
    }
    // A recursion on a list has many long arrows, of which only those of the running call matter.
    const bool is_quiet = target->form != HeapObject::Form::Procedure &&
                          frame.life == FrameRecord::Life::Waiting &&
                          !snapshot_.is_in_scope(frame) &&
                          std::ranges::count(block.side_objects, target, &SideObject::object) == 0;
    builder_.add_pointer({.key = key.with(Part::Pointer, binding.key),
                          .target = object_key(target->id),
                          .tone = is_quiet ? Tone::Card : Tone::Plain,
                          .has_dot = true},
                         {{place.centre(), Heading::Right}});
  }

  /// `at` is the middle of the object's left side.
  void draw_side_object(const HeapObject& object, Point at) {
    if (object.form == HeapObject::Form::Procedure)
      return draw_procedure(builder_, object, at, code_of(object), frame_key(object.frame));
    const double above = height_above_arrow(object);
    data_.place(object.id, {at.x, at.y - above});
    for (const HeapObject* part : choice_.objects) {
      if (!data_.is_placed(part->id) || !drawn_.insert(part->id).second) continue;
      data_.draw(builder_, *part, is_drawn_,
                 [&](int field) { return has_changed(attention_.before, *part, field); });
    }
  }

  const Snapshot& snapshot_;
  const FrameChoice& choice_;
  const Detail& detail_;
  const Attention& attention_;
  const IsDrawn is_drawn_ = [this](std::uint64_t id) { return choice_.is_drawn(id); };
  DiagramBuilder builder_;
  ObjectPlan data_;
  std::map<int, Block> blocks_;  ///< By frame number.
  std::set<std::uint64_t> drawn_;
};

}  // namespace

DiagramBuilder lay_out_frames(const Snapshot& snapshot, const FrameChoice& choice,
                              const Detail& detail, const Attention& attention,
                              const Painter& measurer) {
  return FrameDrawer(snapshot, choice, detail, attention, measurer).run();
}

void add_trail(Diagram& diagram, const Snapshot& snapshot, const std::vector<Anchor>& bindings) {
  std::vector<Arrow> trail;
  std::size_t needed = 0;
  for (const FrameRecord* frame = snapshot.frame(snapshot.current); frame->number != kGlobalFrame;
       frame = snapshot.frame(frame->parent)) {
    trail.push_back(*std::ranges::find(
        diagram.arrows, frame_key(frame->number).with(Key::Part::Link), &Arrow::key));
    if (std::ranges::count(bindings, static_cast<std::uint64_t>(frame->parent), &Anchor::key) > 0)
      needed = trail.size();
  }
  for (std::size_t i = 0; i < needed; ++i) {
    const double share = 1 / static_cast<double>(needed);
    trail[i].key.part = Key::Part::Trail;
    trail[i].tone = Tone::Noted;
    trail[i].grows = Phase{static_cast<double>(i) * share, static_cast<double>(i + 1) * share};
    diagram.arrows.push_back(trail[i]);
  }
}

}  // namespace grasp
