#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include "support/scheme.h"

namespace grasp {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;

RunPtr in(const std::string& language, const std::string& expression,
          const std::string& definitions = "", const RunOptions& options = {}) {
  return run_of(expression, "#lang " + language + "\n" + definitions, options);
}

std::vector<std::string> warnings_of(const std::string& source) {
  std::vector<std::string> warnings;
  Session session({decode_source("test.rkt", source)},
                  [&](const Place&, const std::string& cause) { warnings.push_back(cause); });
  while (const Code* form = session.next_expression()) session.evaluate(form);
  return warnings;
}

TEST(Htdp, ValuesAreShownAsTheLevelShowsThem) {
  EXPECT_STEPS(in("htdp/bsl", "(cons 1 (cons 2 empty))"));
  EXPECT_STEPS(in("htdp/bsl", "(rest (list 1 2))"), "(rest (cons 1 (cons 2 '())))", "(cons 2 '())");
  EXPECT_STEPS(in("htdp/bsl+", "(cons 1 (list 2))"), "(list 1 2)");
  EXPECT_STEPS(in("htdp/bsl", "(* 19.99 1.07)"), "21.3893");
  EXPECT_STEPS(in("htdp/bsl", "(/ -1 20 (/ 1 3))"), "(/ -1 20 1/3)", "-0.15");
  EXPECT_STEPS(in("htdp/bsl", "(sqrt 2)"), "#i1.4142135623730951");
  EXPECT_STEPS(in("htdp/bsl", "pi"), "#i3.141592653589793");
  EXPECT_STEPS(in("htdp/bsl", "(if true false true)"), "false");
  EXPECT_EQ(in("htdp/isl", "(list 0.5 #i0.5)")->ending().text, "(1/2 0.5)");
}

TEST(Htdp, CheckErrorStepsItsExpression) {
  EXPECT_STEPS(in("htdp/bsl", "(check-error (/ 6 (- 2 2)))"), "(check-error (/ 6 0))", "#true");
  EXPECT_STEPS(in("htdp/bsl", R"((check-error (error "a") "a"))"), R"((check-expect "a" "a"))",
               "#true");
}

TEST(Htdp, ErrorsAreInPlainWordsAndShowValuesAsTheLevelDoes) {
  EXPECT_EQ(in("htdp/bsl", "(first '())")->ending().text,
            "first expects a list that is not empty, but got '()");
  EXPECT_EQ(in("htdp/isl", "(+ (list 1.5) 1)")->ending().text,
            "+ expects a number, but got (list 1.5)");
  const RunPtr run = in("htdp/bsl", "(and #true (+ 1 2))");
  EXPECT_STEPS(run, "(+ 1 2)", "3");
  EXPECT_EQ(run->ending().text, "and expects #true or #false, but got 3");
}

TEST(Htdp, ALaterLevelIsNamedOnce) {
  EXPECT_THAT(
      warnings_of("#lang htdp/bsl\n(local [] (local [] 1)) '(1)"),
      ElementsAre(
          HasSubstr("local is not in this file's language: it comes with Intermediate Student"),
          HasSubstr("List Abbreviations")));
  EXPECT_THAT(
      warnings_of(
          "#lang htdp/bsl\n(define (map sort) sort) (define f (lambda (x) x)) (check-random 1 1)"),
      ElementsAre());
}

TEST(Htdp, ABrokenSignatureIsReportedAndTheRunGoesOn) {
  const std::string program =
      "#lang htdp/isl\n(: f (Natural (ListOf String) -> (mixed String False))) (define (f n items) "
      "(if (> n 0) (f (- n 1) items) n))";
  EXPECT_THAT(warnings_of(program + "(f 2 (list 1))"),
              ElementsAre("(list 1) breaks the signature of f, which asks for (ListOf String)",
                          "0 breaks the signature of f, which asks for (mixed String False)"));
}

TEST(Htdp, TeachpacksComeFromTheHeader) {
  const std::string header =
      R"(#reader(lib "htdp-intermediate-lambda-reader.ss" "lang")((modname a) (teachpacks ()"
      R"((lib "abstraction.rkt" "teachpack" "2htdp") (lib "gui.rkt" "teachpack" "htdp"))) (htdp-settings #())))";
  EXPECT_THAT(warnings_of(header + "(require spd/tags) (@htdf f) (define x (for/sum ([i 3]) i)) x"),
              ElementsAre(HasSubstr("htdp/gui is not available")));
}

TEST(Racket, MatchTakesOrDropsAClause) {
  EXPECT_STEPS(in("racket", "(match '(1 2) ['() 0] [(list a b) #:when (< a b) b])"),
               "(match '(1 2) [(list a b) #:when (< a b) b])", "(if (< 1 2) 2 (match '(1 2)))",
               "(if #true 2 (match '(1 2)))", "2");
}

TEST(Racket, ALoopUnrollsOneElement) {
  EXPECT_STEPS(in("racket", "(for/list ([x '(1 2)]) x)"), "(cons 1 (for/list ([x '(2)]) x))",
               "(cons 1 (cons 2 (for/list ([x '()]) x)))", "(cons 1 (cons 2 '()))", "(cons 1 '(2))",
               "'(1 2)");
  EXPECT_STEPS(in("racket", "(for/sum ([x 2]) x)", "", {.steps = {.only_calls = true}}),
               "(for/fold ((sum 0)) ([x 2]) (+ sum x))",
               "(for/fold ((sum 0)) ([x (in-range 1 2)]) (+ sum x))",
               "(for/fold ((sum 1)) ([x (in-range 2 2)]) (+ sum x))", "1");
}

TEST(Racket, AWordInALoopsBodyIsRefused) {
  for (const std::string loop : {"for/list", "for/sum"})
    EXPECT_THAT(in("racket", "(" + loop + " ([x 3]) #:break #t x)")->ending().text,
                HasSubstr("put it among the clauses"));
}

TEST(Racket, ADefaultIsBoundByALet) {
  EXPECT_STEPS(in("racket", "(f 1)", "(define (f a #:by [b (- a)]) b)"), "(let ((b (- 1))) b)",
               "(let ((b -1)) b)", "-1");
}

TEST(Racket, LazyOperandsAreEvaluatedOnceForAllTheirCopies) {
  EXPECT_STEPS(in("lazy", "(twice (* 2 3) (car 0))", "(define (twice x y) (+ x x))"),
               "(+ (* 2 3) (* 2 3))", "(+ 6 6)", "12");
}

TEST(Eopl, CasesTakesAVariantApart) {
  EXPECT_STEPS(in("eopl", "(cases t (b 1 2) (a () 0) (b (x y) (+ x y)))",
                  "(define-datatype t t? (a) (b (x number?) (y number?)))"),
               "(+ 1 2)", "3");
}

TEST(Berkeley, SimplySchemeHasWordsAndSentences) {
  const Settings simply{.dialect = "simply"};
  EXPECT_EQ(value_of("(every first '(she loves you))", "", simply), "(s l y)");
  EXPECT_EQ(
      value_of("(se (bf 'abc) (bl 1007) (bf 1007) (bf 'a) (keep even? 1234) (accumulate + 123))",
               "", simply),
      R"((bc 100 "007" "" 24 6))");
  EXPECT_THAT(value_of("(butfirst 'abc)"), HasSubstr("--dialect simply"));
}

TEST(Berkeley, MuSeesItsCallersVariables) {
  const Settings cs61a{.dialect = "cs61a"};
  EXPECT_EQ(
      value_of("(g 3)", "(define y 0) (define f (mu (x) (+ x y))) (define (g y) (f 1))", cs61a),
      "4");
  EXPECT_EQ(value_of("(list (cdr-stream (cons-stream 1 nil)) (/ 1 2) (/ 4 2))", "", cs61a),
            "(() 0.5 2)");
  EXPECT_THROW(value_of("1", "", {.dialect = "cobol"}), SourceError);
}

TEST(Macros, AProcedureMacroExpandsInOneStep) {
  EXPECT_STEPS(run_of("(twice (- 1))", "(define-macro (twice e) `(+ ,e ,e))"), "(+ (- 1) (- 1))",
               "(+ -1 (- 1))", "(+ -1 -1)", "-2");
  EXPECT_EQ(
      value_of("(f 1)",
               "(define-macro bump! (lambda (v) `(set! ,v (+ ,v 1)))) (define (f x) (bump! x) x)"),
      "2");
  EXPECT_THAT(value_of("(m)", "(define-macro (m) (m))"), HasSubstr("without end"));
  EXPECT_THAT(value_of("(m)", "(define-macro (m) (let loop () (loop)))"),
              HasSubstr("million steps"));
}

TEST(Macros, CondExpandChoosesDefinitionsAndExpressions) {
  EXPECT_EQ(value_of("(list x (cond-expand ((not r7rs) 1) (else 2)))",
                     "(cond-expand (chicken (define x 0)) ((and r7rs (library (scheme base))) "
                     "(import (scheme base)) (define x 1)))"),
            "(1 2)");
}

}  // namespace
}  // namespace grasp
