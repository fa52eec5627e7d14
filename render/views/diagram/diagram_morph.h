#pragma once

#include <vector>

#include "paint/painter.h"
#include "style/look.h"
#include "views/diagram/diagram.h"

namespace grasp {

/// The animation from one diagram to another, matching shapes by their keys. What is in both moves,
/// what is gone fades, a new arrow grows from its tail, and a value that another cell held travels
/// from there.
class DiagramMorph {
 public:
  DiagramMorph(Diagram from, Diagram to);
  DiagramMorph(const DiagramMorph&) = delete;
  DiagramMorph& operator=(const DiagramMorph&) = delete;

  const Diagram& from() const { return from_; }
  const Diagram& to() const { return to_; }
  /// Whether the text of this key comes from elsewhere in the diagram.
  bool travels(const Key& key) const;
  /// Draws the morph at a progress from 0 to 1.
  void draw(Painter& painter, double progress, const Look& look) const;

 private:
  /// Either side may be null.
  template <typename Thing>
  struct Match {
    const Thing* from;
    const Thing* to;
  };

  template <typename Thing>
  static std::vector<Match<Thing>> matches(const std::vector<Thing>& from,
                                           const std::vector<Thing>& to);
  void find_travels();

  Diagram from_;
  Diagram to_;
  std::vector<Match<Shape>> shapes_ = matches(from_.shapes, to_.shapes);
  std::vector<Match<Arrow>> arrows_ = matches(from_.arrows, to_.arrows);
  std::vector<Match<Shape>> travels_;
};

}  // namespace grasp
