#include <fmt/format.h>

#include "paint/raster.h"
#include "support/framing.h"
#include "trace/phrasing.h"
#include "views/definition/excerpt.h"

namespace grasp {
namespace {

class Lesson : public testing::Test {
 protected:
  Film film(const std::string& expression, const Style& style = {}, const RunOptions& options = {},
            const Timing& timing = {}) {
    return {stepper_scenes({run_of(expression, project_file("tests/cases/fact.scm"), options)}),
            style,
            timing,
            typeface,
            {960, 540}};
  }
  Typeface typeface;
};

TEST_F(Lesson, OpensAndClosesOnSomethingLarge) {
  Film lesson = film("(! 5)", {.switches = {.chosen = {{"panel", false}, {"caption", false}}}});
  const auto font_at = [&](double position, const std::string& text) {
    const std::vector<Mark> marks = lesson.at_position(position).marks;
    const auto found = std::ranges::find(marks, text, &Mark::text);
    return found == marks.end() ? 0 : font_of(*found);
  };
  EXPECT_GT(font_at(0, "5"), 1.2 * font_at(10, "5"));
  EXPECT_GT(font_at(23, "120"), 1.2 * font_at(10, "5"));
  EXPECT_EQ(font_at(23, "!"), font_at(23, "120")) << "the start stands beside its value";
}

TEST_F(Lesson, TheDefinitionKeepsTheClauseInPlay) {
  Film lesson(scenes_named("cond-40"), {.switches = {.chosen = {{"caption", false}}}}, {}, typeface,
              {1920, 1080});
  // Clause k is tested in step 2k, and only the definition has an n in it.
  for (const int clause : {1, 17, 36}) {
    EXPECT_THAT(words_of(lesson.at_position(2 * clause)),
                testing::HasSubstr(fmt::format("= n {0} ' name-{0} ", clause)));
  }
}

TEST_F(Lesson, TheDefinitionShowsTheLambdaThatIsCalled) {
  const RunPtr run =
      run_of("((pick 9) 1)",
             "(define (pick n) (cond ((= n 0) (lambda (x) x)) (else (lambda (y) (* y y n)))))");
  std::size_t call = 0;
  while (!plain_text(run->step(call)->caption).starts_with("Call the lambda")) ++call;
  const Excerpt excerpt = excerpt_at(*run, call, nullptr);
  EXPECT_EQ((*excerpt.definition)[excerpt.focus.reached.at(0)].text, "y");
}

TEST_F(Lesson, AShortRunKeepsOneSize) {
  const Film lesson = film("(! 1)");
  for (const Workspace::SpanPlacement& placed_span : workspaces_of(lesson).at(0)->placed_spans()) {
    EXPECT_EQ(placed_span.term.ch, workspaces_of(lesson)[0]->term_scale());
    EXPECT_EQ(placed_span.panel.intensity, 1);
  }
}

TEST_F(Lesson, WhatOnlyWaitsIsQuieter) {
  const auto colour_of = [&](const std::string& text, const Switches& switches) {
    const std::vector<Mark> marks =
        film("(list (+ 1 2) (+ 3 4))", {.switches = switches}).at_position(0).marks;
    return std::ranges::find(marks, text, &Mark::text)->colour;
  };
  const Theme theme = Style{}.theme;
  EXPECT_EQ(colour_of("1", {}), theme.number);
  EXPECT_EQ(colour_of("3", {}), Shades(theme).quiet(Ink::Number));
  EXPECT_EQ(colour_of("3", {.chosen = {{"highlight", false}}}), theme.number);
}

TEST_F(Lesson, APageLeavesCaptionAndCounterToItsOwnText) {
  EXPECT_THAT(words_of(film("(! 2)", {.on_page = true}).at_position(0)),
              testing::AllOf(testing::HasSubstr("define"), testing::Not(testing::HasSubstr("Call")),
                             testing::Not(testing::HasSubstr("/ 8"))));
}

TEST_F(Lesson, ANarrowPageKeepsItsTextLegible) {
  Film page(scenes_named("power"), {.on_page = true}, {}, typeface, {360, 480});
  for (const Mark& mark : page.at_position(9).marks) {
    if (mark.shaped) {
      EXPECT_GE(font_of(mark), 14) << mark.text;
    }
  }
}

TEST_F(Lesson, EachPartCanBeTurnedOff) {
  using testing::HasSubstr;
  using testing::Not;
  const auto shown = [&](const Switches& switches) {
    return film("(! 2)", {.switches = switches}).at_position(0);
  };
  EXPECT_THAT(words_of(shown({})),
              testing::AllOf(HasSubstr("define"), HasSubstr("Call"), HasSubstr("0 / 8")));
  EXPECT_THAT(words_of(shown({.chosen = {{"panel", false}}})), Not(HasSubstr("define")));
  EXPECT_THAT(words_of(shown({.chosen = {{"caption", false}}})), Not(HasSubstr("Call")));
  EXPECT_THAT(words_of(shown({.chosen = {{"counter", false}}})), Not(HasSubstr("/ 8")));
  EXPECT_EQ(shown({.chosen = {{"progress", false}}}).marks.size() + 2, shown({}).marks.size());
  EXPECT_LT(shown({.chosen = {{"highlight", false}}}).marks.size(), shown({}).marks.size());
  EXPECT_EQ(shown(Switches::bare()).marks.size(), 4U);
}

TEST_F(Lesson, TheThreeEndingsDiffer) {
  const Theme theme = Style{}.theme;
  const auto expect_ending = [&](Film ended, const std::string& caption, const Accent& accent) {
    const Picture last = ended.at_time(ended.duration());
    EXPECT_THAT(words_of(last), testing::ContainsRegex(caption));
    EXPECT_THAT(last.marks, testing::Contains(testing::Field(&Mark::colour, accent.wash)));
  };
  expect_ending(film("(! 2)"), "The value is +2", theme.value);
  expect_ending(film("(/ 1 0)"), "Error: division by zero", theme.error);
  expect_ending(film("(! 2)", {}, {.steps = {.max_steps = 2}}), "Stopped at the step limit",
                theme.limit);
}

TEST_F(Lesson, AStepBeginsAndEndsOnItsStills) {
  Film lesson = film("(let ((x (! 2))) (list x x))");
  for (std::size_t state = 0; state + 1 < lesson.last_position(); ++state) {
    CairoPainter painter(typeface);
    const auto image = [&](const Moment& moment) {
      workspaces_of(lesson).at(0)->draw(painter, moment);
      return rasterise(painter.take(960, 540, {}));
    };
    EXPECT_TRUE(image({state, 1, 1}) == image({state + 1, 0, 0})) << state;
    EXPECT_TRUE(image({state, 1, 1e-9}) == image({state, 1, 0})) << state;
  }
}

TEST_F(Lesson, AGapStandsForTheOuterContext) {
  Film deep = film("(! 200)", {.switches = Switches::bare()});
  EXPECT_THAT(words_of(deep.at_position(200)),
              testing::MatchesRegex("\\* 200 … [0-9]+ deep .* \\* 151 ! 150 "));
  EXPECT_THAT(words_of(deep.at_position(3)), testing::Not(testing::HasSubstr("…")));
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
