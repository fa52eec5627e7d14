#include "views/heap/heap_view.h"

#include <algorithm>
#include <map>
#include <set>

#include "layout/cost.h"
#include "views/diagram/object_lines.h"
#include "views/diagram/object_plan.h"
#include "views/heap/live_data.h"

namespace grasp {
namespace {

// In ch.
constexpr double kLabelArrow = 1.3;
constexpr double kListWidths[] = {20, 28, 36, 46, 58, 74, 100, 140, 200};
constexpr double kNoteWidth = 28;
/// A stable layout ends when it would keep more than this many places for each object that is alive
/// at one time.
constexpr std::size_t kMostPlacesPerObject = 3;

/// One state's data, as far as it is shown.
class HeapState {
 public:
  HeapState(StatePtr state, std::size_t most = SIZE_MAX)
      : state_(std::move(state)),
        live_(live_data(snapshot())),
        all_(live_.objects.size() + snapshot().objects_left_out) {
    live_.objects.resize(std::min(most, live_.objects.size()));
    for (const HeapObject* object : live_.objects) ids_.insert(object->id);
    for (const LiveData::Label& label : live_.labels) {
      if (ids_.contains(label.target)) labels_[label.target].push_back(label);
    }
  }

  std::size_t shown() const { return live_.objects.size(); }
  std::size_t all() const { return all_; }

  void add_to(ObjectPlan& plan, const Painter& measurer) const {
    for (const HeapObject* object : live_.objects) plan.take(*object, is_drawn());
    for (const auto& [id, labels] : labels_)
      plan.reserve_labels(id, room_for(labels, measurer, arrow_to(id)));
  }

  /// A plan's size with room added for arrows around it, and for the note on what is left out.
  Size with_note(Size size) const {
    size = {size.width + kOuterClearance, size.height + kOuterClearance};
    return shown() == all_
               ? size
               : Size{std::max(size.width, kNoteWidth), size.height + kClearance + kTextHeight};
  }

  void draw(DiagramBuilder& builder, const ObjectPlan& plan, const Snapshot* before) const {
    for (const HeapObject* object : live_.objects)
      plan.draw(builder, *object, is_drawn(),
                [&](int field) { return has_changed(before, *object, field); });
    for (const auto& [id, labels] : labels_)
      draw_labels(builder, labels, plan.label_foot(id), arrow_to(id));
    if (shown() < all_)
      builder.add_note(
          not_shown(counted(all_ - shown(), "{count} more object", "{count} more objects")));
  }

 private:
  const Snapshot& snapshot() const { return *state_->snapshot; }
  IsDrawn is_drawn() const {
    return [this](std::uint64_t id) { return ids_.contains(id); };
  }

  /// The length of a label's arrow, which has to pass a vector's indexes.
  double arrow_to(std::uint64_t id) const {
    return find_object(snapshot().objects, id)->form == HeapObject::Form::Vector ? kTextHeight
                                                                                 : kLabelArrow;
  }

  static Size room_for(const std::vector<LiveData::Label>& labels, const Painter& measurer,
                       double arrow) {
    Size room{kCellSize, arrow + kTextHeight * static_cast<double>(labels.size())};
    for (const LiveData::Label& label : labels)
      room.width =
          std::max(room.width, measurer.measure(name_text(label.name, measurer), Face::Regular));
    return room;
  }

  /// The names of one object are stacked over one arrow. Each name has its own copy of the arrow,
  /// which moves with the name when the variable changes.
  static void draw_labels(DiagramBuilder& builder, const std::vector<LiveData::Label>& labels,
                          Point foot, double arrow) {
    const double x = foot.x + kCellSize / 2;
    double bottom = foot.y - arrow;
    for (const LiveData::Label& label : labels) {
      const Key key{Key::Owner::Variable, label.key};
      const std::string name = name_text(label.name, builder.measurer());
      const Ink ink = label.key == LiveData::kValueKey ? Ink::Comment : Ink::Cell;
      const double left = std::max(foot.x, x - builder.width_of(name, ink) / 2);
      builder.add_obstacle(key,
                           builder.add_text(key, {left, bottom - kTextHeight / 2}, name, ink).rect);
      builder.add_arrow({key.with(Key::Part::Pointer),
                         object_key(label.target),
                         {{x, foot.y - arrow}, {x, foot.y}}});
      bottom -= kTextHeight;
    }
    builder.add_obstacle({Key::Owner::Object, labels[0].target, Key::Part::Pointer},
                         {x, foot.y - arrow, 0, arrow});
  }

  StatePtr state_;
  LiveData live_;
  std::size_t all_;
  std::set<std::uint64_t> ids_;
  /// By the id of the object that they name.
  std::map<std::uint64_t, std::vector<LiveData::Label>> labels_;
};

Size extent_of(ObjectPlan plan) { return plan.place_rest({}); }

Size extent_alone(const HeapState& state, double width, const Painter& measurer) {
  ObjectPlan plan(measurer, width);
  state.add_to(plan, measurer);
  return state.with_note(plan.place_rest({}));
}

/// Cuts a range of states into stable layouts. Each lasts for as long as the room can keep a place
/// for every object of its states.
class HeapPlan final : public DiagramPlan {
 public:
  HeapPlan(const Run& run, StateRange range, Size room, const Painter& measurer)
      : run_(run), room_(room), measurer_(measurer) {
    for (std::size_t first = range.first; first < range.end;
         first = stable_layouts_.back().last + 1)
      add_stable_layout(first, range.end);
  }

  Size size() const override { return size_; }

  Diagram at(std::size_t state, Emphasis emphasis) const override {
    const StableLayout& stable_layout =
        *std::ranges::lower_bound(stable_layouts_, state, {}, &StableLayout::last);
    const StatePtr before =
        state > 0 && emphasis == Emphasis::LastStep ? run_.state(state - 1) : nullptr;
    DiagramBuilder builder(measurer_);
    HeapState(run_.state(state), stable_layout.most)
        .draw(builder, stable_layout.plan, before ? before->snapshot.get() : nullptr);
    return builder.finish();
  }

 private:
  struct StableLayout {
    std::size_t last;
    std::size_t most;  ///< The most objects to show in a state.
    ObjectPlan plan;
  };

  double list_width() const { return room_.width - kOuterClearance; }

  void add_stable_layout(std::size_t first, std::size_t end) {
    const StatePtr start = run_.state(first);
    const std::size_t alive = HeapState(start).shown();
    const std::size_t fitting =
        all_or_largest_passing(std::min<std::size_t>(alive, 1), alive, [&](std::size_t most) {
          return fits(extent_alone({start, most}, list_width(), measurer_), room_);
        });
    // If some objects must be left out, a quarter of the rest go too, to leave room for later
    // objects.
    StableLayout stable_layout{
        first,
        fitting < alive ? fitting - (first + 1 < end ? fitting / 4 : 0) : SIZE_MAX,
        {measurer_, list_width()}};
    std::size_t most_alive = 1;
    for (std::size_t state = first; state < end; ++state) {
      const HeapState data(run_.state(state), stable_layout.most);
      ObjectPlan grown = stable_layout.plan;
      data.add_to(grown, measurer_);
      most_alive = std::max(most_alive, data.shown());
      const Size size = data.with_note(extent_of(grown));
      if (state > first && (!fits(size, room_) || grown.size() > kMostPlacesPerObject * most_alive))
        break;
      size_ = larger(size_, size);
      stable_layout.last = state;
      stable_layout.plan = std::move(grown);
    }
    size_ = larger(size_, stable_layout.plan.place_rest({}));
    stable_layouts_.push_back(std::move(stable_layout));
  }

  const Run& run_;
  Size room_;
  const Painter& measurer_;
  std::vector<StableLayout> stable_layouts_;
  Size size_;
};

class HeapView final : public DiagramView {
 public:
  using DiagramView::DiagramView;

  bool is_blank() const override {
    for (std::size_t state = 0; state <= run_->size(); ++state) {
      if (HeapState(run_->state(state)).all() > 0) return false;
    }
    return true;
  }

  std::vector<DiagramSizeOption> size_options(std::size_t state) const override {
    // For each further line of the longest list, up to three. One wrap equals kCostOfHidingAny, so
    // a list wraps before any of it is hidden.
    constexpr Cost kCostOfWrapping = 0.4;
    const StatePtr shown = run_->state(state);
    const std::size_t alive = HeapState(shown).shown();
    std::vector<DiagramSizeOption> all;
    for (const std::size_t most : some_counts(std::min<std::size_t>(alive, 1), alive)) {
      const HeapState data(shown, most);
      const Cost cost =
          hiding_weight(*run_, state) * cost_of_hiding(data.all() - data.shown(), data.all());
      ObjectPlan unwrapped(look_.measurer, HUGE_VAL);
      data.add_to(unwrapped, look_.measurer);
      const double longest = unwrapped.widest_list();
      for (const double width : kListWidths) {
        // The plan wraps at the width of its room.
        all.push_back(
            {larger(extent_alone(data, width, look_.measurer),
                    {std::min(width, longest) + kOuterClearance, 0}),
             cost + kCostOfWrapping *
                        std::min(std::ceil(longest / width) - (longest > 0 ? 1 : 0), 3.0)});
      }
      all.push_back({extent_alone(data, longest, look_.measurer), cost});
    }
    return all;
  }

 private:
  std::unique_ptr<DiagramPlan> plan(StateRange range, Size room) override {
    return std::make_unique<HeapPlan>(*run_, range, room, look_.measurer);
  }

  std::optional<Key> key_of(const Anchor& anchor, Side /*side*/) const override {
    return cell_key(anchor);
  }
};

std::vector<std::string> heap_lines(const Run& run, std::size_t state) {
  const StatePtr shown = run.state(state);
  const LiveData live = live_data(*shown->snapshot);
  const ObjectNames names(live.objects);
  std::vector<std::string> lines{"heap:"};
  for (const LiveData::Label& label : live.labels)
    lines.push_back("  " + label.name + " -> " + names.of({.target = label.target}));
  for (const HeapObject* object : names.objects()) lines.push_back("  " + names.line_of(*object));
  if (const std::size_t rest = shown->snapshot->objects_left_out; rest > 0)
    lines.push_back("  " + not_shown(counted(rest, "{count} more object", "{count} more objects")));
  return lines;
}

}  // namespace

DiagramKind heap_diagram() { return {"Heap", &Views::heap, make_diagram<HeapView>, heap_lines}; }

}  // namespace grasp
