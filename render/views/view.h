#pragma once

#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "layout/cost.h"
#include "trace/run.h"
#include "views/tile.h"

namespace grasp {

/// Which side of a step an anchor is on.
enum class Side : std::uint8_t { Before, After };

/// One way to show a run. A view draws in ch from its own top left corner. The film decides where
/// that corner is, and how large a ch is.
class View {
 public:
  View() = default;
  View(const View&) = delete;
  View& operator=(const View&) = delete;
  virtual ~View() = default;

  virtual void draw(Painter& painter, const Moment& moment) const = 0;
  /// The centre of a value of this width that stands on an anchor, or nothing if the view does not
  /// show the anchor.
  virtual std::optional<Point> locate(const Anchor& /*anchor*/, std::size_t /*step*/, Side /*side*/,
                                      double /*width*/) const {
    return std::nullopt;
  }
};

/// A view that has one size for the whole run.
class RigidView : public View {
 public:
  virtual Size size() const = 0;
  virtual bool is_blank(std::size_t /*state*/) const { return false; }
};

/// The states from `first` up to, but not including, `end`.
struct StateRange {
  std::size_t first;
  std::size_t end;
};

/// How much of its room a view takes over a range of states.
struct Usage {
  Size largest;
  Size mean;
};

/// A view that adapts to the room that it gets. The planner asks for its `cost_function` at each
/// state. The film then calls `lay_out` for each range of states in order, and only then draws the
/// view.
class ElasticView : public View {
 public:
  /// The cost of one state in a room of the given size, in ch.
  using CostFunction = std::function<Cost(Size room)>;
  virtual CostFunction cost_function(std::size_t state) const = 0;
  virtual Usage lay_out(StateRange range, Size room) = 0;
};

/// The views around a run's term.
struct Surroundings {
  std::unique_ptr<ElasticView> panel;
  std::vector<std::unique_ptr<RigidView>> cards;
  std::vector<TilePtr> footers;
};

/// Something that a user can turn off: by `--no-NAME`, or by `NAME: #f` in a Stepper.
struct Switch {
  std::string_view name;
  std::string_view help;
};

/// A kind of view that stands near the term. Each kind is listed in registry.cpp.
struct ViewKind {
  std::vector<Switch> switches;
  /// Adds the view, unless it is turned off or has nothing to show for the run.
  void (*add)(Surroundings& views, const RunPtr& run, const Look& look, const Switches& switches);
  /// The lines that go under a state's term in character output. Null if the view has no such form.
  std::vector<std::string> (*lines)(const Run& run, std::size_t state,
                                    const Switches& switches) = nullptr;
};

/// The colours of the redex and the arguments, which several views draw.
constexpr Switch kHighlight{"highlight", "Do not light up the redex or colour arguments"};
constexpr Switch kPanel{"panel", "No panel for the definition in use"};

/// Gathers a Usage, state by state.
class UsageMeter {
 public:
  void add(Size size) {
    largest_ = larger(largest_, size);
    sum_ = {sum_.width + size.width, sum_.height + size.height};
    ++count_;
  }
  Usage usage() const { return {largest_, {sum_.width / count_, sum_.height / count_}}; }

 private:
  Size largest_;
  Size sum_;
  double count_ = 0;
};

}  // namespace grasp
