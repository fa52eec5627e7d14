// No text may be lost under something that is drawn over it.
#include <fmt/format.h>

#include "lecture/lecture_builder.h"
#include "support/framing.h"

namespace grasp {
namespace {

constexpr int kLegibleAlpha = 48;
constexpr int kHidingAlpha = 224;

bool is_legible(const Mark& mark) {
  const bool says_something =
      mark.figure || (mark.shaped && mark.text.find_first_not_of(' ') != std::string::npos);
  return says_something && mark.colour.alpha >= kLegibleAlpha;
}

bool is_card(const Mark& mark) {
  return mark.shape == Mark::Shape::Rectangle && mark.stroke == 0 &&
         mark.colour.alpha >= kHidingAlpha;
}

/// Whether a text, an image or the branches of a tree are drawn on a card.
bool carries_something(const std::vector<Mark>& marks, std::size_t card) {
  return std::ranges::any_of(std::span(marks).subspan(card), [&](const Mark& mark) {
    return (is_legible(mark) || mark.shape == Mark::Shape::Curve) &&
           marks[card].rect.overlaps(bounds_of(mark));
  });
}

/// The texts that lie wholly under a card. A card that carries something may be excused, as it is
/// only passing.
std::vector<std::string> covered_texts(const Picture& picture, bool excuses_passing) {
  const std::vector<Mark>& marks = picture.marks;
  std::vector<std::string> covered;
  for (std::size_t text = 0; text < marks.size(); ++text) {
    if (!marks[text].shaped || !is_legible(marks[text])) continue;
    const Rect ink = bounds_of(marks[text]).grown(-2, -2);
    bool is_covered = false;
    bool is_excused = false;
    for (std::size_t card = text; card < marks.size(); ++card) {
      if (!is_card(marks[card]) || !marks[card].rect.contains(ink)) continue;
      is_covered = true;
      is_excused = is_excused || (excuses_passing && carries_something(marks, card));
    }
    if (is_covered && !is_excused) covered.push_back(marks[text].text);
  }
  return covered;
}

void expect_no_text_covered(const std::string& name, const RunOptions& options) {
  constexpr std::size_t kMostSteps = 25;
  constexpr int kFrames = 12;
  const std::vector<RunPtr> runs = build_runs({decode_source(name, text_of_case(name))},
                                              with_implications(options), {}, fail_on_warning)
                                       .runs;
  Typeface typeface;
  Film film(stepper_scenes({runs.back()}), {}, {}, typeface, {1920, 1080});
  std::vector<std::string> faults;
  const auto check = [&](double position, bool excuses_passing) {
    for (const std::string& text : covered_texts(film.at_position(position), excuses_passing))
      faults.push_back(fmt::format("{} at {:.2f}", text, position));
  };
  for (std::size_t step = 0; step < std::min(film.last_position(), kMostSteps); ++step) {
    const auto start = static_cast<double>(step);
    // So near to rest, nothing has had the time to pass over anything.
    for (const double progress : {0.0, 0.01, 0.99}) check(start + progress, false);
    for (int frame = 1; frame < kFrames; ++frame) check(start + 1.0 * frame / kFrames, true);
  }
  EXPECT_THAT(faults, testing::IsEmpty());
}

using Covering = testing::TestWithParam<std::string>;

TEST_P(Covering, NoneInALecture) { expect_no_text_covered(GetParam(), {.lecture = true}); }

TEST_P(Covering, NoneInAPlainFilm) {
  expect_no_text_covered(GetParam(), {.steps = {.max_steps = 25}});
}

TEST_P(Covering, NoneWhereStepsAreMerged) {
  expect_no_text_covered(GetParam(), {.steps = {.max_steps = 25, .only_calls = true}});
}

INSTANTIATE_TEST_SUITE_P(Examples, Covering,
                         testing::Values("merge-sort", "sort-8", "reverse", "lists", "fib",
                                         "evaluator", "early-exit", "calculator", "huffman",
                                         "bubble", "folders"),
                         kNamedByParameter);

}  // namespace
}  // namespace grasp
