#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include "layout/fitter.h"
#include "motion/morph.h"
#include "paint/cairo_painter.h"
#include "support/graphics_backend.h"
#include "support/scheme.h"

namespace grasp {
namespace {

using Action = Sprite::Action;

/// The first step of a run, laid out with room to spare.
struct FirstStep {
  FirstStep(const std::string& expression, const std::string& file, BuiltinDrawings draw = {})
      : run(run_of(expression, file, {.pictures = {.draw = draw}})) {}

  Layout layout(const Term& term, NodeId focus) const {
    return typeset(term, Fitter(term, {.whole = {focus}}, measurer, {}).fit({200, 100}), measurer)
        .layout;
  }
  std::vector<Sprite> sprites(LayoutItem::Kind kind, Action action) const {
    std::vector<Sprite> found = morph.sprites();
    std::erase_if(found, [&](const Sprite& sprite) {
      return sprite.to.item->kind != kind || sprite.action != action;
    });
    return found;
  }

  Typeface typeface;
  CairoPainter measurer{typeface};
  RunPtr run;
  StatePtr start = run->state(0);
  StepPtr step = run->step(0);
  Layout before = layout(start->term, step->redex);
  Layout after = layout(step->after.term, step->result);
  Morph morph{
      {start->term, before}, {step->after.term, after}, correspondence_of(start->term, *step)};
};

TEST(DrawnMotion, ASelectedSubtreeSlidesOut) {
  const FirstStep step("(cadr '(8 (4 (2 () ()) (6 () ())) (9 () ())))", "", {.trees = true});
  EXPECT_EQ(step.sprites(LayoutItem::Kind::Disc, Action::Move).size(), 3);
  EXPECT_EQ(step.sprites(LayoutItem::Kind::Branch, Action::Move).size(), 2);
  EXPECT_EQ(step.sprites(LayoutItem::Kind::Text, Action::Move).size(), 3);
}

TEST(DrawnMotion, ConsAddsACell) {
  const FirstStep step("(cons 1 '(2 3))", "", {.cells = true});
  EXPECT_EQ(step.sprites(LayoutItem::Kind::Cell, Action::Move).size(), 2);
  EXPECT_EQ(step.sprites(LayoutItem::Kind::Text, Action::Move).size(), 3);
  EXPECT_EQ(std::ranges::count(step.after.items, LayoutItem::Kind::Cell, &LayoutItem::kind), 3);
}

TEST(DrawnMotion, PaintersGlideToTheirHalves) {
  const FirstStep step("(beside wave wave)", "#lang sicp\n(#%require sicp-pict)");
  const std::vector<Sprite> joins = step.sprites(LayoutItem::Kind::Figure, Action::Join);
  const Rect whole = step.sprites(LayoutItem::Kind::Figure, Action::Settle).at(0).to.rect;
  ASSERT_EQ(joins.size(), 2);
  EXPECT_LT(joins[0].from.rect.x, joins[1].from.rect.x);
  EXPECT_NEAR(joins[0].to.rect.x, whole.x, 1e-6);
  EXPECT_NEAR(joins[1].to.rect.x, whole.centre().x, 1e-6);
  EXPECT_NEAR(joins[1].to.rect.right(), whole.right(), 1e-6);
  EXPECT_EQ(joins[0].at(0.5).intensity, 1);
}

TEST(DrawnMotion, ATurnAndAFlipAreSeen) {
  const auto landing = [](const std::string& expression) {
    const FirstStep step(expression, "#lang sicp\n(#%require sicp-pict)");
    const PlacedItem to = step.sprites(LayoutItem::Kind::Figure, Action::Join).at(0).to;
    return std::tuple(std::lround(to.turn), to.rect.width > 0, to.rect.height > 0);
  };
  EXPECT_EQ(landing("(rotate90 wave)"), std::tuple(90, true, true));
  EXPECT_EQ(landing("(flip-horiz wave)"), std::tuple(0, false, true));
  EXPECT_EQ(landing("(flip-vert wave)"), std::tuple(0, true, false));
}

TEST(DrawnLayout, TheImagesOfADrawingShareOneScale) {
  const FirstStep step("bars",
                       "(require 2htdp/image) (define bars (map (lambda (n) (rectangle 10 n 'solid "
                       "'red)) '(20 200)))",
                       {.cells = true});
  std::vector<Rect> bars;
  for (const LayoutItem& item : step.after.items) {
    if (item.figure) bars.push_back(item.rect);
  }
  ASSERT_EQ(bars.size(), 2);
  EXPECT_NEAR(bars[1].height / bars[0].height, 10, 1e-6);
  EXPECT_NEAR(bars[1].bottom(), bars[0].bottom(), 1e-6);
}

TEST(DrawnLayout, WhatOnlyWaitsIsAThumbnailAndNothingOverlaps) {
  const std::string tree = "'(8 (4 (2 () ()) (6 () (7 () ()))) (10 (9 () ()) ()))";
  const FirstStep step("(list (car " + tree + ") (cdr " + tree + "))", "", {.trees = true});
  const Term& term = step.start->term;
  EXPECT_GT(step.before.rects[term.at({1, 1})].height, 3 * spacing::kRow);
  EXPECT_EQ(step.before.rects[term.at({2, 1})].height, spacing::kRow);
  for (const LayoutItem& a : step.before.items) {
    EXPECT_TRUE(a.kind == LayoutItem::Kind::Branch ||
                step.before.rects[0].grown(1e-6, 1e-6).contains(a.rect));
    for (const LayoutItem& b : step.before.items) {
      const bool are_solid = a.kind == b.kind &&
                             (a.kind == LayoutItem::Kind::Disc || a.kind == LayoutItem::Kind::Text);
      EXPECT_FALSE(&a != &b && are_solid && a.rect.grown(-1e-6, -1e-6).overlaps(b.rect))
          << a.text << b.text;
    }
  }
}

}  // namespace
}  // namespace grasp
