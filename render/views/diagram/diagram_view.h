#pragma once

#include <map>
#include <memory>
#include <optional>
#include <vector>

#include "layout/cost.h"
#include "views/diagram/diagram_morph.h"
#include "views/view.h"

namespace grasp {

/// A state is drawn twice: as the last step left it, and with attention on the next.
enum class Emphasis : std::uint8_t { LastStep, NextStep };

/// A size at which a diagram can be shown, and the cost of what is hidden or simplified at that
/// size.
struct DiagramSizeOption {
  Size size;
  Cost cost = 0;
};

/// The cost of scaling a diagram down to fit a room, which is 0 if the diagram fits.
Cost cost_of_shrinking(Size size, Size room);
/// The factor on the cost of leaving something out of a state's diagram.
double hiding_weight(const Run& run, std::size_t state);
/// The cost of leaving out a share of a diagram, or `hidden` things out of `all`.
Cost cost_of_hiding(double share);
Cost cost_of_hiding(std::size_t hidden, std::size_t all);

/// How a range of states is laid out in one room.
class DiagramPlan {
 public:
  virtual ~DiagramPlan() = default;
  /// The most that any state takes.
  virtual Size size() const = 0;
  virtual Diagram at(std::size_t state, Emphasis emphasis) const = 0;
};

/// A view that is a diagram for each state. The film asks for its `size_options` at some states,
/// calls `lay_out` for each range of states in order, and then draws the view.
class DiagramView : public View {
 public:
  DiagramView(RunPtr run, const Look& look) : run_(std::move(run)), look_(look) {}

  /// Whether the view has nothing to show in the whole run.
  virtual bool is_blank() const { return false; }
  virtual std::vector<DiagramSizeOption> size_options(std::size_t state) const = 0;
  /// Returns the size that the diagrams take, which is more than `room` only if nothing can fit.
  Size lay_out(StateRange range, Size room);
  Diagram diagram(std::size_t state, Emphasis emphasis) const;

  void draw(Painter& painter, const Moment& moment) const override;
  std::optional<Point> locate(const Anchor& anchor, std::size_t step, Side side,
                              double width) const override;

 protected:
  virtual std::unique_ptr<DiagramPlan> plan(StateRange range, Size room) = 0;
  /// The key of the shape that an anchor names, or nothing if the anchor is for another kind of
  /// view.
  virtual std::optional<Key> key_of(const Anchor& anchor, Side side) const = 0;

  RunPtr run_;
  const Look& look_;

 private:
  /// The morph for a state's shift, or with `moves`, from the state to the next. The result is
  /// valid until the next call.
  const DiagramMorph& morph(std::size_t state, bool moves) const;

  /// Each plan, by its first state.
  std::map<std::size_t, std::unique_ptr<DiagramPlan>> plans_;
  mutable std::unique_ptr<DiagramMorph> morph_;
  mutable std::pair<std::size_t, bool> morph_key_;
};

/// The largest count from `least` to `most` that passes a test, given that the test passes up to
/// some count and then fails. `least` is never tried. The search gallops upwards, since large
/// counts are slow to test.
template <typename Test>
std::size_t largest_passing(std::size_t least, std::size_t most, Test passes) {
  std::size_t failing = most + 1;
  for (std::size_t stride = 4; least + 1 < failing; stride *= 2) {
    const std::size_t next =
        failing > most ? std::min(least + stride, most) : (least + failing) / 2;
    (passes(next) ? least : failing) = next;
  }
  return least;
}

/// Like `largest_passing`, but tries `most` first. The whole may fit where a part does not, since
/// the note on what is left out takes room too.
template <typename Test>
std::size_t all_or_largest_passing(std::size_t least, std::size_t most, Test passes) {
  return passes(most) ? most : largest_passing(least, most, passes);
}

/// Some counts from `least` to `most`, at first one by one and then ever further apart.
std::vector<std::size_t> some_counts(std::size_t least, std::size_t most);

}  // namespace grasp
