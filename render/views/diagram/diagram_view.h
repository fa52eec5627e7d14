#pragma once

#include <map>
#include <memory>
#include <optional>
#include <vector>

#include "views/diagram/diagram_morph.h"
#include "views/view.h"

namespace grasp {

/// A state is drawn twice: as the last step left it, and with attention on the next.
enum class Emphasis : std::uint8_t { LastStep, NextStep };

/// A size at which a diagram can be shown, and what a viewer loses there, in the planner's units.
struct DiagramSizeOption {
  Size size;
  double cost = 0;
};

/// The loss from being drawn smaller than planned, to fit a room.
double cost_of_shrinking(Size size, Size room);
/// How much it counts to leave something out of a state. The finished diagram is the one that is
/// studied, and a handout would rather be of any size.
double hiding_weight(const Run& run, std::size_t state);
/// The loss from leaving out a share of a diagram, or some of so many things.
double cost_of_hiding(double share);
double cost_of_hiding(std::size_t hidden, std::size_t all);

/// How the states of a stretch are laid out in one room.
class DiagramPlan {
 public:
  virtual ~DiagramPlan() = default;
  /// The most that any state takes.
  virtual Size size() const = 0;
  virtual Diagram at(std::size_t state, Emphasis emphasis) const = 0;
};

/// A view that is a diagram for each state. The film asks for its `offers` at some states, has it
/// `settle` each stretch from the first on, and then draws it.
class DiagramView : public View {
 public:
  DiagramView(RunPtr run, const Look& look) : run_(std::move(run)), look_(look) {}

  /// Whether the whole run has nothing for it to show.
  virtual bool is_blank() const { return false; }
  virtual std::vector<DiagramSizeOption> size_options(std::size_t state) const = 0;
  /// Gives the size that it takes, which is more than `room` only if nothing can fit.
  Size lay_out(StateRange range, Size room);
  Diagram diagram(std::size_t state, Emphasis emphasis) const;

  void draw(Painter& painter, const Moment& moment) const override;
  std::optional<Point> locate(const Anchor& anchor, std::size_t step, Side side,
                              double width) const override;

 protected:
  virtual std::unique_ptr<DiagramPlan> plan(StateRange range, Size room) = 0;
  /// The shape that an anchor names, if this kind of view has such.
  virtual std::optional<Key> key_of(const Anchor& anchor, Side side) const = 0;

  RunPtr run_;
  const Look& look_;

 private:
  /// Through a state's shift, or on to the next state. It is good until the next call.
  const DiagramMorph& morph(std::size_t state, bool moves) const;

  std::map<std::size_t, std::unique_ptr<DiagramPlan>> plans_;  ///< By first state.
  mutable std::unique_ptr<DiagramMorph> morph_;
  mutable std::pair<std::size_t, bool> morph_key_;
};

/// The largest count from `least` to `most` that passes a test, given that it holds up to some
/// count and then fails. `least` is never tried, and large counts, which cost more, seldom are.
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

/// The same, but it tries `most` first: what stands for a part that is left out may be larger than
/// that part.
template <typename Test>
std::size_t all_or_largest_passing(std::size_t least, std::size_t most, Test passes) {
  return passes(most) ? most : largest_passing(least, most, passes);
}

/// From `least` to `most`, at first one by one and then in ever longer strides.
std::vector<std::size_t> some_counts(std::size_t least, std::size_t most);

}  // namespace grasp
