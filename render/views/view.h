#pragma once

#include <optional>
#include <string>
#include <vector>

#include "trace/run.h"
#include "views/tile.h"

namespace grasp {

/// Where a flying value is on the device, and the width of a ch there.
struct Spot {
  Point centre;
  double ch;
};

/// Which side of a step an anchor is on.
enum class Side : std::uint8_t { Before, After };

/// One way to show a run. It reads the trace, says what room it can use, and draws a moment.
class View : public Tile {
 public:
  /// Where a value that is `width` ch wide stands on an anchor, if this view shows that anchor.
  virtual std::optional<Spot> locate(const Anchor& /*anchor*/, std::size_t /*step*/, Side /*side*/,
                                     double /*width*/) const {
    return std::nullopt;
  }
};
using ViewPtr = std::unique_ptr<View>;

/// Something that a user can turn off: by `--no-NAME`, or by `NAME: #f` in a Stepper.
struct Switch {
  std::string_view name;
  std::string_view help;
};

/// A kind of view that stands near the term. Each is listed in registry.cpp.
struct ViewKind {
  enum class Place : std::uint8_t { BesideTerm, Footer };
  Place place;
  std::vector<Switch> switches;
  /// Null if it is turned off, or the run has nothing for it to show.
  ViewPtr (*make)(const RunPtr& run, const Look& look, const Switches& switches);
  /// If it has a form in characters: the lines that go under a state's term.
  std::vector<std::string> (*lines)(const State& state, const Switches& switches) = nullptr;
};

/// The colours of the redex and the arguments, which several views draw.
constexpr Switch kHighlight{"highlight", "Do not light up the redex or colour arguments"};

}  // namespace grasp
