#include <regex>

#include "generator.h"
#include "lecture/lecture_builder.h"
#include "support/scheme.h"
#include "support/seeds.h"
#include "trace/captions.h"

namespace grasp {
namespace {

/// Lifted names are numbered in the order in which they are shown, and a lecture shows fewer.
std::string text_of_state(const Run& run, std::size_t state) {
  static const std::regex suffix("_[0-9]+");
  return std::regex_replace(print_line(run.state(state)->term), suffix, "");
}

void expect_states_of_plain_run(const Program& program, RunOptions options) {
  options.steps.max_steps = 2000;
  options.pictures.draws_values = false;
  const RunPtr plain = record_runs(program, options, ignore_warning).back();
  if (plain->ending().outcome == Ending::Outcome::Limit) return;
  std::vector<std::string> states;
  for (std::size_t i = 0; i <= plain->size(); ++i) states.push_back(text_of_state(*plain, i));
  options.steps.max_steps.reset();
  options.lecture = true;
  for (const double budget : {25, 120}) {
    const RunPtr lecture = build_runs(program, options, {budget}, ignore_warning).runs.back();
    ASSERT_EQ(lecture->number(lecture->size()), plain->size());
    EXPECT_EQ(lecture->ending().text, plain->ending().text);
    for (std::size_t i = 0; i <= lecture->size(); ++i) {
      ASSERT_EQ(text_of_state(*lecture, i), states.at(lecture->number(i)))
          << "step " << lecture->number(i);
      EXPECT_NE(plain_text(caption_at(*lecture, i)), "");
    }
  }
}

TEST(Survey, NumbersTheStepsOfGeneratedProgramsAsThePlainRunDoes) {
  const RunOptions all_options[] = {
      {}, {.steps = {.skip = {"arithmetic", "conditionals"}}}, {.steps = {.only_calls = true}}};
  for (std::uint32_t seed = 0; seed < seed_count(90); ++seed) {
    const Generated generated = generate_program(seed, static_cast<Level>(seed % 3));
    SCOPED_TRACE(testing::Message() << "seed " << seed << "\n"
                                    << generated.definitions << generated.expression);
    ASSERT_NO_FATAL_FAILURE(
        expect_states_of_plain_run(program_of(generated.expression, generated.definitions),
                                   all_options[seed % 7 < 5 ? 0 : seed % 7 - 4]));
  }
}

TEST(Survey, AnExplanationOfAGeneratedProgramEndsAsThePlainRunDoes) {
  for (std::uint32_t seed = 0; seed < seed_count(90); ++seed) {
    const Generated generated = generate_program(seed, static_cast<Level>(seed % 3));
    SCOPED_TRACE(testing::Message() << "seed " << seed << "\n"
                                    << generated.definitions << generated.expression);
    const Program program = program_of(generated.expression, generated.definitions);
    const RunPtr plain =
        record_runs(program, {.steps = {.max_steps = 0, .finish = true}}, ignore_warning).back();
    const RunPtr run =
        build_runs(program, with_implications({.explain = true}), {}, ignore_warning).runs.back();
    ASSERT_EQ(run->ending().text, plain->ending().text);
    for (std::size_t i = 0; i < run->size(); ++i) {
      const StepPtr step = run->step(i);
      EXPECT_NE(plain_text(step->caption), "");
      ASSERT_EQ(step->origins.size(), step->after.term.nodes.size());
      EXPECT_LT(std::ranges::max(step->origins), run->state(i)->term.size());
    }
  }
}

TEST(Survey, CountsNoStepForAConstructorThatChangesNothing) {
  const std::string student = R"(#lang htdp/bsl
    (define-struct pt [x y])
    (define (up n) (if (= n 0) '() (cons (make-pt n #t) (up (- n 1)))))
    (define (down n) (if (= n 0) empty (cons n (down (- n 1))))))";
  for (const char* expression : {"(up 40)", "(length (down 150))", "(list (up 1) true)"})
    expect_states_of_plain_run(program_of(expression, student), {});
  const std::string scheme =
      "(define (pairs n x) (if (= n 0) (list x) (cons (cons x n) (pairs (- n 1) x))))";
  expect_states_of_plain_run(program_of("(vector (pairs 9 car) (pairs 9 1))", scheme), {});
}

}  // namespace
}  // namespace grasp
