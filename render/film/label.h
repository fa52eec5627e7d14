#pragma once

#include <optional>
#include <string>

#include "views/parts/prose.h"

namespace grasp {

/// Words that stand still: a heading or a label.
class Label final : public Tile {
 public:
  Label(std::string text, const Look& look, double font, Face face)
      : text_{{std::move(text)}}, look_(look), font_(font), face_(face) {}

  Size extent(Size limit) const override;
  void arrange(const Rect& room) override;
  void draw(Painter& painter, const Moment& moment) const override;

 private:
  Prose prose(double width) const;

  Caption text_;
  const Look& look_;
  double font_;
  Face face_;
  std::optional<Prose> arranged_;
};

}  // namespace grasp
