#include "support/scheme.h"
#include "trace/links.h"

namespace grasp {
namespace {

const std::string kFib = "(define (fib n) (if (< n 2) n (+ (fib (- n 1)) (fib (- n 2)))))";

std::string fact() { return project_file("tests/cases/fact.scm"); }

/// Where a step takes the part at `from`.
std::vector<Path> progeny(const Run& run, const Path& from) {
  std::vector<Path> paths;
  for (const Link& link : links_of(run.state(0)->term, *run.step(0))) {
    if (link.from == from) paths.push_back(link.to);
  }
  return paths;
}

TEST(Machine, FactorialTakesThePapersSteps) {
  std::string trace = "(! 5)\n";
  for (const std::string& line : steps_of(*run_of("(! 5)", fact()))) trace += line + "\n";
  EXPECT_EQ(trace, project_file("tests/cases/fact.steps"));
}

TEST(Machine, FibonacciTakesAsManyStepsAsThePapers) {
  EXPECT_EQ(run_of("(fib 10)", kFib, {.steps = {.max_steps = 1000}})->size(), 795U);
}

TEST(Machine, Rules) {
  EXPECT_STEP("(if #f 1 2)", "2");
  EXPECT_STEP("(if 0 1 2)", "1");
  EXPECT_STEP("(if #f 1)", "(void)");
  EXPECT_STEP("(< 1 2)", "#true");
  EXPECT_STEP("(+ (* 2 3) (* 4 5))", "(+ 6 (* 4 5))");
  EXPECT_STEP("((if #t + -) (* 2 3))", "(+ (* 2 3))");
  EXPECT_STEP("((lambda (x) (eq? x 'x)) 'a)", "(eq? 'a 'x)");
  EXPECT_STEP("((lambda (a . more) more) 1 2 3)", "'(2 3)");
  EXPECT_STEP("((lambda all all))", "'()");
  EXPECT_STEP("((lambda (x) (lambda (x) x)) 1)", "(lambda (x) x)");
  EXPECT_STEP("((lambda (x y) [+ x y]) #xFF 1.50)", "[+ #xFF 1.50]");
}

TEST(Machine, AStepThatChangesNothingIsStillAStep) {
  const RunPtr run = run_of("((lambda (x) (x x)) (lambda (x) (x x)))");
  EXPECT_EQ(run->size(), 200U);
  EXPECT_EQ(run->ending().outcome, Ending::Outcome::Limit);
}

TEST(Machine, SubstitutionRenamesWhatWouldCapture) {
  const std::string wrap = "(define y 1) (define y_1 2) (define (wrap f) (lambda (y) (f y)))";
  EXPECT_STEPS(run_of("(wrap (lambda (z) y))", wrap), "(lambda (y_2) ((lambda (z) y) y_2))");
  EXPECT_STEPS(run_of("(wrap (lambda (y) y))", wrap), "(lambda (y) ((lambda (y) y) y))");
  EXPECT_STEP("((lambda (f) (lambda (if) f)) (lambda () (if 1 2)))",
              "(lambda (if_1) (lambda () (if 1 2)))");
  EXPECT_STEP("((lambda (s) (lambda (quote) s)) 'a)", "(lambda (quote_1) 'a)");
}

TEST(Machine, ErrorsNameTheirCause) {
  EXPECT_ERROR("(if nope 1 2)", "nope is not defined");
  EXPECT_ERROR("((lambda (x) x) 1 2)", "expects 1 argument, but got 2");
  EXPECT_ERROR("(/ 1 0)", "division by zero");
  EXPECT_ERROR("(5 3)", "5 is not a procedure");
  EXPECT_ERROR("(if)", "expected (if test consequent alternative)");
  EXPECT_ERROR("(lambda (x x) x)", "this lambda is malformed");
  EXPECT_ERROR("()", "the empty list is '()");
}

TEST(Machine, AnErrorEndsOnTheGuiltyPart) {
  const RunPtr run = run_of("(+ (* 2 3) (/ 1 0))");
  EXPECT_STEPS(run, "(+ 6 (/ 1 0))");
  EXPECT_EQ(print_line(run->state(1)->term, run->ending().error_node), "(/ 1 0)");
  EXPECT_EQ(run->ending().place.offset, 11U);
}

TEST(Machine, DepthCostsNoStack) {
  const std::string count = "(define (count n) (if (= n 0) 0 (+ 1 (count (- n 1)))))";
  EXPECT_EQ(value_of("(count 200000)", count), "200000");
  const std::string nest = "(define (nest n k) (if (= n 0) k (nest (- n 1) (lambda () k))))";
  const RunPtr run = run_of("(nest 10000 0)", nest, {.steps = {.max_steps = 0, .finish = true}});
  EXPECT_EQ(run->state(1)->term.size(), 30001);
}

TEST(Machine, CommentsAndLineBreaksTravelWithTheCode) {
  const RunPtr run = run_of("(f 1)", "(define (f x)\n  (+ x ; one\n     #|two|# 2))");
  EXPECT_THAT(print_source(run->state(1)->term),
              testing::ContainsRegex("1 ; one\n +#\\|two\\|# 2"));
}

TEST(Origins, ThreeOfTheSixOnesComeFromTheArgument) {
  const std::vector<Path> uses{{1, 1}, {3, 1}, {3, 2, 1, 1}};
  const RunPtr named = run_of("(! 1)", fact());
  EXPECT_EQ(progeny(*named, {1}), uses);
  EXPECT_EQ(progeny(*named, {0}), std::vector<Path>{{}});
  const RunPtr direct = run_of("((lambda (n) (if (<= n 1) 1 (* n (! (- n 1))))) 1)", fact());
  EXPECT_EQ(progeny(*direct, {1}), uses);
  EXPECT_EQ(progeny(*direct, {0, 2, 2}), std::vector<Path>{{2}});
}

TEST(Origins, EqualArgumentsAreToldApart) {
  const RunPtr run = run_of("(f 1)", "(define (f x) (g x x)) (define (g a b) (- b a))");
  EXPECT_EQ(links_of(run->state(1)->term, *run->step(1)),
            (std::vector<Link>{{{0}, {}}, {{2}, {1}}, {{1}, {2}}}));
}

TEST(Origins, TheBranchTakenIsTheOneThatSurvives) {
  EXPECT_EQ(progeny(*run_of("(if #f 1 1)"), {3}), std::vector<Path>{{}});
}

TEST(Run, ALongRunIsReplayedInAnyOrder) {
  const RunPtr run = run_of("(fib 10)", kFib, {.steps = {.max_steps = 1000}});
  const std::vector<std::string> forward = steps_of(*run);
  for (const std::size_t index : {700, 300, 795, 1}) {
    EXPECT_EQ(print_line(run->state(index)->term), forward[index - 1]);
  }
}

}  // namespace
}  // namespace grasp
