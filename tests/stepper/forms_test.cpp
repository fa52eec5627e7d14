#include <set>

#include "program/library.h"
#include "stepper/step_policy.h"
#include "support/scheme.h"
#include "trace/links.h"

namespace grasp {
namespace {

TEST(Conditionals, OneClauseOrOperandFallsAwayAStep) {
  EXPECT_STEPS(run_of("(cond (#f 1) ((< 2 1) 2) (else 3))"), "(cond ((< 2 1) 2) (else 3))",
               "(cond (#false 2) (else 3))", "(cond (else 3))", "3");
  EXPECT_STEP("(cond (2 => -))", "(- 2)");
  EXPECT_STEP("(cond (2))", "2");
  EXPECT_STEP("(cond (#f 1))", "(void)");
  EXPECT_STEP("(case 'b ((a) 1) ((b c) 2 3))", "(begin 2 3)");
  EXPECT_STEP("(case 4 ((1) 1) (else => -))", "(- 4)");
  EXPECT_STEPS(run_of("(and 1 2 (+ 1 2))"), "(and 2 (+ 1 2))", "(+ 1 2)", "3");
  EXPECT_STEP("(or 1 (/ 1 0))", "1");
  EXPECT_STEP("(when 1 2)", "2");
  EXPECT_STEP("(unless 1 2)", "(void)");
  EXPECT_ERROR("(if else 1 2)", "else is a keyword");
}

TEST(Bindings, AreShownAsWritten) {
  EXPECT_STEPS(run_of("(let ((x (+ 1 2)) (y 4)) (* x y))"), "(let ((x 3) (y 4)) (* x y))",
               "(* 3 4)", "12");
  EXPECT_STEP("(let* ((x 1) (x (+ x 1))) x)", "(let* ((x (+ 1 1))) x)");
  EXPECT_STEP("(let loop ((i 0)) (loop (+ i 1)))", "(loop_1 (+ 0 1))");
  EXPECT_STEP("(letrec ((f (lambda () (g))) (g (lambda () 1))) (f))", "(f_1)");
  EXPECT_STEP("(let-values (((a . b) (values 1 2))) (cons a b))", "(cons 1 '(2))");
  EXPECT_STEP("(do ((i 0 (+ i 1))) ((= i 3) i))",
              "(if (= 0 3) 0 (do ((i (+ 0 1) (+ i 1))) ((= i 3) i)))");
  EXPECT_ERROR("(letrec ((a (+ b 1)) (b 1)) a)", "b is used before its definition");
  EXPECT_ERROR("(let-values (((a b) 1)) a)", "expects 2 values, but got 1");
}

TEST(Definitions, AreLiftedTogetherUnderFreshNames) {
  const RunPtr run = run_of("(f 2)", "(define (f n) (define (g) (* m n)) (define m (+ n 1)) (g))");
  EXPECT_STEPS(run, "(let () (define (g) (* m 2)) (define m (+ 2 1)) (g))",
               "(let () (define (g) (* m 2)) (define m 3) (g))", "(g_1)", "(* m_1 2)", "(* 3 2)",
               "6");
  ASSERT_EQ(run->state(3)->lifted.size(), 2U);
  EXPECT_EQ(print_line(run->state(3)->lifted[0]), "(define (g_1) (* m_1 2))");
  EXPECT_EQ(print_line(run->state(3)->lifted[1]), "(define m_1 3)");
}

/// Every definition that a run lifts, in order.
std::vector<std::string> lifted_by(const std::string& expression) {
  const RunPtr run = run_of(expression);
  std::vector<std::string> lines;
  for (std::size_t i = 0; i <= run->size(); ++i) {
    for (const Term& definition : run->state(i)->lifted) lines.push_back(print_line(definition));
  }
  return lines;
}

TEST(Definitions, AreLiftedInAnOrderThatRuns) {
  EXPECT_THAT(lifted_by("(let () (define (f) 1) (define fs (list f)) fs)"),
              testing::ElementsAre("(define (f_1) 1)", "(define fs_1 (list f_1))"));
}

TEST(Definitions, AreNotLiftedBeforeTheyHaveAValue) {
  EXPECT_THAT(lifted_by("(letrec ((g (let self () (if #t self h))) (h 5)) 0)"),
              testing::ElementsAre("(define (self_1) (if #t self_1 h_1))", "(define h_1 5)"));
}

TEST(Definitions, ALocalRecordTypeIsLiftedOnceWithAllItsNames) {
  EXPECT_THAT(
      lifted_by("(local [(define-struct p (x)) (define get p-x)] (get (make-p 1)))"),
      testing::ElementsAre("(define-record-type struct:p_1 (make-p_1 x) p?_1 (x p-x_1 set-p-x!_1))",
                           "(define get_1 p-x_1)"));
}

TEST(Definitions, AreRefusedInsideAnExpression) {
  EXPECT_ERROR("((lambda (y) (if y (define y 1)) y) 5)", "a definition belongs in a body");
  EXPECT_ERROR("(let ((y 1)) (let ((x 2)) (and x (define y 3))))",
               "a definition belongs in a body");
  EXPECT_ERROR("(list (define z 1))", "a definition belongs in a body");
  EXPECT_EQ(value_of("y", "(if #t (define y 1))"), "1");
}

TEST(Values, OnlyTheFirstReachesAPlaceForOne) {
  EXPECT_STEP("(+ 1 (values 2 3))", "(+ 1 2)");
  EXPECT_VALUE("(list (partition odd? '(1 2)) (if (values #f 1) 1 2))", "((1) 2)");
  EXPECT_STEP("(receive (a . b) (values 1 2) (cons b a))", "(cons '(2) 1)");
}

TEST(Procedures, OptionalParametersAreRefusedAndNotMiscounted) {
  EXPECT_ERROR("((lambda (a #!optional b) b) 1 2 3)", "#!optional parameters are not supported");
  EXPECT_ERROR("(define (f #:size n) n)", "#:size parameters are not supported");
}

TEST(Data, AQuoteIsSpelledOutWhereItsNameIsTaken) {
  const std::string file = "(define (quote x) 0)";
  EXPECT_STEPS(run_of("(list 1)", file), "(#%quote (1))");
  EXPECT_THAT(steps_of(*run_of("(reverse nil)", file, {.steps = {.step_into = {"reverse"}}})),
              testing::Each(testing::Not(testing::HasSubstr("'"))));
  EXPECT_VALUE("(let ((unquote list)) `(1 ,2 #(,3) ,@'(4)))", "(1 (unquote 2) #((unquote 3)) 4)");
}

TEST(Dialects, ExitEndsTheFile) {
  EXPECT_EQ(value_of("x", "(define x 1) (exit) (define x 2)"), "1");
  EXPECT_EQ(value_of("x", "(define (exit) 0) (exit) (define x 2)"), "2");
}

TEST(Dialects, HaveTheirOwnSpellings) {
  EXPECT_EQ(value_of("(f 1)", "(use srfi-1) (define-integrable (f x) (- x))"), "-1");
  EXPECT_EQ(value_of("(test)", "#lang htdp/isl"), "#<unspecified>");
  EXPECT_VALUE("(list (flatten '(1 ((2) 3))) (index-of '(a b) 'b) (del-assq 'a '((a) (b))))",
               "((1 2 3) 1 ((b)))");
  EXPECT_VALUE("(list (int->string (add1 (string->int \"a\"))) (assf odd? '((2) (3))))",
               "(\"b\" (3))");
  EXPECT_ERROR("(check-eq? (list 1) (list 1))", "(1) is not the same object as (1)");
  EXPECT_ERROR("(check-not-equal? 1 1)", "both are 1");
  EXPECT_ERROR("(check-= 1 2 0.5)", "not within 0.5 of 2");
}

TEST(Procedures, InAllTheirSpellings) {
  EXPECT_STEPS(run_of("((add 1) 2)", "(define ((add a) b) (+ a b))"), "((lambda (b) (+ 1 b)) 2)",
               "(+ 1 2)", "3");
  EXPECT_STEP("((case-lambda ((a) 1) ((a b) b)) 5 6)", "6");
  EXPECT_STEP("((λ (x) x x) 1)", "(begin 1 1)");
  EXPECT_STEP("(apply + 1 '(2 3))", "(+ 1 2 3)");
  EXPECT_STEPS(run_of("(call-with-values (lambda () (values 1 (+ 1 1))) +)"),
               "(call-with-values (lambda () (values 1 2)) +)", "(+ 1 2)", "3");
}

TEST(Procedures, ANameStaysAName) {
  const std::string file =
      "(define (use f) (f 1)) (define (make) (lambda (x) x)) (define same (make))";
  EXPECT_STEPS(run_of("(use same)", file), "(same 1)", "1");
  EXPECT_EQ(value_of("(eq? head car)", "(define head car)"), "#t");
}

TEST(Procedures, TailCallsDoNotGrow) {
  for (const char* loop :
       {"(cond ((= n 0) 0) (else (f (- n 1))))", "(or (= n 0) (and 1 (when 1 (f (- n 1)))))",
        "(let* ((m (- n 1))) (case n ((0) 0) (else 1 (apply f (list m)))))",
        "(do ((i n (- i 1))) ((= i 0) 0))"}) {
    EXPECT_THAT(value_of("(f 100000)", std::string("(define (f n) ") + loop + ")",
                         {.limits = {.max_memory = 4U << 20U}}),
                testing::AnyOf("0", "#t"))
        << loop;
  }
}

TEST(Data, ReadsBackAsItIsShown) {
  EXPECT_STEP("(cons 1 '(2))", "'(1 2)");
  EXPECT_STEP("(cons car '())", "(list car)");
  EXPECT_STEP("(cdr (list 'a square cube))", "(list square cube)");
  EXPECT_STEP("(vector 'a \"b\" #\\c)", "#(a \"b\" #\\c)");
  EXPECT_STEP("(string->symbol \"a b\")", "'|a b|");
  EXPECT_STEP("`(1 ,@'(2) . ,3)", "'(1 2 . 3)");
  EXPECT_STEPS(run_of("(cons car '())", "(define (list) 0)"), "(#%list car)");
  EXPECT_EQ(value_of("(#%list 1)", "(define (list) 0)"), "(1)");
  EXPECT_VALUE("`(1 `(,(2 ,(+ 1 2))) #(,@'(4)))", "(1 (quasiquote ((unquote (2 3)))) #(4))");
  EXPECT_VALUE("'#0=(a . #0#)", "#0=(a . #0#)");
}

TEST(HigherOrder, ShowsItsCalls) {
  EXPECT_STEP("(map + '(1 2) '(3 4))", "(list (+ 1 3) (+ 2 4))");
  EXPECT_STEP("(for-each - '(1 2))", "(begin (- 1) (for-each - '(2)))");
  EXPECT_STEP("(filter odd? '(1 2))",
              "(if (odd? 1) (cons 1 (filter odd? '(2))) (filter odd? '(2)))");
  EXPECT_STEP("(fold-left - 0 '(1 2))", "(fold-left - (- 0 1) '(2))");
  EXPECT_STEP("(foldl - 0 '(1 2))", "(foldl - (- 1 0) '(2))");
  EXPECT_STEP("(foldr - 0 '(1 2))", "(- 1 (foldr - 0 '(2)))");
  EXPECT_STEP("(sort '(2 3 1) <)", "'(1 2 3)");
  EXPECT_VALUE("(assoc 2.0 '((1 . a) (2 . b)) =)", "(2 . b)");
  EXPECT_ERROR("(map car 5)", "map expects a list, but got 5");
}

TEST(Records, AreShownAsTheirConstructorsCall) {
  const std::string point = "(define-record-type point (make-point y x) point? (x px) (y py))";
  EXPECT_STEPS(run_of("(px (make-point 1 (+ 1 1)))", point), "(px (make-point 1 2))", "2");
  EXPECT_EQ(value_of("(px 5)", point), "error: px expects a point, but got 5");
  EXPECT_EQ(value_of("(list (pet-age (pet 3)) (pet? 3))", "(struct pet (age) #:transparent)"),
            "(3 #f)");
  EXPECT_VALUE("(make-posn 1 2)", "(make-posn 1 2)");
}

TEST(Dialects, TheUsersDefinitionWins) {
  EXPECT_VALUE("(list nil true (1+ 1) (atom? 1) (first (rest '(1 2))) (build-list 2 add1))",
               "(() #t 2 #t 2 (1 2))");
  EXPECT_EQ(value_of("(list (square 2) nil (if 1 2))",
                     "(define (square x) 0) (define nil 1) (define if +)"),
            "(0 1 3)");
  EXPECT_VALUE("(let ((else #f)) (cond (else 1) (#t 2)))", "2");
  EXPECT_VALUE("(let* ((let* 1) (b 2)) (+ let* b))", "3");
}

TEST(Dialects, ALangLineSettlesWhatTheyDisagreeOn) {
  EXPECT_EQ(value_of("(list (* 3 0.1) #i0.5 (member 1 '(1)))", "#lang htdp/bsl"), "(3/10 0.5 #t)");
  EXPECT_EQ(value_of("(string-suffix? \"abc\" \"bc\")", "#lang racket"), "#t");
  EXPECT_VALUE("(list (member 1 '(1)) (string-suffix? \"abc\" \"bc\"))", "((1) #f)");
}

TEST(Dialects, ChecksWaitForTheDefinitionsAndTemplatesForTheirTurn) {
  EXPECT_EQ(value_of("(f 1)", "(check-expect (f 1) 1) (define (f x) (if (= x 1) x (... x ...)))"),
            "1");
  EXPECT_ERROR("(+ 1 (... 2))", "this template is unfinished");
  EXPECT_ERROR("(check-expect (+ 1 1) 3)", "got 2, but expected 3");
}

TEST(Errors, AreLessons) {
  EXPECT_ERROR("(error \"No such key:\" 'a \"b\")", "No such key: a \"b\"");
  EXPECT_ERROR("(error 'lookup \"no ~a here\" 5)", "lookup: no 5 here");
  EXPECT_ERROR("(lenght '())", "did you mean length?");
  EXPECT_ERROR("(let ((total 1)) totl)", "did you mean total?");
  EXPECT_ERROR("(CAR '(1))", "--fold-case");
  EXPECT_ERROR("(list ’a)", "curly quote");
  EXPECT_ERROR("(match 1 (x x))", "match is not defined: it is Racket's");
  EXPECT_ERROR("(* 1+2i 2)", "complex numbers are not supported");
}

TEST(Errors, InsideTheLibraryBlameTheUsersCall) {
  const RunPtr run = run_of("(+ 1 (find odd? 5))");
  EXPECT_EQ(run->size(), 0U);
  EXPECT_EQ(run->ending().place.offset, 5U);
  EXPECT_EQ(print_line(run->state(0)->term, run->ending().error_node), "(find odd? 5)");
}

/// One expression for each rule, in which all that is named `kN` survives the first step.
const std::vector<std::string> kSurvivors{
    "((lambda (x) (list x 'k1 x)) 'k2)",
    "(car '(k1 b))",
    "(cdr '(a k1 k2))",
    "(cons 'k1 '(k2))",
    "(append '(k1 k2) '(k3))",
    "(reverse '(k1 (k2 k3)))",
    "(list 'k1 'k2)",
    "(assq 'b '((a) (b k1)))",
    "(sort '((2 k1) (1 k2)) (lambda (a b) (< (car a) (car b))))",
    "(vector-ref #(a k1) 1)",
    "(if #t '(k1) 'b)",
    "(cond (#f 'a) ('k1 'k2) (else 'k3))",
    "(cond ('k1 => (lambda (x) 'k2)))",
    "(case 1 ((1) 'k1))",
    "(and 1 'k1 'k2)",
    "(or 'k1 2)",
    "(when 1 'k1 'k2)",
    "(unless #f 'k1)",
    "(let ((x 'k1)) (list x 'k2))",
    "(let ((x 'k1)) (lambda () (list x 'k2)))",
    "(let* ((x 'k1) (y 'k2)) (list x y))",
    "(letrec ((f 1)) (list f 'k1))",
    "(letrec* ((f 1)) 'k1)",
    "(let go ((x 'k1)) (list x 'k2))",
    "(do ((x 'k1 'k2)) ('k3 x))",
    "(begin 1 'k1 'k2)",
    "(let () (define a 1) 'k1)",
    "(local [(define a 1)] 'k1)",
    "`(k1 ,'k2 ,@'(k3))",
    "(let-values (((a b) (values 'k1 'k2))) (list b a))",
    "(let*-values (((a) 'k1) ((b) 'k2)) a)",
    "(receive (a) 'k1 (list a 'k2))",
    "(apply list 'k1 '(k2))",
    "(map list '(k1 k2))",
    "(for-each list '(k1 k2))",
    "(filter symbol? '(k1 k2))",
    "(fold cons 'k1 '(k2 k3))",
    "(call-with-values (lambda () (values 'k1 'k2)) list)",
    "(posn-x (make-posn 'k1 2))",
    "(list nil 'k1)",
};

/// The same for the step at an index, since some rules fire only once others have set the scene.
const std::vector<std::pair<std::string, std::size_t>> kLaterSurvivors{
    {"(let ((x 1)) (list (set! x 2) 'k1))", 1},
    {"(let/cc c (list 'k1 (c 'k2)))", 0},
    {"(let-syntax ((m (syntax-rules () ((_ a) a)))) (m 'k1))", 0},
    {"(call/cc (lambda (c) 'k1))", 0},
    {"(call/cc (lambda (c) (car (c '(k1)))))", 2},
    {"(dynamic-wind (lambda () 'k1) (lambda () 'k2) (lambda () 'k3))", 0},
    {"(dynamic-wind void (lambda () 'k1) (lambda () 'k2))", 2},
    {"(guard (e (e (list e 'k1))) (list 1 (raise 'k2)))", 0},
    {"(guard (e (#f 1)) 'k1)", 0},
    {"(with-exception-handler list (lambda () (list 'k1 (raise-continuable 'k2))))", 0},
    {"(with-exception-handler list (lambda () 'k1))", 0},
    {"(make-parameter 'k1 list)", 0},
    {"(parameterize ((current-input-port 1)) 'k1)", 0},
    {"(force (delay (list 'k1)))", 0},
    {"(force (delay 'k1))", 1},
    {"(stream-cdr (cons-stream 1 (list 'k1)))", 0},
    {"(eval '(list 'k1 `(k2 ,'k3)))", 0},
    {"(eval '(define k1 'k2))", 0},
    {"(eval (list car ''(k1)))", 0},
    {"#lang racket (match '(k1 k2) [(list a b) (list b a)])", 0},
    {"#lang racket (for/list ([x '(k1 k2)]) (list x 'k3))", 0},
    {"#lang racket (with-handlers ([not not]) 'k1)", 0},
    {"#lang eopl (define-datatype t t? (v (a symbol?))) (cases t (v 'k1) (v (a) (list a 'k2)))", 0},
    {"#lang plai (define-type T [v (a symbol?)]) (type-case T (v 'k1) [v (a) (list a 'k2)])", 0},
    {"#lang racket (require 2htdp/image 2htdp/universe) (big-bang 'k1 [to-draw (const "
     "empty-image)])",
     1},
    {"(amb 'k1 2)", 0},
    {"(list 'k1 (amb (amb) 2))", 1},
    {"(let ((x (amb #f 1))) (require x) 'k1)", 2},
};

std::vector<std::pair<std::string, std::size_t>> all_survivors() {
  auto all = kLaterSurvivors;
  for (const std::string& expression : kSurvivors) all.emplace_back(expression, 0);
  return all;
}

TEST(Origins, WhatSurvivesIsLinkedToItself) {
  for (const auto& [expression, index] : all_survivors()) {
    SCOPED_TRACE(expression);
    const RunPtr run = run_of(expression);
    ASSERT_LT(index, run->size());
    const Term& before = run->state(index)->term;
    const StepPtr step = run->step(index);
    const Term& after = step->after.term;
    std::set<std::string> kept;
    for (NodeId node = 0; node < after.size(); ++node) {
      if (!after[node].text.starts_with('k')) continue;
      ASSERT_NE(step->origins[node], kNoNode) << after[node].text;
      EXPECT_EQ(before[step->origins[node]].text, after[node].text);
      kept.insert(after[node].text);
    }
    EXPECT_EQ(std::ssize(kept), std::ranges::count_if(before.nodes, [](const Node& node) {
                return node.text.starts_with('k');
              }));
    for (const Link& link : links_of(before, *step)) {
      EXPECT_TRUE(before.contains(step->redex, before.at(link.from)));
      EXPECT_TRUE(after.contains(step->result, after.at(link.to)));
    }
  }
}

TEST(Origins, EveryRuleIsAmongThoseChecked) {
  std::set<std::string> checked{"", "error"};
  for (const auto& [expression, index] : all_survivors())
    checked.insert(run_of(expression)->step(index)->rule);
  for (const auto& [rule, group] : library_rules())
    EXPECT_THAT(checked, testing::Contains(std::string(rule)));
}

TEST(Origins, AFormThatOnlyOpensKeepsItsKeyword) {
  for (const char* expression : {"(force (delay (+ 1 2)))", "(parameterize () (+ 1 2))"}) {
    const RunPtr run = run_of(expression);
    EXPECT_EQ(run->step(0)->origins.at(1), 1) << expression;
  }
}

TEST(Origins, AStepThatChangesNoTextMovesNothing) {
  const RunPtr run = run_of("(call-with-values (lambda () (+ 1 2)) list)");
  EXPECT_THAT(run->step(0)->origins, testing::Not(testing::Contains(kNoNode)));
}

TEST(Origins, EqualElementsAreToldApartByWhereTheyStood) {
  const RunPtr run = run_of("(let ((x 'a)) (cadr (list x x)))");
  EXPECT_EQ(links_of(run->state(2)->term, *run->step(2)), (std::vector<Link>{{{1, 1, 1}, {1}}}));
  const RunPtr flip = run_of("(reverse '(a a))");
  EXPECT_THAT(links_of(flip->state(0)->term, *flip->step(0)),
              testing::IsSupersetOf({Link{{1, 1, 1}, {1, 0}}, Link{{1, 1, 0}, {1, 1}}}));
}

}  // namespace
}  // namespace grasp
