#pragma once

#include "stepper/drawing/builtin_drawer.h"
#include "stepper/drawing/user_drawer.h"
#include "stepper/readback/readback_term.h"

namespace grasp {

/// Decides how each value of a run is drawn. While an Illustrator lives, Display::drawing_of
/// calls it.
class Illustrator {
 public:
  Illustrator(Interpreter& interpreter, BuiltinDrawings chosen);
  Illustrator(const Illustrator&) = delete;
  Illustrator& operator=(const Illustrator&) = delete;
  ~Illustrator() { interpreter_.display().illustrate = nullptr; }

  /// Gives a drawing to each outermost value that has one. The term's values must still be alive.
  void illustrate(ReadbackTerm& readback);
  std::vector<UserDrawer::Warning> warnings() const;

 private:
  class Composer;

  DrawingPtr drawing_for(Value value, const ReadbackTerm* readback, NodeId node, bool uses_builtin);
  /// Null if the value is not an image or a painter, or is too costly to draw.
  FigurePtr figure_for(Value value);

  Interpreter& interpreter_;
  UserDrawer user_drawer_{interpreter_};
  BuiltinDrawer builtin_drawer_;
  std::string refusal_;  ///< The warning for the first image that could not be drawn.
};

}  // namespace grasp
