#include <cmath>

#include "film/film.h"
#include "film/label.h"
#include "film/tile_row.h"
#include "motion/camera.h"
#include "paint/raster.h"
#include "support/hard_cases.h"
#include "views/definition/definition_view.h"
#include "views/term/term_view.h"

namespace grasp {
namespace {

std::vector<Tile*> leaves_of(Tile& scene) {
  std::vector<Tile*> leaves;
  scene.each([&](Tile& tile) {
    int inside = 0;
    tile.each([&](Tile&) { ++inside; });
    if (inside == 1) leaves.push_back(&tile);
  });
  return leaves;
}

const TermView& stage_of(const Film& film) {
  for (Tile* tile : leaves_of(*film.acts()[0].tile)) {
    if (const auto* stage = dynamic_cast<TermView*>(tile)) return *stage;
  }
  throw std::logic_error("no stage");
}

double font_size(const TermView& stage, const Moment& moment) {
  return stage.project({0, 0, 1, 1}, moment).width / 0.6;
}

void expect_redex_legible_and_in_view(const TermView& stage) {
  for (std::size_t state = 0; state <= stage.steps(); ++state) {
    for (const Moment& moment :
         {Moment{state, 0, 0}, {state, 1, 0}, {state, 1, 0.5}, {state, 1, 1}}) {
      if (moment.motion > 0 && state == stage.steps()) continue;
      const Rect lit =
          stage.project(stage.transition(state).highlight(moment).grown(-0.4, 0), moment);
      ASSERT_TRUE(stage.room().grown(1, 1).contains(lit))
          << "step " << state << " + " << moment.motion;
      ASSERT_GE(font_size(stage, moment), kLeastFont - 1e-6) << "step " << state;
    }
  }
}

void expect_calm_camera(const TermView& stage) {
  int reversals = 0;
  double direction = 0;
  for (std::size_t state = 0; state < stage.steps(); ++state) {
    const Rect from = stage.view({state});
    const Rect to = stage.view({state + 1});
    // At the peak of an eased morph, this is under a fifteenth of the view in one frame.
    EXPECT_LE(std::abs(to.centre().x - from.centre().x), 0.7 * from.width) << "step " << state;
    EXPECT_LE(std::abs(to.centre().y - from.centre().y), 0.7 * from.height) << "step " << state;
    const double zoom = std::log(from.width / to.width);
    EXPECT_LE(std::abs(zoom), std::log(kFastestZoom) + 1e-9);
    reversals += zoom * direction < 0 ? 1 : 0;
    if (zoom != 0) direction = zoom;
  }
  EXPECT_LE(reversals, 1 + static_cast<int>(stage.steps()) / 25);
}

/// Whatever a tile draws stays near its own room, and rooms are apart.
void expect_no_overlap(Tile& scene, Typeface& typeface, Canvas canvas) {
  const std::vector<Tile*> tiles = leaves_of(scene);
  CairoPainter painter(typeface);
  for (const Tile* tile : tiles) {
    const Rect reach =
        tile->room().grown(dynamic_cast<const TermView*>(tile) != nullptr ? 36 : 14, 18);
    for (const Tile* other : tiles) EXPECT_TRUE(other == tile || !reach.overlaps(other->room()));
    for (std::size_t state = 0; state <= scene.steps(); ++state) {
      tile->draw(painter, {state, 0.6, 0.5});
      for (const Mark& mark : painter.take(canvas.width, canvas.height, {}).marks) {
        ASSERT_TRUE(reach.contains(mark.clip.value_or(bounds_of(mark))))
            << mark.text << " at step " << state;
      }
    }
  }
}

using PlannedScene = testing::TestWithParam<std::string>;

TEST_P(PlannedScene, IsLegibleAndCalmAtEveryShape) {
  Typeface typeface;
  const std::vector<Scene> scenes = scenes_named(GetParam());
  for (const Canvas canvas : {Canvas{1920, 1080}, {1080, 1080}, {1080, 1920}}) {
    SCOPED_TRACE(std::to_string(canvas.width) + "x" + std::to_string(canvas.height));
    const Film film(scenes, {.title = "A title"}, {}, typeface, canvas);
    for (const Film::Act& scene : film.acts()) {
      expect_no_overlap(*scene.tile, typeface, canvas);
      for (const Tile* tile : leaves_of(*scene.tile)) {
        const auto* stage = dynamic_cast<const TermView*>(tile);
        if (stage == nullptr) continue;
        expect_redex_legible_and_in_view(*stage);
        expect_calm_camera(*stage);
      }
    }
  }
}
INSTANTIATE_TEST_SUITE_P(All, PlannedScene, testing::ValuesIn(example_and_hard_case_names()),
                         kNamedByParameter);

class Lesson : public testing::Test {
 protected:
  Film film(const std::string& expression, const Style& style = {}, const Direction& direction = {},
            const Timing& timing = {}) {
    return {stepper_scenes({run_of(expression, project_file("tests/cases/fact.scm"), direction)}),
            style,
            timing,
            typeface,
            {960, 540}};
  }
  static std::string words(const Picture& picture) {
    std::string text;
    for (const Mark& mark : picture.marks) text += mark.text.empty() ? "" : mark.text + " ";
    return text;
  }
  Typeface typeface;
};

TEST_F(Lesson, TheCameraIsSteadyWhenAllFits) {
  EXPECT_TRUE(stage_of(film("(! 5)")).framing().is_steady());
  EXPECT_FALSE(stage_of(film("(! 20)")).framing().is_steady());
}

TEST_F(Lesson, ThePanelGivesUpItsRoomWhenThereIsNothingToShow) {
  EXPECT_GT(stage_of(film("(+ 1 2)")).room().height, 1.5 * stage_of(film("(! 5)")).room().height);
}

TEST_F(Lesson, EachPartCanBeTurnedOff) {
  using testing::HasSubstr;
  using testing::Not;
  const auto shown = [&](const Switches& switches) {
    return film("(! 2)", {.switches = switches}).at_position(0);
  };
  EXPECT_THAT(words(shown({})),
              testing::AllOf(HasSubstr("define"), HasSubstr("Call"), HasSubstr("0 / 8")));
  EXPECT_THAT(words(shown({.chosen = {{"panel", false}}})), Not(HasSubstr("define")));
  EXPECT_THAT(words(shown({.chosen = {{"caption", false}}})), Not(HasSubstr("Call")));
  EXPECT_THAT(words(shown({.chosen = {{"counter", false}}})), Not(HasSubstr("/ 8")));
  EXPECT_EQ(shown({.chosen = {{"progress", false}}}).marks.size() + 2, shown({}).marks.size());
  EXPECT_LT(shown({.chosen = {{"highlight", false}}}).marks.size(), shown({}).marks.size());
  EXPECT_EQ(shown(Switches::bare()).marks.size(), 4U);
}

TEST_F(Lesson, TheThreeEndingsDiffer) {
  const Theme theme = Style{}.theme;
  const auto expect_ending = [&](Film ended, const std::string& caption, const Accent& accent) {
    const Picture last = ended.at_time(ended.duration());
    EXPECT_THAT(words(last), testing::HasSubstr(caption));
    EXPECT_THAT(last.marks, testing::Contains(testing::Field(&Mark::colour, accent.wash)));
  };
  expect_ending(film("(! 2)"), "The value is 2", theme.value);
  expect_ending(film("(/ 1 0)"), "Error: division by zero", theme.error);
  expect_ending(film("(! 2)", {}, {.max_steps = 2}), "Stopped at the step limit", theme.limit);
}

TEST_F(Lesson, AStepBeginsAndEndsOnItsStills) {
  Film lesson = film("(let ((x (! 2))) (list x x))");
  for (std::size_t state = 0; state + 1 < lesson.last_position(); ++state) {
    CairoPainter painter(typeface);
    const auto image = [&](const Moment& moment) {
      stage_of(lesson).draw(painter, moment);
      return rasterise(painter.take(960, 540, {}));
    };
    EXPECT_TRUE(image({state, 1, 1}) == image({state + 1, 0, 0})) << state;
    EXPECT_TRUE(image({state, 1, 1e-9}) == image({state, 1, 0})) << state;
  }
}

TEST_F(Lesson, AnEllipsisStandsForWhatIsOutOfView) {
  Film deep = film("(! 20)", {.switches = Switches::bare()});
  EXPECT_THAT(words(deep.at_position(78)),
              testing::AllOf(testing::HasSubstr("…"), testing::Not(testing::HasSubstr("20"))));
  EXPECT_THAT(words(deep.at_position(3)), testing::Not(testing::HasSubstr("…")));
}

TEST_F(Lesson, ArgumentsThatChangePlacesPassEachOther) {
  std::vector<Rect> cards;
  for (const Mark& mark : film("((lambda (a b) (- b a)) 10 25)", {.switches = Switches::bare()})
                              .at_position(0.5)
                              .marks) {
    if (mark.text == "10" || mark.text == "25") cards.push_back(bounds_of(mark));
  }
  ASSERT_EQ(cards.size(), 2U);
  EXPECT_FALSE(cards[0].overlaps(cards[1]));
}

TEST_F(Lesson, SpeedAndDurationSetTheLength) {
  EXPECT_NEAR(film("(! 1)", {}, {}, {.speed = 2}).duration(), 2.8, 1e-9);
  EXPECT_NEAR(film("(! 5)", {}, {}, {.duration = 12}).duration(), 12, 1e-9);
  EXPECT_NEAR(
      film("(! 5)", {}, {}, {.duration = 9, .script = parse_script("next pause:4")}).duration(), 9,
      1e-9);
  EXPECT_NEAR(film("5", {}, {}, {.duration = 3}).duration(), 3, 1e-9);
}

}  // namespace
}  // namespace grasp
