#include "support/scheme.h"
#include "trace/links.h"
#include "trace/phrasing.h"

namespace grasp {
namespace {

using testing::Contains;

RunPtr fact_file(const std::string& expression, const RunOptions& options) {
  return run_of(expression, project_file("tests/cases/fact.scm"), options);
}

std::vector<Link> first_links(const Run& run) { return links_of(run.state(0)->term, *run.step(0)); }

TEST(StepChoice, OnlyCallsGivesTheShapeOfTheProcess) {
  EXPECT_STEPS(fact_file("(! 3)", {.steps = {.only_calls = true}}), "(* 3 (! 2))",
               "(* 3 (* 2 (! 1)))", "(* 3 (* 2 1))", "(* 3 2)", "6");
  const std::string loop = "(define (go n total) (if (= n 0) total (go (- n 1) (* n total))))";
  EXPECT_STEPS(run_of("(go 2 1)", loop, {.steps = {.only_calls = true}}), "(go 1 2)", "(go 0 2)",
               "2");
}

TEST(StepChoice, OnlyCallsShowsTheFirstCallWithItsArguments) {
  EXPECT_STEPS(fact_file("(! (+ 1 1))", {.steps = {.only_calls = true}}), "(! 2)", "(* 2 (! 1))",
               "(* 2 1)", "2");
}

TEST(StepChoice, ALibraryCallThatTakesFromAStreamShowsWhatItTook) {
  EXPECT_STEPS(
      run_of("(stream-head (from 1) 2)", "(define (from n) (cons-stream n (from (+ n 1))))",
             {.steps = {.primitives = {"from"}}}),
      "(stream-head (cons-stream 1 (from (+ 1 1))) 2)", "(cons-stream 1 (cons-stream 2 '()))");
}

TEST(StepChoice, AMergedStepComposesItsOrigins) {
  const RunPtr run = fact_file("(! 5)", {.steps = {.only_calls = true}});
  EXPECT_THAT(first_links(*run), Contains(Link{{1}, {1}}));
  EXPECT_EQ(plain_text(run->step(0)->caption), "Call ! with n = 5");
}

TEST(StepChoice, SkippedStepsMergeIntoTheirNeighbours) {
  EXPECT_STEPS(fact_file("(! (+ 1 1))", {.steps = {.skip = {"arithmetic"}}}),
               "(if #false 1 (* 2 (! (- 2 1))))", "(* 2 (! 1))",
               "(* 2 (if #true 1 (* 1 (! (- 1 1)))))", "2");
  EXPECT_STEPS(fact_file("(! 1)", {.steps = {.skip = {"conditionals"}}}),
               "(if (<= 1 1) 1 (* 1 (! (- 1 1))))", "1");
}

TEST(StepChoice, AMergedRedexHoldsEveryReduction) {
  const RunPtr run = run_of("(list 0 (list (+ 1 2) (car '(4)) (cdr '(5))))", "",
                            {.steps = {.skip = {"arithmetic"}}});
  EXPECT_EQ(run->state(0)->term.path_to(run->step(0)->redex), Path{2});
  EXPECT_EQ(run->state(1)->term.path_to(run->step(0)->result), Path{2});
}

TEST(StepChoice, APrimitiveIsOneStepThatKeepsItsElements) {
  EXPECT_STEPS(fact_file("(+ 1 (! 4))", {.steps = {.primitives = {"!"}}}), "(+ 1 24)", "25");
  const RunPtr run = run_of("(swap '(a b))", "(define (swap l) (list (cadr l) (car l)))",
                            {.steps = {.primitives = {"swap"}}});
  EXPECT_THAT(first_links(*run), Contains(Link{{1, 1, 1}, {1, 0}}));
}

TEST(StepChoice, ALibraryProcedureCanBeOpened) {
  const RunPtr run =
      run_of("(append '(1) '(2))", "", {.steps = {.step_into = {"append"}, .only_calls = true}});
  EXPECT_STEPS(run, "(cons 1 (append '() '(2)))", "(cons 1 '(2))", "'(1 2)");
  EXPECT_THAT(print_line(*run->step(0)->panel.definition),
              testing::StartsWith("(define (append front back)"));
}

TEST(StepChoice, ARangeCanBeFinished) {
  const RunPtr run = fact_file("(! 5)", {.steps = {.first = 3, .last = 4, .finish = true}});
  EXPECT_EQ(print_line(run->state(0)->term), "(* 5 (! (- 5 1)))");
  EXPECT_STEPS(run, "(* 5 (! 4))", "120");
  EXPECT_EQ(run->ending().text, "120");
  EXPECT_EQ(fact_file("(! 5)", {.steps = {.first = 3, .last = 4}})->ending().outcome,
            Ending::Outcome::Limit);
  EXPECT_STEPS(fact_file("(! 12)", {.steps = {.max_steps = 0, .finish = true}}), "479001600");
}

TEST(StepChoice, HiddenStepsRunOutOfFuel) {
  const RunPtr run =
      run_of("(spin)", "(define (spin) (spin))", {.steps = {.skip = {"call"}}}, {.fuel = 1000});
  EXPECT_THAT(run->ending().text, testing::HasSubstr("--fuel"));
}

TEST(NormalOrder, SubstitutesOperandsUnevaluated) {
  const std::string file =
      "(define (p) (p)) (define (test x y) (if (= x 0) 0 y)) (define (sq x) (* x x))";
  const Settings normal{.normal_order = true};
  EXPECT_STEPS(run_of("(test 0 (p))", file, {}, normal), "(if (= 0 0) 0 (p))", "(if #true 0 (p))",
               "0");
  EXPECT_EQ(run_of("(test 0 (p))", file)->ending().outcome, Ending::Outcome::Limit);
  const RunPtr run = run_of("(sq (+ 1 2))", file, {}, normal);
  EXPECT_STEPS(run, "(* (+ 1 2) (+ 1 2))", "(* 3 (+ 1 2))", "(* 3 3)", "9");
  EXPECT_EQ(first_links(*run), (std::vector<Link>{{{0}, {}}, {{1}, {1}}, {{1}, {2}}}));
}

TEST(Lesson, AnArgumentSharesItsColourWithItsParameterAndItsUses) {
  const RunPtr run = run_of("(f 7 8)", "(define (f a b) (- b a b))");
  const StepPtr step = run->step(0);
  const auto coloured = [](const Term& term, const std::vector<Tint>& tints) {
    std::string text;
    for (const Tint& tint : tints)
      text += term[tint.node].text + ":" + std::to_string(tint.colour) + " ";
    return text;
  };
  EXPECT_EQ(coloured(run->state(0)->term, step->tints), "7:0 8:1 ");
  EXPECT_EQ(coloured(step->after.term, step->landed), "8:1 7:0 8:1 ");
  EXPECT_EQ(coloured(*step->panel.definition, step->panel.tints), "a:0 b:1 b:1 a:0 b:1 ");
  EXPECT_EQ(plain_text(step->caption), "Call f with a = 7 and b = 8");
}

TEST(Lesson, ACopyOfALambdaInsideItselfHasParametersOfItsOwn) {
  const RunPtr run = run_of("((wrap (wrap 0)) 1)", "(define (wrap x) (lambda (y) x))");
  EXPECT_EQ(print_line(run->state(2)->term), "((lambda (y) (lambda (y) 0)) 1)");
  EXPECT_EQ(run->step(2)->tints.size(), 2U);
}

TEST(Lesson, ThePanelShowsALiftedDefinition) {
  const RunPtr run = run_of("(let go ((i 0)) (if (= i 1) i (go 1)))");
  EXPECT_EQ(print_line(*run->step(0)->panel.definition),
            "(define (go_1 i) (if (= i 1) i (go_1 1)))");
  EXPECT_EQ(plain_text(run->step(2)->caption), "The test is false: take the second branch");
}

TEST(Origins, ALoopsNextRoundTakesThePlacesOfTheLast) {
  const RunPtr run = run_of("(down 2)", "(define (down n) (if (= n 0) 'done (down (- n 1))))",
                            {.steps = {.only_calls = true}});
  EXPECT_EQ(steps_of(*run).at(0), "(down 1)");
  EXPECT_EQ(first_links(*run), (std::vector<Link>{{{}, {}}, {{0}, {0}}, {{1}, {1}}}));
  EXPECT_THAT(run->step(0)->landed, testing::IsEmpty());
}

TEST(Origins, AMacrosNameGrowsIntoItsTemplateInsideTheBoxOfItsUse) {
  const RunPtr run = run_of("(twice 3)", "(define-syntax-rule (twice e) (+ e e))");
  EXPECT_THAT(first_links(*run), testing::IsSupersetOf({Link{{}, {}}, Link{{0}, {}}}));
  const Correspondence links = correspondence_of(run->state(0)->term, *run->step(0));
  EXPECT_EQ(run->state(0)->term[links.origins[0]].text, "twice");
  EXPECT_EQ(links.box, 0);
}

}  // namespace
}  // namespace grasp
