#include "views/environments/environments_view.h"

#include <algorithm>

#include "layout/cost.h"
#include "views/diagram/object_lines.h"
#include "views/diagram/object_shapes.h"
#include "views/environments/frame_drawing.h"

namespace grasp {
namespace {

constexpr std::size_t kRowLimits[] = {SIZE_MAX, 8, 5, 3, 2};

Cost cost_of(const Detail& detail, const Run& run) {
  const bool hides = !detail.names_calls || !detail.spans_children;
  return detail.cost * (hides ? hiding_weight(run, 0) : 1);
}

/// A way to draw one state.
struct Candidate {
  Allowance allowance;
  Size size;
  Cost cost;
};

Candidate candidate(const Snapshot& snapshot, const Detail& detail, Allowance allowance,
                    const Painter& measurer) {
  const FrameChoice choice(snapshot, detail, allowance);
  const Size size = lay_out_frames(snapshot, choice, detail, {}, measurer).size();
  return {allowance, {size.width, size.height + kClearance}, choice.cost()};
}

/// The limits on rows that make a difference to a snapshot.
std::vector<std::size_t> row_limits(const Snapshot& snapshot) {
  std::size_t most = snapshot.objects.size() / 2;
  for (const FrameRecord& frame : snapshot.frames) most = std::max(most, frame.bindings.size());
  std::vector<std::size_t> limits;
  for (const std::size_t limit : kRowLimits) {
    if (limits.empty() || limit < most) limits.push_back(limit);
  }
  return limits;
}

Candidate best_in(Size room, const Snapshot& snapshot, const Detail& detail, double weight,
                  const Painter& measurer) {
  Candidate best{.cost = HUGE_VAL};
  for (const std::size_t rows : row_limits(snapshot)) {
    const std::size_t frames = all_or_largest_passing(
        least_frames(snapshot), snapshot.frames.size(), [&](std::size_t count) {
          return fits(candidate(snapshot, detail, {count, rows}, measurer).size, room);
        });
    Candidate next = candidate(snapshot, detail, {frames, rows}, measurer);
    next.cost = weight * next.cost + cost_of_shrinking(next.size, room);
    if (next.cost < best.cost) best = next;
    if (best.cost == 0) break;
  }
  return best;
}

/// Each state is laid out alone. Frames keep their order, so little moves from one to the next.
class EnvironmentsPlan final : public DiagramPlan {
 public:
  EnvironmentsPlan(const Run& run, StateRange range, Size room, const Detail& detail,
                   const Painter& measurer)
      : run_(run), first_(range.first), detail_(detail), measurer_(measurer) {
    for (std::size_t state = range.first; state < range.end; ++state) {
      const Candidate best =
          best_in(room, *run.state(state)->snapshot, detail, hiding_weight(run, state), measurer);
      allowances_.push_back(best.allowance);
      size_ = larger(size_, best.size);
      cost_ += best.cost / static_cast<double>(range.end - range.first);
    }
    cost_ += cost_of(detail, run) + cost_of_shrinking(size_, room);
  }

  Cost cost() const { return cost_; }
  Size size() const override { return size_; }

  Diagram at(std::size_t state, Emphasis emphasis) const override {
    const StatePtr before =
        state > 0 && emphasis == Emphasis::LastStep ? run_.state(state - 1) : nullptr;
    const StatePtr now = run_.state(state);
    const Snapshot& snapshot = *now->snapshot;
    Attention attention{before ? before->snapshot.get() : nullptr};
    // Reads of global procedures are not lit. Nearly every call starts with one, so the whole chain
    // of frames would nearly always be lit.
    for (const Anchor& read : snapshot.read) {
      if (!names_global_procedure(snapshot, read)) attention.bindings.push_back(read);
    }
    // A look-up stays lit until attention moves on, so that a still shows what its caption says.
    const Snapshot* seeker = emphasis == Emphasis::NextStep ? &snapshot : attention.before;
    if (seeker != nullptr && seeker->sought && seeker->current == snapshot.current)
      attention.bindings.push_back(*seeker->sought);
    const FrameChoice choice(snapshot, detail_, allowances_[state - first_]);
    Diagram diagram = lay_out_frames(snapshot, choice, detail_, attention, measurer_).finish();
    add_trail(diagram, snapshot, attention.bindings);
    return diagram;
  }

 private:
  static bool names_global_procedure(const Snapshot& snapshot, const Anchor& anchor) {
    const std::vector<Field>& globals = snapshot.frames.front().bindings;
    const auto binding = std::ranges::find(globals, anchor.part, &Field::key);
    return anchor.key == kGlobalFrame &&
           (binding == globals.end() || binding->content.role == Role::Procedure);
  }

  const Run& run_;
  std::size_t first_;
  const Detail& detail_;
  const Painter& measurer_;
  std::vector<Allowance> allowances_;
  Size size_;
  Cost cost_ = 0;
};

class EnvironmentsView final : public DiagramView {
 public:
  using DiagramView::DiagramView;

  std::vector<DiagramSizeOption> size_options(std::size_t state) const override {
    const StatePtr shown = run_->state(state);
    const Snapshot& snapshot = *shown->snapshot;
    std::vector<DiagramSizeOption> all;
    for (const Detail& detail : kDetails) {
      for (const std::size_t rows : row_limits(snapshot)) {
        for (const std::size_t frames :
             some_counts(least_frames(snapshot), snapshot.frames.size())) {
          const Candidate one = candidate(snapshot, detail, {frames, rows}, look_.measurer);
          all.push_back(
              {one.size, hiding_weight(*run_, state) * one.cost + cost_of(detail, *run_)});
        }
      }
    }
    return all;
  }

 private:
  std::unique_ptr<DiagramPlan> plan(StateRange range, Size room) override {
    std::unique_ptr<EnvironmentsPlan> best;
    for (const Detail& detail : kDetails) {
      if (best && best->cost() <= cost_of(detail, *run_)) break;
      auto next = std::make_unique<EnvironmentsPlan>(*run_, range, room, detail, look_.measurer);
      if (!best || next->cost() < best->cost()) best = std::move(next);
    }
    return best;
  }

  std::optional<Key> key_of(const Anchor& anchor, Side /*side*/) const override {
    if (anchor.site != Anchor::Site::Frames) return cell_key(anchor);
    return frame_key(static_cast<int>(anchor.key)).with(Key::Part::Cell, anchor.part);
  }
};

std::vector<std::string> frame_lines(const Run& run, std::size_t state) {
  const StatePtr shown = run.state(state);
  const Snapshot& snapshot = *shown->snapshot;
  const FrameChoice choice(snapshot, kDetails[0], {});
  const ObjectNames names(choice.objects);
  std::vector<std::string> lines{"environments:"};
  const auto add = [&](const auto& again, const FrameChoice::Frame& frame,
                       const std::string& indent) -> void {
    const FrameRecord& record = *frame.record;
    std::string title = indent + frame_name(record.number);
    if (!record.procedure.empty()) title += " " + record.procedure;
    if (record.life == FrameRecord::Life::Dying) title += " [unreachable]";
    if (record.number == snapshot.current && !snapshot.is_final) title += " [current]";
    lines.push_back(title);
    for (const Field* binding : frame.bindings)
      lines.push_back(indent + "| " + binding->name + " = " + names.of(binding->content));
    for (const FrameChoice::Frame& child : choice.frames) {
      if (child.record->number != kGlobalFrame && child.record->parent == record.number)
        again(again, child, indent + "  ");
    }
  };
  add(add, choice.frames.front(), "  ");
  for (const HeapObject* object : names.objects()) lines.push_back("  " + names.line_of(*object));
  if (!choice.note().empty()) lines.push_back("  " + choice.note());
  return lines;
}

}  // namespace

DiagramKind environments_diagram() {
  return {"Environments", &Views::environments, make_diagram<EnvironmentsView>, frame_lines};
}

}  // namespace grasp
