#pragma once

#include "stepper/drawing/artist.h"
#include "stepper/drawing/stock.h"
#include "stepper/readback/reading.h"

namespace grasp {

/// Decides what each value of a run is drawn as. While it lives, its interpreter asks it.
class Illustrator {
 public:
  Illustrator(Interpreter& interpreter, StockDrawings chosen);
  Illustrator(const Illustrator&) = delete;
  Illustrator& operator=(const Illustrator&) = delete;
  ~Illustrator() { interpreter_.set_illustrator(nullptr); }

  /// Gives a drawing to each outermost value that has one. Its values must be alive.
  void illustrate(Reading& reading);
  std::vector<Artist::Warning> warnings() const;

 private:
  class Composer;

  DrawingPtr drawing_for(Value value, const Reading* reading, NodeId node, bool uses_stock);
  /// Null if the value is no image or painter, or is too much to draw.
  FigurePtr figure_for(Value value);

  Interpreter& interpreter_;
  Artist artist_{interpreter_};
  Stock stock_;
  std::string refusal_;  ///< Of the first image that could not be drawn.
};

}  // namespace grasp
