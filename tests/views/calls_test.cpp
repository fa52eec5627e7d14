#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include "diagrams.h"
#include "views/calls/tree_drawing.h"

namespace grasp {
namespace {

using testing::HasSubstr;

const std::string kFib = "(define (fib n) (if (< n 2) n (+ (fib (- n 1)) (fib (- n 2)))))";
const std::string kFactorials =
    "(define (fact n) (if (= n 0) 1 (* n (fact (- n 1)))))"
    "(define (iter n p) (if (= n 0) p (iter (- n 1) (* n p))))";

RunPtr calls_of(const std::string& expression, const std::string& file,
                const RunOptions& options = {}) {
  return run_of(expression, file, with_views({"calls"}, options));
}

std::string last_lines(const RunPtr& run) { return lines_at(*run, run->size()); }

TEST(Calls, GrowAndKeepTheirValues) {
  const RunPtr run = calls_of("(fib 3)", kFib);
  EXPECT_EQ(lines_at(*run, 0), "calls:\n");
  EXPECT_EQ(lines_at(*run, 5), "calls:\n  (fib 3)\n    (fib 2) [running]\n");
  EXPECT_EQ(last_lines(run),
            "calls:\n  (fib 3) = 2\n    (fib 2) = 1\n      (fib 1) = 1\n      (fib 0) = 0\n"
            "    (fib 1) = 1 [again]\n");
}

TEST(Calls, AreTheSameHoweverTheStepsAreChosen) {
  const std::string whole = last_lines(calls_of("(fib 4)", kFib));
  for (const RunOptions& options : {RunOptions{.steps = {.only_calls = true}},
                                    {.steps = {.skip = {"calls", "arithmetic"}}},
                                    {.steps = {.first = 20}},
                                    {.steps = {.max_steps = 3, .finish = true}}})
    EXPECT_EQ(last_lines(calls_of("(fib 4)", kFib, options)), whole);
  EXPECT_EQ(lines_at(*calls_of("(fib 4)", kFib, {.steps = {.first = 20}}), 0),
            lines_at(*calls_of("(fib 4)", kFib), 20));
}

TEST(Calls, LeaveOutAPrimitiveAndAllUnderIt) {
  const std::string file =
      kFib + "(define (twice n) (* 2 (fib n))) (define (main) (+ 1 (twice 2)))";
  EXPECT_EQ(last_lines(calls_of("(main)", file, {.steps = {.primitives = {"twice"}}})),
            "calls:\n  (main) = 3\n");
}

TEST(Calls, OfALoopStayLevelWhereARecursionGoesDown) {
  const Filmed loop(calls_of("(iter 3 1)", kFactorials));
  const Filmed recursion(calls_of("(fact 3)", kFactorials));
  const auto top = [](const Filmed& filmed, int call) {
    return filmed.diagram(filmed.film.last_position()).shape(call_key(call))->rect.y;
  };
  for (int call = 1; call <= 3; ++call) {
    EXPECT_EQ(top(loop, call), top(loop, 0));
    EXPECT_GT(top(recursion, call), top(recursion, call - 1));
  }
}

TEST(Calls, KeepTheirPlacesAndLightThePathThatWaits) {
  const RunPtr run = calls_of("(fib 4)", kFib);
  const Filmed filmed(run);
  const Diagram last = filmed.diagram(run->size() - 1);
  for (std::size_t state = 0; state < run->size(); ++state) {
    for (const Obstacle& obstacle : filmed.diagram(state).obstacles)
      ASSERT_EQ(obstacle.rect, last.shape(obstacle.key)->rect);
  }
  const Diagram deep = filmed.diagram(run->call_log().calls[4].entered());
  std::vector<Tone> tones;
  tones.reserve(5);
  for (int call = 0; call < 5; ++call) tones.push_back(deep.shape(call_key(call))->tone);
  EXPECT_THAT(tones, testing::ElementsAre(Tone::Waiting, Tone::Waiting, Tone::Waiting, Tone::Card,
                                          Tone::Current));
}

TEST(Calls, FlyIntoTheTreeAndTheirValuesFlyBack) {
  const RunPtr run = calls_of("(+ 100 (fib 1))", kFib);
  Filmed filmed(run);
  EXPECT_THAT(filmed.words(0.5), testing::EndsWith("fib 1 "));
  ASSERT_EQ(run->step(2)->flights.size(), 1U);
  const Flight back = run->step(2)->flights[0];
  EXPECT_EQ(back.from, (Anchor{Anchor::Site::Calls, 0}));
  EXPECT_EQ(back.to, Anchor::of_node(run->step(2)->result));
  EXPECT_THAT(filmed.words(2.5), testing::EndsWith("/ 4 1 "));
}

TEST(Calls, FlyFromAStepperIntoATileOfTheirOwn) {
  const SceneProgram program({decode_source("a.scm", kFib + "(beside (Calls) (Stepper (fib 1)))")},
                             tile_signatures());
  Typeface typeface;
  Film film(written_scenes(read_scenes(program, fail_on_warning), {}), {}, {}, typeface,
            {1920, 1080});
  const Mark early = film.at_position(0.2).marks.back();
  const Mark late = film.at_position(0.8).marks.back();
  EXPECT_EQ(early.text, "fib 1");
  EXPECT_GT(early.rect.x, 960);
  EXPECT_LT(late.rect.x, 960);
}

TEST(Calls, ThatAreLeftOutAreAllCounted) {
  for (const auto& [expression, calls] :
       {std::pair{"(fib 12)", 465}, {"(fact 90)", 91}, {"(iter 90 1)", 91}}) {
    const RunPtr run =
        calls_of(expression, kFib + kFactorials, {.steps = {.max_steps = 40, .finish = true}});
    int counted = 0;
    for (const Shape& shape : Filmed(run).diagram(run->size()).shapes) {
      if (shape.key.owner == Key::Owner::Call && shape.key.part == Key::Part::Body) ++counted;
      if (shape.key.part == Key::Part::Note) counted += std::stoi(shape.text);
    }
    EXPECT_EQ(counted, calls) << expression;
  }
}

TEST(Calls, PastTheLogsEndAreSaidToBeMissing) {
  const RunPtr run = calls_of("(fib 23)", kFib, {.steps = {.max_steps = 1, .finish = true}});
  EXPECT_EQ(run->call_log().calls.size() + run->call_log().left_out, 92'735U);
  EXPECT_EQ(run->call_log().calls[0].statuses.back().written, "28657");
  EXPECT_THAT(Filmed(run).words(2), HasSubstr("42735 later calls not shown"));
}

TEST(Calls, ReturnEvenIfMakingTheValueIsNoStep) {
  EXPECT_EQ(last_lines(calls_of("(origin)", "(define (origin) (make-posn 0 0))")),
            "calls:\n  (origin) = (posn 0 0)\n");
}

TEST(Calls, AreAbandonedByAnError) {
  const std::string file = "(define (f x) (+ 1 (g x))) (define (g x) (car x))";
  EXPECT_EQ(last_lines(calls_of("(+ (f '(1)) (f 2))", file)),
            "calls:\n  (f (1)) = 2\n    (g (1)) = 1\n  (f 2) [abandoned]\n    (g 2) [abandoned]\n");
  EXPECT_EQ(last_lines(calls_of("(h)", file + "(define (h) (guard (e (#t 0)) (f 2)))")),
            "calls:\n  (h) = 0\n    (f 2) [abandoned]\n      (g 2) [abandoned]\n");
}

TEST(Calls, AreAbandonedByAJumpEvenIfTheyTookTheCallersPlace) {
  EXPECT_EQ(last_lines(calls_of("(f)", "(define (f) (call/cc g)) (define (g k) (+ 1 (k 5)))")),
            "calls:\n  (f) = 5\n  then (g cont) [abandoned]\n");
}

TEST(Calls, AreUndoneByABacktrackThatComesBackIntoAnother) {
  const std::string file = "(define (pick) (amb 1 2)) (define (big? n) (> n 1))";
  EXPECT_EQ(last_lines(calls_of("(let ((x (pick))) (require (big? x)) x)", file)),
            "calls:\n  (pick) = 2\n  (big? 1) = #f [abandoned]\n  (big? 2) = #t\n");
}

TEST(Calls, OfAGeneratorKeepTheValuesThatTheyReturned) {
  const RunPtr run =
      calls_of("(list (next) (next))",
               "(define out #f) (define (go) (yield 1) (yield 2))"
               "(define (yield x) (call/cc (lambda (k) (set! go (lambda () (k 0))) (out x))))"
               "(define (next) (call/cc (lambda (k) (set! out k) (go))))");
  std::vector<std::string> values;
  for (const CallRecord& call : run->call_log().calls) {
    if (call.name == "next" && call.statuses.back().outcome == CallStatus::Outcome::Returned)
      values.push_back(call.statuses.back().written);
  }
  EXPECT_THAT(values, testing::ElementsAre("1", "2"));
}

TEST(Calls, ShowTheirOperandsUnevaluatedUnderNormalOrder) {
  const RunPtr run = run_of("(f 5)", "(define (f a) (sq (+ a 1))) (define (sq x) (* x x))",
                            with_views({"calls"}), {.normal_order = true});
  EXPECT_EQ(last_lines(run), "calls:\n  (f 5) = 36\n  then (sq (+ 5 1)) = 36\n");
}

TEST(Calls, IncludeThoseOfTheLibraryThatAreSteppedInto) {
  EXPECT_THAT(last_lines(calls_of("(length '(a))", "", {.steps = {.step_into = {"length"}}})),
              HasSubstr("  (length (a)) = 1\n    (length ()) = 0"));
}

TEST(Calls, OfDifferentClosuresAreNoRepeats) {
  const RunPtr run = calls_of("(list (go (adder 1)) (go (adder 2)))",
                              "(define (adder n) (lambda (x) (+ x n))) (define (go f) (f 1))");
  EXPECT_THAT(last_lines(run), testing::Not(HasSubstr("again")));
}

TEST(Calls, ThatTheLibraryMakesOfALambdaAreLoggedButNotDrawn) {
  const RunPtr run =
      calls_of("(go)", "(define (go) (map (lambda (x) (+ 1 (id x))) '(7))) (define (id x) x)");
  const CallLog drawn = PrunedLog(run->call_log()).log;
  EXPECT_EQ(run->call_log().calls.size(), 3U);
  ASSERT_EQ(drawn.calls.size(), 2U);
  EXPECT_EQ(drawn.calls[1].written, "(id 7)");
  EXPECT_EQ(drawn.calls[1].parent, 0);
}

}  // namespace
}  // namespace grasp
