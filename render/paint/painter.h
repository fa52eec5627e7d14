#pragma once

#include <string_view>
#include <vector>

#include "paint/paragraph.h"

namespace grasp {

/// The sizes that the plain layout needs from a medium. The unit of all layout is the ch: as in
/// CSS, the width of one character.
struct Metrics {
  double row;         ///< The height of a line of code.
  double margin;      ///< From a box's side to an atom in the box.
  double box_margin;  ///< From a box's side to a box inside it.
  double space;
  double comment_size;  ///< The size of a comment's text, relative to code.
  bool is_grid;         ///< Whether things can stand only at whole coordinates.
};

/// The outline of a box's edge or a shape.
struct Pen {
  Colour colour;
  double stroke = 0;  ///< The width of the line. A width of 0 fills the shape instead.
  double radius = 0;
};

/// The interface for drawing, in ch. The base class keeps the transform and the intensity, and
/// hands finished Marks to the derived class.
class Painter {
 public:
  /// What is changed by the calls that return a Scope.
  struct Context {
    Point origin;
    Point stretch{1, 1};
    double intensity = 1;
  };
  /// Undoes a change when it goes out of scope.
  class [[nodiscard]] Scope {
   public:
    Scope(Context& context, const Context& next) : context_(context), saved_(context) {
      context = next;
    }
    Scope(const Scope&) = delete;
    Scope& operator=(const Scope&) = delete;
    ~Scope() { context_ = saved_; }

   private:
    Context& context_;
    Context saved_;
  };

  Painter() = default;
  Painter(const Painter&) = delete;
  Painter& operator=(const Painter&) = delete;
  virtual ~Painter() = default;

  virtual const Metrics& metrics() const = 0;
  /// The width of a line of text.
  virtual double measure(std::string_view text, Face face) const = 0;
  virtual std::vector<TextRun> set(const Paragraph& paragraph) const = 0;

  /// `at` is the middle of the text's left side.
  void draw_text(Point at, std::string_view text, Face face, Colour colour);
  /// A list's two edges, as tall as `rect`.
  void draw_box(const Rect& rect, const Pen& pen);
  void draw_rectangle(const Rect& rect, const Pen& pen);
  void draw_polygon(std::vector<Point> corners, Colour colour);
  void draw_curve(std::vector<Point> points, const Pen& pen);

  /// Draws a figure stretched to fill `rect`, and then turned about its middle. A negative side of
  /// `rect` mirrors the figure.
  void draw_figure(const FigurePtr& figure, const Rect& rect, double degrees = 0);

  Scope translate(double x, double y);
  Scope with_stretch(double horizontal, double vertical);
  Scope with_intensity(double intensity);

 protected:
  virtual void paint(Mark mark) = 0;

 private:
  Rect to_device(const Rect& rect) const;
  void emit(Mark mark);

  Context context_;
};

}  // namespace grasp
