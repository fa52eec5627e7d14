#include "lecture/lecture_builder.h"
#include "lecture/surveyor.h"
#include "output/subtitles.h"
#include "support/framing.h"
#include "support/graphics_backend.h"
#include "support/hard_cases.h"
#include "syntax/unicode.h"
#include "trace/captions.h"

namespace grasp {
namespace {

using testing::Contains;
using testing::HasSubstr;
using testing::Not;

const std::string kFib = "(define (fib n) (if (< n 2) n (+ (fib (- n 1)) (fib (- n 2)))))";
const std::string kSum = "(define (sum n) (if (= n 0) 0 (+ n (sum (- n 1)))))";

RunPtr lecture_of(const std::string& expression, const std::string& file,
                  const LectureBudget& budget = {}, const Settings& settings = {}) {
  return build_runs(program_of(expression, file, settings), with_implications({.lecture = true}),
                    budget, fail_on_warning)
      .runs.back();
}

std::vector<std::string> script_of(const Run& run) {
  std::vector<std::string> lines;
  for (std::size_t state = 0; state <= run.size(); ++state) {
    if (state == run.size() || !run.step(state)->continues)
      lines.push_back(plain_text(caption_at(run, state)));
  }
  return lines;
}

double seconds_of_run(const RunPtr& run) { return times_of({&run, 1}, {}, 1, {}).length(); }

TEST(Plan, TellsARecursionSlowlyThenBrisklyThenFastAndSlowsAtTheTurn) {
  EXPECT_THAT(script_of(*lecture_of("(sum 9)", kSum)),
              testing::ElementsAre(
                  "What is (sum 9)?", "Call sum with n = 9", "(= 9 0) is #false",
                  "The test is false: take the second branch", "(- 9 1) is 8",
                  "Call sum with n = 8", "(= 8 0) is false: take the second branch",
                  "The same from 7 to 1", "Call sum with n = 0", "(= 0 0) is #true",
                  "The test is true: take the first branch", "(+ 1 0) is 1", "(+ 2 1) is 3",
                  "The waiting calls return 6, 10, 15 and 21", "(+ 7 21) is 28", "(+ 8 28) is 36",
                  "(+ 9 36) is 45", "The value is 45. It took 10 calls, at most 10 deep"));
  EXPECT_THAT(script_of(*lecture_of("(sum 5)", kSum)), Contains("The same for 3, 2 and 1"));
}

TEST(Plan, SaysTheSameOnlyOfCallsThatTakeOnePath) {
  const std::string collatz =
      "(define (f n) (cond ((= n 1) 0) ((even? n) (f (/ n 2))) (else (f (+ 1 (* 3 n))))))";
  const std::vector<std::string> script = script_of(*lecture_of("(f 27)", collatz));
  EXPECT_THAT(script, Contains(testing::StartsWith("And so on, for ")));
  EXPECT_THAT(script, Not(Contains(testing::StartsWith("The same"))));
}

TEST(Plan, AMergedMoveKeepsTheOriginsOfWhatItPassesOn) {
  const RunPtr run = lecture_of("(sum 5)", kSum);
  std::size_t checked = 0;
  for (std::size_t i = 0; i < run->size(); ++i) {
    const StepPtr step = run->step(i);
    if (step->tempo != Tempo::Quick || !plain_text(step->caption).starts_with("The same")) continue;
    // (sum n) has become (+ n (sum m)).
    EXPECT_EQ(step->origins[step->result + 2], step->redex + 2);
    EXPECT_GT(step->number, run->number(i) + 1);
    ++checked;
  }
  EXPECT_EQ(checked, 3);
}

TEST(Plan, ALongRunFitsTheBudgetAndEndsOnItsValue) {
  const RunPtr run = lecture_of("(fib 18)", kFib);
  EXPECT_EQ(run->ending().text, "2584");
  EXPECT_LE(seconds_of_run(run), 120);
  EXPECT_LT(run->size(), 60);
  EXPECT_EQ(script_of(*run).back(), "The value is 2584. It took 8361 calls, at most 18 deep");
  EXPECT_TRUE(run->views().calls);
}

TEST(Plan, TheSurveyOfALongRunIsSmall) {
  for (const char* expression :
       {"(fib 20)", "(sum 30000)", "(do ((i 0 (+ i 1))) ((= i 30000) i))"}) {
    Session session(program_of(expression, kFib + kSum), fail_on_warning);
    const Code* form = session.next_expression();
    FileSurveyState file_state{repeats_for({})};
    const Survey survey =
        survey_run(session.interpreter(), *form, session.interpreter().top_level(),
                   {.lecture = true}, file_state);
    EXPECT_GT(survey.steps, 90'000) << expression;
    EXPECT_LT(survey.summaries.size(), 8200) << expression;
  }
}

TEST(Plan, ASmallerBudgetShowsLessAndIsNoFaster) {
  const RunPtr whole = lecture_of("(fib 9)", kFib);
  const RunPtr brief = lecture_of("(fib 9)", kFib, {.seconds = 30});
  EXPECT_LE(seconds_of_run(brief), 30);
  EXPECT_GT(seconds_of_run(brief), 22);
  EXPECT_LT(brief->size(), whole->size());
  EXPECT_EQ(brief->ending().text, "34");
  EXPECT_EQ(times_of({&brief, 1}, {}, 1, {}).steps[1], times_of({&whole, 1}, {}, 1, {}).steps[1]);
  EXPECT_GT(lecture_of("(fib 9)", kFib, {.seconds = 600})->size(), whole->size());
}

TEST(Plan, ARunWithNoEndIsShownUntilItsPatternIsPlain) {
  const RunPtr run = lecture_of("(up 0)", "(define (up n) (up (+ n 1)))", {}, {.fuel = 5000});
  EXPECT_EQ(run->ending().outcome, Ending::Outcome::Limit);
  EXPECT_THAT(script_of(*run), Contains("The same from 2 to 7"));
  EXPECT_THAT(script_of(*run).back(), HasSubstr("still no value after 5000 steps"));
}

TEST(Plan, AnErrorAfterManyStepsIsShownWhereItHappens) {
  const RunPtr run = lecture_of("(car (fib 12))", kFib);
  EXPECT_EQ(run->ending().outcome, Ending::Outcome::Error);
  EXPECT_EQ(print_line(run->state(run->size())->term), "(car 144)");
}

TEST(Plan, TermsTooLargeToShowArePassedOver) {
  const RunPtr run = lecture_of("(sum 500)", kSum, {}, {.max_term = 300});
  EXPECT_EQ(run->ending().text, "125250");
  EXPECT_THAT(script_of(*run), Contains(testing::StartsWith("Skip ahead")));
}

/// A step's place in its definition, with what it did there.
std::string clause_of(const Run& run, std::size_t index) {
  const StepPtr step = run.step(index);
  const std::string caption = plain_text(step->caption);
  const std::set<std::string> choices{"if", "cond", "case", "when", "unless"};
  if (!choices.contains(step->rule) || !step->panel.definition || step->panel.focus == kNoNode ||
      caption.ends_with("drop this clause"))
    return "";
  const Term& before = run.state(index)->term;
  const std::size_t verb = step->rule == "case" ? 0 : caption.find(": ");
  return print_line(*step->panel.definition, step->panel.focus) +
         std::to_string(before.elements(step->redex).size()) +
         caption.substr(verb == caption.npos ? 0 : verb);
}

using EachLecture = testing::TestWithParam<std::string>;

TEST_P(EachLecture, ShowsEveryClauseThatItReachesInFull) {
  const Program program{decode_source(GetParam(), text_of_case(GetParam()))};
  const RunPtr plain =
      record_runs(program, {.steps = {.max_steps = 100'000}, .pictures = {.draws_values = false}},
                  fail_on_warning)
          .back();
  const RunPtr lecture = build_runs(program, {.pictures = {.draws_values = false}, .lecture = true},
                                    {}, fail_on_warning)
                             .runs.back();
  std::set<std::size_t> single_steps;
  for (std::size_t i = 0; i < lecture->size(); ++i) {
    const Tempo tempo = lecture->step(i)->tempo;
    if (tempo == Tempo::First && !lecture->step(i)->is_pause)
      single_steps.insert(lecture->number(i) + 1);
  }
  std::set<std::string> clauses{""};
  for (std::size_t i = 0; i < plain->size(); ++i) {
    if (clauses.insert(clause_of(*plain, i)).second) {
      EXPECT_THAT(single_steps, Contains(i + 1)) << clause_of(*plain, i);
    }
  }
  EXPECT_GT(clauses.size(), 2);
}

TEST_P(EachLecture, CanBeReadInTimeAndFromTheBackRow) {
  const Program program{decode_source(GetParam(), text_of_case(GetParam()))};
  const std::vector<RunPtr> runs =
      build_runs(program, with_implications({.lecture = true}), {}, fail_on_warning).runs;
  Typeface typeface;
  Film film(stepper_scenes(runs), {}, {}, typeface, {1920, 1080});
  EXPECT_EQ(runs.back()->ending().outcome, Ending::Outcome::Value);
  EXPECT_LE(film.duration(), 120);
  for (const Cue& cue : cues_of(film))
    EXPECT_LE(1000.0 * static_cast<double>(to_utf32(cue.text).size()) /
                  static_cast<double>(cue.end - cue.start),
              20)
        << cue.text;
  for (const double position : film.stills()) {
    for (const Mark& mark : film.at_position(position).marks) {
      if (!mark.shaped) continue;
      EXPECT_GE(font_of(mark), 28) << mark.text << " at " << position;
    }
  }
  EXPECT_THAT(words_of(film.at_position(0)), HasSubstr("define"));
}

INSTANTIATE_TEST_SUITE_P(All, EachLecture, testing::ValuesIn(lecture_names()), kNamedByParameter);

}  // namespace
}  // namespace grasp
