#include "motion/morph.h"

#include <cmath>

#include "layout/fitter.h"
#include "output/frames.h"
#include "paint/raster.h"
#include "support/hard_cases.h"
#include "views/parts/lit_term.h"

namespace grasp {
namespace {

/// Checks every step of one example.
class EveryStep : public testing::TestWithParam<std::string> {
 protected:
  struct Planned {
    const Term& term;
    const Step& step;
    const Layout& before;
    const Layout& after;
    const Morph& morph;
  };

  void each_step(const std::function<void(const Planned&)>& check) {
    for (const RunPtr& run : runs_of(scenes_named(GetParam()))) {
      for (std::size_t i = 0; i < run->size() && !HasFailure(); ++i) {
        const StatePtr state = run->state(i);
        const StepPtr step = run->step(i);
        SCOPED_TRACE(print_line(state->term));
        const Layout before = layout_of(state->term);
        const Layout after = layout_of(step->after.term);
        check({state->term, *step, before, after,
               Morph({state->term, before}, {step->after.term, after},
                     correspondence_of(state->term, *step))});
      }
    }
  }

  Layout layout_of(const Term& term) const {
    return typeset(term, {.room = {90, 1000}}, painter).layout;
  }

  Image image_of(const std::vector<PlacedItem>& placed_items, Size size) {
    const double scale = std::min(5.0, fitting_scale(size, {640, 360}));
    {
      const auto scaled = painter.with_stretch(scale, scale);
      std::vector<LitItem> unlit;
      for (const PlacedItem& placed : placed_items) unlit.push_back({placed});
      draw_lit(painter, unlit, {}, {}, look);
    }
    return rasterise(painter.take(static_cast<int>(size.width * scale) + 2,
                                  static_cast<int>(size.height * scale) + 2,
                                  look.theme.background));
  }

  Typeface typeface;
  CairoPainter painter{typeface};
  Look look{{}, painter};
};

TEST_P(EveryStep, TheMorphBeginsAndEndsOnTheStills) {
  each_step([&](const Planned& planned) {
    const Size size = larger(planned.before.size, planned.after.size);
    EXPECT_TRUE(image_of(planned.morph.at(0), size) == image_of(still(planned.before), size));
    EXPECT_TRUE(image_of(planned.morph.at(1), size) == image_of(still(planned.after), size));
  });
}

TEST_P(EveryStep, WhatDoesNotChangeIsDrawnOnceAtFullIntensity) {
  each_step([&](const Planned& planned) {
    const Term& after = planned.step.after.term;
    std::vector<std::vector<double>> intensities(planned.term.nodes.size());
    for (const PlacedItem& placed : planned.morph.crossing_at(0.5)) {
      const bool outside =
          placed.after == kNoNode || !after.contains(planned.step.result, placed.after);
      if (placed.before != kNoNode && outside)
        intensities[placed.before].push_back(placed.intensity);
    }
    for (NodeId node = 0; node < after.size(); ++node) {
      const NodeId origin = planned.step.origins[node];
      if (after.contains(planned.step.result, node) || origin == kNoNode) continue;
      if (after[node].kind == Kind::Prefixed || after[node].text != planned.term[origin].text)
        continue;
      EXPECT_THAT(intensities[origin],
                  testing::AllOf(testing::Not(testing::IsEmpty()), testing::Each(1.0)))
          << after[node].text;
    }
  });
}

TEST_P(EveryStep, NoSpriteJumps) {
  constexpr int kFrames = 21;
  each_step([&](const Planned& planned) {
    const Size size = larger(planned.before.size, planned.after.size);
    const double most = std::hypot(size.width, size.height) / 10;
    for (const Sprite& sprite : planned.morph.sprites()) {
      double leap = 0;
      double flash = 0;
      for (int frame = 0; frame < kFrames; ++frame) {
        const PlacedItem a = sprite.at(1.0 * frame / kFrames);
        const PlacedItem b = sprite.at((frame + 1.0) / kFrames);
        leap = std::max({leap, std::hypot(a.rect.x - b.rect.x, a.rect.y - b.rect.y),
                         std::abs(a.rect.width - b.rect.width)});
        flash = std::max(flash, std::abs(a.intensity - b.intensity));
      }
      ASSERT_LE(leap, most);
      ASSERT_LE(flash, 0.4);
    }
  });
}

INSTANTIATE_TEST_SUITE_P(Examples, EveryStep, testing::ValuesIn(example_names()),
                         kNamedByParameter);

TEST(Timeline, HoldsThenMorphs) {
  const Timeline timeline(2, {.morph = 1, .hold = 1, .final_hold = 3});
  EXPECT_EQ(timeline.duration(), 7);
  EXPECT_EQ(timeline.at(0), (Moment{0, 0, 0}));
  EXPECT_EQ(timeline.at(1), (Moment{0, 1, 0}));
  EXPECT_EQ(timeline.at(3.5), (Moment{1, 1, 0.5}));
  EXPECT_EQ(timeline.at(4), (Moment{2, 0, 0}));
  EXPECT_EQ(timeline.at(7), (Moment{2, 1, 0}));
}

TEST(Timeline, EachStepHasATimeOfItsOwn) {
  const Timeline timeline({{.hold = 1, .morph = 2}, {0, 0.5}, {4, 1}}, {.final_hold = 3});
  EXPECT_EQ(timeline.duration(), 11.5);
  EXPECT_EQ(timeline.at(2), (Moment{0, 1, 0.5}));
  EXPECT_EQ(timeline.at(3.25), (Moment{1, 1, 0.5}));
  EXPECT_EQ(timeline.at(7), (Moment{2, 1, 0}));
  EXPECT_EQ(timeline.start_of(3), 8.5);
}

TEST(Timeline, ZeroLengthsAreCuts) {
  EXPECT_EQ(Timeline(2, {.morph = 0, .hold = 1}).at(0.99).motion, 0);
  EXPECT_EQ(Timeline(2, {0, 0, 0}).at(0), (Moment{2, 1, 0}));
}

}  // namespace
}  // namespace grasp
