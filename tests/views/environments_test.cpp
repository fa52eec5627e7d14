#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <regex>

#include "diagrams.h"
#include "trace/captions.h"
#include "views/environments/frame_drawing.h"

namespace grasp {
namespace {

using testing::HasSubstr;
using testing::Not;

const std::string kAccount = R"(
(define unused 1)
(define (account balance)
  (define (take n) (set! balance (- balance n)) balance)
  (define (peek) balance)
  (list take peek))
(define mine (account 20)))";

RunPtr frames_of(const std::string& expression, const std::string& file = "",
                 const RunOptions& options = {}) {
  return run_of(expression, file, with_views({"environments"}, options))->as_written();
}

/// With each note in angle brackets.
std::string noted(const Term& term) {
  Term copy = term;
  for (Node& node : copy.nodes) {
    if (node.kind == Kind::Note) node = {.parent = node.parent, .text = "<" + node.text + ">"};
  }
  return print_line(copy);
}

TEST(Environments, HaveTheFramesMadeBeforeAndOnlyTheNamesInUse) {
  EXPECT_EQ(lines_at(*frames_of("((car mine) 8)", kAccount), 3),
            "environments:\n"
            "  global\n  | mine = #4\n"
            "    E1 account\n    | balance = 20\n    | take = #1\n    | peek = #2\n"
            "      E2 take [current]\n      | n = 8\n"
            "  #1 = λ (n) in E1\n  #2 = λ () in E1\n  #3 = (#2 . ())\n  #4 = (#1 . #3)\n");
}

TEST(Environments, ShowTheCodeAsWrittenWithTheValuesSoFar) {
  const RunPtr run = frames_of("((car mine) 8)", kAccount);
  EXPECT_EQ(noted(run->state(4)->term),
            "(define (take n) (set! balance (- balance <20> n <8>)) balance)");
  EXPECT_EQ(print_line(run->state(4)->term, run->step(4)->redex), "(- balance n)");
  EXPECT_EQ(noted(run->state(5)->term),
            "(define (take n) (set! balance (- balance n) <12>) balance)");
}

TEST(Environments, NoteOnlyTheValuesOfTheRunningCall) {
  const RunPtr run = frames_of("(fact 2)", "(define (fact n) (if (= n 0) 1 (* n (fact (- n 1)))))");
  EXPECT_EQ(noted(run->state(5)->term),
            "(define (fact n) (if (= n <1> 0) 1 (* n (fact (- n 1)))))");
}

TEST(Environments, EndOnTheValueEvenIfMakingItIsNoStep) {
  const RunPtr run = frames_of("(at 1)", "(define (at x) (make-posn x x))");
  EXPECT_EQ(noted(run->state(run->size())->term), "(make-posn 1 1)");
}

TEST(Environments, HaveTheSameStepsAndNoMadeUpName) {
  const std::regex renamed("[a-z!?]_[0-9]");
  for (const std::string name :
       {"accounts", "fact-iter", "swap", "stack", "bubble", "y-combinator"}) {
    const RunPtr plain = run_of_case(name, {});
    const RunPtr run = run_of_case(name, with_views({"environments"}));
    EXPECT_EQ(steps_of(*run), steps_of(*plain)) << name;
    Filmed filmed(run);
    ASSERT_EQ(filmed.film.last_position(), plain->size());
    for (std::size_t state = 0; state <= run->size(); ++state)
      ASSERT_FALSE(std::regex_search(filmed.words(static_cast<double>(state)), renamed))
          << name << state;
  }
}

TEST(Environments, ALookUpWalksTheChainAndBringsTheValueBack) {
  const RunPtr run = frames_of("((car mine) 8)", kAccount);
  EXPECT_EQ(plain_text(caption_at(*run, 3)), "balance is not in E2 but in E1: it is 20");
  Filmed filmed(run_of("((car mine) 8)", kAccount, with_views({"environments"})));
  std::vector<std::uint64_t> lit;
  for (const Arrow& arrow : filmed.diagram(3, Emphasis::NextStep).arrows) {
    if (arrow.key.part == Key::Part::Trail) lit.push_back(arrow.key.id);
  }
  EXPECT_THAT(lit, testing::ElementsAre(2));
  EXPECT_THAT(filmed.words(3.5), testing::EndsWith(" 20 8 "));
}

TEST(Environments, DefineAndSetWriteIntoTheRightFrame) {
  const RunPtr run =
      frames_of("(f 1)", "(define (f x) (define y (+ x 1)) (let ((x 5)) (set! y x) (+ x y)))");
  const std::size_t define = first_step(*run, "define");
  EXPECT_EQ(plain_text(caption_at(*run, define)), "Define y in E1");
  EXPECT_THAT(lines_at(*run, define), Not(HasSubstr("y =")));
  EXPECT_THAT(lines_at(*run, define + 1), HasSubstr("| x = 1\n    | y = 2\n"));
  const std::size_t set = first_step(*run, "set!");
  EXPECT_EQ(plain_text(caption_at(*run, set)), "Set y to 5 in E1");
  EXPECT_THAT(lines_at(*run, set + 1),
              HasSubstr("| x = 1\n    | y = 5\n      E2 [current]\n      | x = 5\n"));
}

TEST(Environments, ADefinitionThatHidesAParameterHasItsOwnFrame) {
  const RunPtr run = frames_of("(f 1)", "(define (f x) (define x 2) (+ x 1))");
  EXPECT_THAT(lines_at(*run, 2),
              HasSubstr("E1 f\n    | x = 1\n      E2 [current]\n      | x = 2\n"));
}

TEST(Environments, ALetrecsProceduresPointAtItsFrame) {
  const RunPtr run = frames_of("(letrec ((a (lambda () (b))) (b (lambda () (+ 1 2)))) (a))");
  EXPECT_THAT(lines_at(*run, 2),
              testing::AllOf(HasSubstr("E1\n    | a = #1\n    | b = #2\n      E2 a [current]"),
                             HasSubstr("#1 = λ () in E1\n  #2 = λ () in E1")));
}

TEST(Environments, KeepTheirNumbersFromOneExpressionOfAFileToTheNext) {
  const std::string file =
      kAccount + "(define yours (account 5)) ((cadr mine)) ((cadr yours)) ((cadr mine))";
  const std::vector<RunPtr> runs =
      record_runs({decode_source("a.scm", file)}, with_views({"environments"}), fail_on_warning);
  EXPECT_THAT(lines_at(*runs[1]->as_written(), 0), HasSubstr("E3 account\n    | balance = 5"));
  EXPECT_THAT(lines_at(*runs[2]->as_written(), 0), HasSubstr("E1 account\n    | balance = 20"));
}

TEST(Environments, HaveTheFrameThatACaptionNamesThoughItDiesInThatStep) {
  const RunPtr run =
      frames_of("(list (f 1) (f 2))", "(define (f x) (+ x 1))", {.steps = {.only_calls = true}});
  EXPECT_THAT(lines_at(*run, 1), HasSubstr("E1 f [unreachable]"));
}

TEST(Environments, AreWholeInAHandout) {
  RunOptions options = with_views({"environments"}, {.pictures = {.handout = true}});
  Filmed filmed(run_of_case("queue", options));
  EXPECT_THAT(filmed.words(static_cast<double>(filmed.film.last_position())),
              testing::AllOf(HasSubstr("E1 join!"), Not(HasSubstr("not shown"))));
}

std::string handout_of(const std::string& expression, const std::string& file) {
  const RunPtr run = frames_of(expression, file, {.pictures = {.handout = true}});
  return lines_at(*run, run->size());
}

TEST(Environments, WhateverIsDrawnHasTheNamesThatAreBoundToIt) {
  const std::string jars =
      "(define (make-jar sweets) (lambda (taken) (set! sweets (- sweets taken)) sweets))"
      "(define mine (make-jar 10)) (define yours (make-jar 20))";
  EXPECT_THAT(handout_of("(mine 3)", jars),
              HasSubstr("  global\n  | make-jar = #1\n  | mine = #2\n    E1 make-jar\n"));
  const std::string others =
      "(define (twice x) (* 2 x)) (define tools (list twice twice)) (define spare (cdr tools))"
      "(define apart (list 1))";
  EXPECT_THAT(
      lines_at(*frames_of("((car tools) 1)", others), 0),
      HasSubstr("  global [current]\n  | twice = #1\n  | tools = #3\n  | spare = #2\n  #1"));
}

TEST(Environments, TheFramesOfOneProcedureGoByOneName) {
  const auto titles = [](const std::string& expression, const std::string& file) {
    const std::string lines = handout_of(expression, file);
    const std::regex title("E[0-9]+( [a-z-]+)?\n +\\| v =");
    std::string all;
    for (std::sregex_iterator at(lines.begin(), lines.end(), title), end; at != end; ++at)
      all += (*at)[1].str() + ";";
    return all;
  };
  const std::string scaler = "(define (scaler k) (define (apply-to v) (* k v)) apply-to)";
  EXPECT_EQ(titles("(list ((scaler 3.0) 5) (triple 5))", scaler + "(define triple (scaler 3))"),
            " apply-to; apply-to;");
  EXPECT_EQ(titles("(+ (double 1) (twice 2))", "(define (twice v) (* 2 v)) (define double twice)"),
            " twice; twice;");
  EXPECT_EQ(titles("(use (lambda (v) v))",
                   "(define (use p) (p 1) (let () (define a p) (define b p) (+ (a 2) (b 3))))"),
            " a; a; a;");
  // Procedures that one lambda makes are told apart by the names that they are given.
  EXPECT_EQ(titles("(+ (one 1) (two 1))",
                   "(define (adder k) (lambda (v) (+ k v))) (define one (adder 1))"
                   "(define two (adder 2))"),
            " one; two;");
}

const std::string kLoop = "(define (loop i) (if (= i 0) 'done (loop (- i 1))))";

TEST(Environments, ADeadFrameFadesAndThenLeaves) {
  const RunPtr run =
      run_of("(loop 100)", kLoop, with_views({"environments"}, {.steps = {.max_steps = 500}}));
  const Filmed filmed(run);
  EXPECT_EQ(filmed.diagram(4).shape(frame_key(1))->intensity, 1);
  EXPECT_LT(filmed.diagram(5).shape(frame_key(1))->intensity, 1);
  EXPECT_EQ(filmed.diagram(6).shape(frame_key(1)), nullptr);
  EXPECT_NE(filmed.diagram(run->size() - 1).shape(frame_key(101)), nullptr);
  for (std::size_t state = 0; state <= run->size(); ++state)
    ASSERT_LE(run->state(state)->snapshot->frames.size(), 3U);
}

TEST(Environments, HoldNoFrameThatIsLongDead) {
  const auto objects_after = [](std::size_t steps) {
    Recorder recorder(program_of("(loop 100000)", kLoop), fail_on_warning);
    Tracer* tracer = recorder.next_run(
        trace_settings(with_views({"environments", "heap"}, {.steps = {.max_steps = steps}})));
    for (std::size_t i = 0; i < steps; ++i) tracer->next();
    heap().collect();
    return heap().object_count();
  };
  EXPECT_LE(objects_after(4000), objects_after(40) + 10);
}

TEST(Environments, SayHowManyFramesAreLeftOut) {
  const RunPtr run = run_of("(sum 200)", "(define (sum n) (if (= n 0) 0 (+ n (sum (- n 1)))))",
                            with_views({"environments"}, {.steps = {.first = 400, .last = 401}}));
  int frames = 0;
  for (const Shape& shape : Filmed(run).diagram(1).shapes) {
    if (shape.key.owner == Key::Owner::Frame && shape.key.id > 0 &&
        shape.key.part == Key::Part::Body)
      ++frames;
    if (shape.key.part == Key::Part::Note) frames += std::stoi(shape.text);
  }
  EXPECT_EQ(frames, 101);
}

}  // namespace
}  // namespace grasp
