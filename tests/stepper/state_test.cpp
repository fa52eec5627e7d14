#include "support/scheme.h"
#include "trace/links.h"

namespace grasp {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;
using testing::IsEmpty;

std::vector<std::string> entries(const State& state) {
  std::vector<std::string> lines;
  for (const Store::Entry& entry : state.store.entries)
    lines.push_back(entry.name + " = " + entry.content.text);
  return lines;
}

const std::string kCounter = "(define (counter n) (lambda () (set! n (+ n 1)) n))";

TEST(Assignment, AnAssignedVariableGetsACell) {
  const RunPtr run = run_of("((counter 5))", kCounter);
  EXPECT_STEPS(run, "((lambda () (set! n_1 (+ n_1 1)) n_1))", "(begin (set! n_1 (+ n_1 1)) n_1)",
               "(begin (set! n_1 (+ 5 1)) n_1)", "(begin (set! n_1 6) n_1)", "(begin (void) n_1)",
               "n_1", "6");
  EXPECT_THAT(entries(*run->state(4)), ElementsAre("n_1 = 5"));
  EXPECT_THAT(entries(*run->state(5)), ElementsAre("n_1 = 6"));
  EXPECT_THAT(entries(*run->state(7)), IsEmpty());
  const std::uint64_t cell = run->state(1)->store.entries.at(0).id;
  const Flight read = run->step(2)->flights.at(0);
  const Flight write = run->step(4)->flights.at(0);
  EXPECT_EQ(read.from, (Anchor{Anchor::Site::Store, cell}));
  EXPECT_EQ(run->state(3)->term[read.to.node()].text, "5");
  EXPECT_EQ(run->state(4)->term[write.from.node()].text, "6");
  EXPECT_EQ(write.to, (Anchor{Anchor::Site::Store, cell}));
}

TEST(Assignment, ACellStaysWhileADefinitionHoldsIt) {
  const RunPtr run =
      run_of("(+ (a) (b))", kCounter + "(define a (counter 0)) (define b (counter 10))");
  EXPECT_THAT(entries(*run->state(run->size())), ElementsAre("n_1 = 1", "n_2 = 11"));
}

TEST(Assignment, APureProgramHasNoStoreEvenBesideAnImpureOne) {
  const RunPtr run = run_of("((lambda (n) (list n)) 1)", kCounter);
  for (std::size_t i = 0; i <= run->size(); ++i) EXPECT_TRUE(run->state(i)->store.empty());
}

TEST(Assignment, UnreachableCyclesAreFreed) {
  const std::string churn =
      "(define (churn n) (let ((x (list 1))) (set-cdr! x x) (set! n (- n 1)) (if (= n 0) 'done "
      "(churn n))))";
  EXPECT_EQ(value_of("(churn 200000)", churn, {.limits = {.max_memory = 4U << 20U}}), "done");
}

TEST(Mutation, APairIsDrawnBeforeItsArrowMoves) {
  const RunPtr run = run_of("(let ((x (list 1 2))) (set-cdr! (cdr x) x) x)");
  EXPECT_TRUE(run->state(2)->store.empty());
  const Store& before = run->state(3)->store;
  const Store& after = run->state(4)->store;
  ASSERT_EQ(before.pairs.size(), 2U);
  const auto second = [](const Store& store) {
    return *std::ranges::find(store.pairs, "2",
                              [](const HeapObject& pair) { return pair.fields[0].content.text; });
  };
  EXPECT_EQ(second(before).fields[1].content.text, "()");
  EXPECT_NE(second(after).fields[1].content.target, 0U);
  EXPECT_EQ(steps_of(*run).back(), "'#0=(1 2 . #0#)");
}

TEST(Mutation, CyclesHangNothing) {
  const std::string rings = "(define (ring . items) (set-cdr! (last-pair items) items) items)";
  EXPECT_EQ(value_of("(equal? (ring 1 2) (ring 1 2 1 2))", rings), "#t");
  for (const char* knot : {"(ring car cdr)", "(let ((b (box 0))) (set-box! b b) b)",
                           "(let ((v (vector 0))) (vector-set! v 0 (lambda () v)) v)",
                           "(letrec ((s (cons-stream 1 s))) (stream-cdr s))",
                           "(let ((x (list 1 car))) (set-car! (cdr x) (cdr x)) (cons car x))"}) {
    EXPECT_EQ(run_of(knot, rings)->ending().outcome, Ending::Outcome::Value) << knot;
  }
}

TEST(Mutation, OfEveryKindOfData) {
  EXPECT_VALUE(
      "(let ((s (make-string 2 #\\a)) (v (vector 1 2 3))) (string-set! s 1 #\\λ) (vector-copy! v 1 "
      "v 0 2) (list s v))",
      "(\"aλ\" #(1 1 2))");
  EXPECT_EQ(value_of("(let ((p (make 1))) (set-x! p 2) (x p))",
                     "(define-record-type p (make x) p? (x x set-x!))"),
            "2");
  EXPECT_EQ(value_of("(list (fluid-let ((n 2)) (get)) (get))", "(define n 1) (define (get) n)"),
            "(2 1)");
  EXPECT_ERROR("(vector-set! (vector) 0 0)", "vector-set!");
  EXPECT_ERROR("(set! nope 1)", "nope is not defined");
}

TEST(Output, IsRecordedStepByStep) {
  const RunPtr run = run_of("(for-each write '(\"a\" b))", "(display \"unseen\")");
  EXPECT_EQ(run->step(1)->output, "\"a\"");
  EXPECT_EQ(run->step(1)->flights.at(0).to.site, Anchor::Site::Console);
  EXPECT_EQ(run->state(run->size())->console, "\"a\"b");
  EXPECT_VALUE("(with-output-to-string (lambda () (display '(\"a\" #\\b)) (newline)))",
               "\"(a b)\\n\"");
  EXPECT_VALUE(
      "(let ((p (open-input-string \"(a 1) λx\"))) (list (read p) (read-char p) (read-line p) "
      "(read p)))",
      "((a 1) #\\space \"λx\" #<eof>)");
}

TEST(Promises, OpenOnce) {
  const RunPtr run = run_of("(let ((p (delay (+ 1 2)))) (list (force p) (force p)))");
  EXPECT_STEPS(run, "(list (force (delay (+ 1 2))) (force (delay (+ 1 2))))",
               "(list (force (+ 1 2)) (force (delay (+ 1 2))))",
               "(list (force 3) (force (delay (+ 1 2))))", "(list 3 (force (make-promise 3)))",
               "(list 3 3)", "'(3 3)");
  EXPECT_EQ(std::ranges::count(run->state(1)->term.nodes, Role::Promise, &Node::role), 2);
  EXPECT_EQ(value_of("(force (down 100000))",
                     "(define (down n) (delay-force (if (= n 0) (delay 0) (down (- n 1)))))",
                     {.limits = {.max_memory = 4U << 20U}}),
            "0");
  EXPECT_EQ(
      value_of("(stream->list (stream-map + ones ones) 2)", "(define ones (cons-stream 1 ones))"),
      "(2 2)");
}

TEST(Macros, AnExpansionIsAStepThatKeepsItsParts) {
  const RunPtr run = run_of(
      "(let ((t 5)) (either #f t))",
      "(define-syntax either (syntax-rules () ((_) #f) ((_ a b) (let ((t a)) (if t t b)))))");
  EXPECT_STEPS(run, "(either #f 5)", "(let ((t #f)) (if t t 5))", "(if #f #f 5)", "5");
  const StepPtr step = run->step(1);
  EXPECT_THAT(links_of(run->state(1)->term, *step),
              testing::IsSupersetOf({Link{{1}, {1, 0, 1}}, Link{{2}, {2, 3}}}));
  EXPECT_EQ(print_line(*step->panel.definition, step->panel.focus),
            "((_ a b) (let ((t a)) (if t t b)))");
  EXPECT_STEPS(run_of("(let ((x 1)) (with x 2 x))",
                      "(define-syntax-rule (with v e body) (let ((v e)) body))"),
               "(with x 2 x)", "(let ((x 2)) x)", "2");
}

TEST(Macros, PatternsAndHygiene) {
  const auto with = [](const std::string& rules, const std::string& use) {
    return value_of(use, "(define-syntax m (syntax-rules " + rules + "))");
  };
  EXPECT_EQ(with("() ((_ (a b ...) ... z) '((b ... a) ... z))", "(m (1 2 3) (4) 5)"),
            "((2 3 1) (4) 5)");
  EXPECT_EQ(with("() ((_ #(a ...) . b) '(a ... (... ...) . b))", "(m #(1 2) 3)"), "(1 2 ... 3)");
  EXPECT_EQ(with("::: () ((_ (a :::) :::) '(a ::: ::: ...))", "(m (1 2) (3))"), "(1 2 3 ...)");
  EXPECT_EQ(with("(in) ((_ in) 'literal) ((_ x) 'other)", "(list (m in) (let ((in 1)) (m in)))"),
            "(literal other)");
  EXPECT_EQ(with("() ((_ x) (if x 1 2))", "(let ((if list)) (m #f))"), "2");
  EXPECT_EQ(with("() ((_ x) (begin (define t 1) (define x t)))",
                 "(let () (define t 2) (m y) (list t y))"),
            "(2 1)");
  EXPECT_EQ(with("() ((_ x) x)", "(m)"), "error: no rule of m matches this use");
  EXPECT_VALUE("(let ((x 1)) (let-syntax ((get (syntax-rules () ((_) x)))) (let ((x 2)) (get))))",
               "1");
  EXPECT_STEPS(
      run_of("(+ (m 1) (m 2))", "(define-syntax-rule (m x) (- x))", {.steps = {.skip = {"macro"}}}),
      "(+ -1 (- 2))", "(+ -1 -2)", "-3");
}

std::string expansion_by(const std::string& rule, const std::string& use) {
  return value_of(use, "(define-syntax-rule " + rule + ")");
}

TEST(Macros, EachVariableRepeatsAtItsOwnDepth) {
  EXPECT_EQ(expansion_by("(m (a ...) (b ...)) '((a b ...) ...)", "(m (x y) (1 2 3))"),
            "((x 1 2 3) (y 1 2 3))");
  EXPECT_EQ(expansion_by("(m a ...) '((a a ...) ...)", "(m 1 2)"), "((1 1 2) (2 1 2))");
  EXPECT_EQ(expansion_by("(m (a b ...) ...) '((a b) ... ...)", "(m (x 1 2) (y 3))"),
            "((x 1) (x 2) (y 3))");
  EXPECT_THAT(expansion_by("(m a ...) '((a ...) ...)", "(m 1)"), HasSubstr("nothing that repeats"));
}

TEST(Macros, TemplatesKeepBytevectorsAndTheNamesOfStructures) {
  EXPECT_EQ(expansion_by("(m) #u8(1)", "(m)"), "#u8(1)");
  EXPECT_EQ(expansion_by("(m x) (let () (struct s (a)) (s-a (s x)))", "(let ((s-a 1)) (m s-a))"),
            "1");
}

TEST(Macros, AShadowedEllipsisIsAVariable) {
  EXPECT_VALUE("(let ((... 0)) (let-syntax ((m (syntax-rules () ((_ a ...) (- a ...))))) (m 5 3)))",
               "2");
  EXPECT_ERROR("(let ((... 0)) (let-syntax ((m (syntax-rules () ((_ a ...) 1)))) (m 5)))",
               "no rule");
}

TEST(Macros, ALetSyntaxThatEndsInADefinitionDefinesForTheScopeAround) {
  const std::string defines =
      "(let-syntax ((two (syntax-rules () ((_) 2)))) (define a 1) (define b (two))";
  EXPECT_EQ(value_of("(list a b)", defines + ")"), "(1 2)");
  EXPECT_VALUE("(let () " + defines + ") (list a b))", "(1 2)");
  EXPECT_VALUE("(let ((b 0)) " + defines + " a) b)", "0");
}

TEST(Macros, DefinitionsInABeginStayInViewUntilTheyAreLifted) {
  EXPECT_STEPS(run_of("(let () (begin (define a 1) (define b (- a))) b)"),
               "(let () (begin (define a 1) (define b (- 1))) b)",
               "(let () (begin (define a 1) (define b -1)) b)", "b_1", "-1");
  EXPECT_EQ(expansion_by("(m x) (begin (define t x) (* t t))", "(let () (m 3))"), "9");
}

TEST(Macros, SubstitutionIntoAUseAvoidsCapture) {
  const std::string macros =
      "(define-syntax-rule (with v body) (let ((v 1)) body)) (define-syntax-rule (same x) x)"
      "(define-syntax-rule (def v e) (define v e))";
  const auto substituted = [&](const std::string& body) {
    return steps_of(*run_of("(let ((f car)) " + body + ")", macros, {.steps = {.max_steps = 1}}))
        .at(0);
  };
  EXPECT_EQ(substituted("(with car (list car f))"), "(with car_1 (list car_1 car))");
  EXPECT_EQ(substituted("(same (lambda (car) (f car)))"), "(same (lambda (car_1) (car car_1)))");
  EXPECT_EQ(substituted("(same (cons f (lambda (car) car)))"),
            "(same (cons car (lambda (car) car)))");
  EXPECT_EQ(substituted("(def car f) car"), "(let () (def car_1 car) car_1)");
}

TEST(Macros, AVariableThatALocalMacroBringsAndAssignsGetsACell) {
  EXPECT_THAT(steps_of(*run_of(
                  "(let-syntax ((m (syntax-rules () ((_) (let ((n 0)) (set! n 1) n))))) (m))")),
              testing::Contains("(begin (set! n_1 1) n_1)"));
}

TEST(Macros, ThatRunAwayAreStopped) {
  EXPECT_THAT(expansion_by("(m x) (m (x x))", "(m 1)"), HasSubstr("expansion has grown past"));
  for (const std::string body : {"(m)", "(let ((x 1)) (m))", "(let () (define x 1) (m) (m))",
                                 "(let-syntax () (m) (define x 1))"}) {
    EXPECT_THAT(value_of("(m)", "(define-syntax-rule (m) " + body + ")", {.fuel = 50'000}),
                HasSubstr("raise --fuel"))
        << body;
  }
}

TEST(Continuations, ThatReturnToALetrecSetAllItsVariablesAnew) {
  const std::string rest = " ((a 1) (b (call/cc list))) (set! a (+ a 1)) (if b ((car b) #f) a))";
  EXPECT_VALUE("(letrec" + rest, "2");
  EXPECT_VALUE("(letrec*" + rest, "3");
}

TEST(Control, EvalLooksIntoQuotationsAndKeepsTheirIdentity) {
  EXPECT_VALUE("(eval '(let-syntax ((q (syntax-rules () ((_ a ...) '(a ... 0))))) (q 1 2)))",
               "(1 2 0)");
  EXPECT_STEP("(eval (list 'length (list 'quote (list car))))", "(length (list car))");
  EXPECT_VALUE("(eval '(let ((x 1)) `#(,x '(,x))))", "#(1 (quote (1)))");
  EXPECT_VALUE("(map (lambda (x) (eq? x (eval `',x))) (list (list 1) (circular-list 1)))",
               "(#t #t)");
}

TEST(Tables, KeepOneValueForEachKey) {
  const std::string table =
      "(define t (make-equal-hash-table)) (hash-table-set! t '(a) 0) (hash-set! t (list 'a) 1)"
      "(hash-table-update! t 'b - (lambda () 2)) (hash-table-update!/default t 'c - 3)"
      "(hash-table-delete! t 'c) (hash-table-delete! t 'd)";
  EXPECT_EQ(
      value_of("(list (hash-table->alist t) (hash-ref t 'c) (hash-table-ref t 'b + -))", table),
      "((((a) . 1) (b . -2)) #f 2)");
  EXPECT_EQ(value_of("(hash-table-ref t 'c)", table), "error: the table has no such key: c");
  EXPECT_VALUE("(let ((t (make-1d-table))) (1d-table/put! t (list 1) 1) (1d-table/get t '(1) 0))",
               "0");
  EXPECT_EQ(value_of("(hash-ref (make-hash '((a . 1))) 'b (lambda () 2))", "#lang racket"), "2");
}

TEST(Continuations, AreBoxesWithAHoleAndCanBeReentered) {
  EXPECT_STEPS(run_of("(+ 1 (call/cc (lambda (k) (* 10 (k 2)))))"),
               "(+ 1 ((lambda (k) (* 10 (k 2))) (continuation (+ 1 □))))",
               "(+ 1 (* 10 ((continuation (+ 1 □)) 2)))", "(+ 1 2)", "3");
  EXPECT_VALUE(
      "(let ((n 0) (again #f)) (call/cc (lambda (k) (set! again k))) (set! n (+ n 1)) (if (< n 3) "
      "(again 0) n))",
      "3");
  EXPECT_VALUE(R"((let ((log '()) (back #f))
    (define (note x) (lambda () (set! log (cons x log))))
    (dynamic-wind (note 'in) (lambda () (dynamic-wind (note 'a) (lambda () (call/cc (lambda (k) (set! back k)))) (note 'b))) (note 'out))
    (if (< (length log) 5) (back 0) (reverse log))))",
               "(in a b out in a b out)");
}

TEST(Exceptions, AreCaughtByTheInnermostHandler) {
  EXPECT_VALUE("(guard (e ((symbol? e) e)) (guard (e ((string? e) 1)) (raise 'x)))", "x");
  EXPECT_VALUE("(guard (e (#t (error-object-message e))) (car 1))",
               "\"car expects a pair, but got 1\"");
  EXPECT_VALUE("(guard (e (#t (error-object-irritants e))) 1 (error \"no\" 2 3))", "(2 3)");
  EXPECT_VALUE(
      "(with-exception-handler (lambda (e) (* e 2)) (lambda () (+ 1 (raise-continuable 5))))",
      "11");
  EXPECT_VALUE(
      "(let ((x 0)) (guard (e (#t x)) (dynamic-wind list (lambda () (raise 1)) (lambda () (set! x "
      "9)))))",
      "9");
  EXPECT_ERROR("(with-exception-handler list (lambda () (raise 1)))", "the handler returned");
  EXPECT_VALUE("(guard (e (#t 'outer)) (with-exception-handler list (lambda () (raise 1))))",
               "outer");
  EXPECT_ERROR("(raise 'oops)", "nothing catches the raised oops");
  EXPECT_EQ(value_of("(guard (e (#t 0)) (expt 9 (expt 9 12)))").substr(0, 6), "error:");
}

TEST(Control, ABodyIsNotRegroupedBehindAnotherStep) {
  EXPECT_STEPS(run_of("(+ (- 1) (guard (e) 2 3))", "", {.steps = {.max_steps = 2}}),
               "(+ -1 (guard (e) 2 3))", "(+ -1 (guard (e) (begin 2 3)))");
  EXPECT_STEP("(+ (- 1) (parameterize () 2 3))", "(+ -1 (parameterize () 2 3))");
}

TEST(Control, ParametersAndEval) {
  EXPECT_EQ(value_of("(list (p) (parameterize ((p 2)) (get)) (p))",
                     "(define p (make-parameter 1 -)) (define (get) (p))"),
            "(-1 -2 -1)");
  EXPECT_EQ(value_of("(let ((x 2)) (eval '(* x 3) system-global-environment))", "(define x 5)"),
            "15");
}

TEST(Amb, AFailureRewindsToTheLastChoiceAndUndoesAssignments) {
  const RunPtr run = run_of("(let ((x (amb 1 2))) (require (even? x)) x)");
  EXPECT_THAT(entries(*run->state(1)), ElementsAre("choice 1 = (amb 2)"));
  EXPECT_EQ(print_line(run->state(4)->term), "(let ((x (amb 2))) (require (even? x)) x)");
  EXPECT_EQ(run->ending().text, "2");
  EXPECT_VALUE(
      "(let ((n 0) (all 0)) (let ((x (amb 1 2 3))) (set! n (+ n 1)) (permanent-set! all (+ all 1)) "
      "(require (= x 3)) (list n all)))",
      "(1 3)");
  EXPECT_ERROR("(require (= (amb 1 2) 3))", "every choice has failed");
}

}  // namespace
}  // namespace grasp
