// Steps that a teacher would take for wrong.
#include "support/shell.h"

namespace grasp {
namespace {

using testing::HasSubstr;
using testing::Not;
using testing::StartsWith;

class Corrections : public Shell {
 protected:
  Finished steps(const std::string& program, const std::string& options = "") {
    write("p.scm", program);
    return run("grasp-render p.scm " + options);
  }
};

constexpr const char* kGlobalArgument =
    "(define (! n) (if (<= n 1) 1 (* n (! (- n 1))))) (define n 5) (! n)";

TEST_F(Corrections, ExpressionsInATopLevelBeginAreShown) {
  const Finished finished =
      steps("(begin (define x 2) (begin (define y 1) (display 'hi)) (* x 3))");
  EXPECT_THAT(finished.out, HasSubstr("(* x 3)\n(* 2 3)\n6\n"));
  EXPECT_EQ(finished.err, "hi\n");
  EXPECT_EQ(steps("(begin (define x 2) (car x)) 1").status, 1);
}

TEST_F(Corrections, AWarningInsideATopLevelBeginIsGivenOnce) {
  const std::string said = steps("(begin (define x '#hash()) 1)").err;
  EXPECT_THAT(said, HasSubstr("warning"));
  EXPECT_EQ(said.find("warning"), said.rfind("warning"));
}

TEST_F(Corrections, AVariableIsBoundOnlyInsideTheContinuationThatShowsItsBinder) {
  const std::string out = steps("(letrec ((r (call/cc list))) (if (pair? r) (length r) 0))").out;
  EXPECT_THAT(out, HasSubstr("(length r) 0))))) (length r_1) 0)"));
}

TEST_F(Corrections, OnlyCallsShowsTheFirstCallAndEveryRound) {
  EXPECT_THAT(steps(kGlobalArgument, "--only-calls").out, StartsWith("(! n)\n(! 5)\n"));
  EXPECT_THAT(steps("(define (sum-to n) (let loop ((i n) (acc 0))"
                    " (if (= i 0) acc (loop (- i 1) (+ acc i))))) (sum-to 2)",
                    "--only-calls")
                  .out,
              StartsWith("(sum-to 2)\n(loop_1 2 0)\n(loop_1 1 2)\n"));
  const std::string rounds = steps("(do ((i 0 (+ i 1))) ((= i 2) 'end))", "--only-calls").out;
  EXPECT_THAT(rounds, HasSubstr("\n(do ((i 1 (+ i 1))) ((= i 2) 'end))\n(do ((i 2 "));
}

TEST_F(Corrections, ARangeThatWasAskedForIsNoLimit) {
  EXPECT_EQ(steps(kGlobalArgument, "--steps 3:5").err, "");
  EXPECT_THAT(steps(kGlobalArgument, "--steps 3:9 --max-steps 2").err, HasSubstr("limit"));
}

TEST_F(Corrections, StepIntoOpensACallWithAnyNumberOfLists) {
  for (const std::string call :
       {"(map + '(1) '(3))", "(map + '(1) '(2) '(3))", "(append '(1) '(2) '(3))",
        "(foldr list 0 '(1) '(2))", "(for-each + '(1) '(2))"}) {
    const std::string opened = steps(call, "--step-into map,append,foldr,for-each").out;
    const std::string value = steps(call).out;
    EXPECT_THAT(opened, testing::ContainsRegex("[(](cdr|rest) ")) << call;
    EXPECT_THAT(opened, testing::EndsWith(value.substr(value.rfind('\n', value.size() - 2))));
  }
}

TEST_F(Corrections, AFileOfDefinitionsStepsThoseThatCompute) {
  EXPECT_EQ(
      steps("(define (f x) x) (define k 1) (define a (+ 3 4)) (define b (- a))").out,
      "(define a (+ 3 4))\n(define a 7)\n\n(define b (- a))\n(define b (- 7))\n(define b -7)\n");
  EXPECT_EQ(steps("(define a (+ 3 4)) a").out, "a\n7\n");
  EXPECT_THAT(steps("(define k 1)").err, HasSubstr("has no expression to show"));
}

TEST_F(Corrections, WhatADefinitionPrintsIsKept) {
  const std::string program = "(define a (display 1)) (display 2) (define b (display 3))";
  for (const char* options : {"", "--value"}) {
    std::string printed = steps(program, options).err;
    std::erase(printed, '\n');
    EXPECT_EQ(printed, "123");
  }
}

TEST_F(Corrections, TheRestOfR7rs) {
  EXPECT_EQ(steps(R"('|up\\down| '|-Inf.0th| (eqv? (string->number "1d2") 1d2))", "--value").out,
            "|up\\\\down|\n|-Inf.0th|\n#t\n");
  EXPECT_EQ(steps("(let ((b (bytevector 0 0 0)))"
                  " (list (read-bytevector! b (open-input-bytevector #u8(7)) 1) b))",
                  "--value")
                .out,
            "(1 #u8(0 7 0))\n");
  EXPECT_EQ(steps("(let ((a (list 1))) (write-shared (list a a)))").err, "(#0=(1) #0#)\n");
  const Finished system = steps("(memq 'r7rs (features)) (command-line)", "--value");
  EXPECT_EQ(system.status, 0);
  EXPECT_THAT(system.out, Not(HasSubstr("#f")));
}

}  // namespace
}  // namespace grasp
