#include <fmt/format.h>
#include <fmt/ranges.h>
#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include "support/graphics_backend.h"
#include "support/scheme.h"
#include "syntax/drawing.h"
#include "trace/phrasing.h"

namespace grasp {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;
using testing::IsEmpty;

const std::string kInsert = R"(
(define (insert x t)
  (cond ((null? t) (list x '() '()))
        ((< x (car t)) (list (car t) (insert x (cadr t)) (caddr t)))
        (else (list (car t) (cadr t) (insert x (caddr t)))))))";

RunPtr filmed(const std::string& expression, const std::string& file, const std::string& companion,
              const RunOptions& options = {}) {
  Program program = program_of(expression, file);
  if (!companion.empty()) program.companion = decode_source("with.scm", companion);
  return record_runs(program, options, fail_on_warning).back();
}

/// Such as `Tree[1 _ 2]`.
std::string outline_of(const Drawing& drawing) {
  constexpr std::string_view kForms[] = {"_",    "",      "…",    "Image", "Lines",
                                         "Tree", "Cells", "Grid", "Card "};
  std::vector<std::string> parts;
  for (const Drawing& part : drawing.parts)
    parts.push_back((part.name.empty() ? "" : part.name + ":") + outline_of(part));
  const std::string head = std::string(kForms[static_cast<int>(drawing.form)]) + drawing.text;
  return parts.empty() ? head : fmt::format("{}[{}]", head, fmt::join(parts, " "));
}

/// What the run's value is drawn as.
std::string last_drawing(const Run& run) {
  const Term& term = run.state(run.size())->term;
  const DrawingPtr& drawing = term[term.unquoted(0)].drawing;
  return drawing ? outline_of(*drawing) : "text";
}

std::string builtin(std::string_view name, const std::string& expression,
                    const std::string& file = "") {
  RunOptions options;
  add_builtin_drawing(name, options.pictures.draw);
  return last_drawing(*filmed(expression, file, "", options));
}

std::string own(const std::string& companion, const std::string& expression,
                const std::string& file = "") {
  return last_drawing(*filmed(expression, file, companion));
}

std::vector<std::string> warnings_of(const Run& run) {
  std::vector<std::string> causes;
  for (const auto& [place, cause] : run.warnings()) causes.push_back(cause);
  return causes;
}

TEST(Builtin, TreesOfLists) {
  EXPECT_EQ(builtin("trees", "'(2 (1 () ()) ())"), "Tree[2 Tree[1 _ _] _]");
  EXPECT_EQ(builtin("trees", "'(+ 1 (* 2 x))"), "Tree[+ 1 Tree[* 2 x]]");
  EXPECT_EQ(builtin("trees", "'(1 (2 3) 4)"), "Tree[_ 1 Tree[_ 2 3] 4]");
  EXPECT_EQ(builtin("trees", "'(1 2 3)"), "text");
  EXPECT_EQ(builtin("trees", "'((1 . 2) (3))"), "text");
  EXPECT_EQ(builtin("trees", "'#0=(1 #0#)"), "text");
}

TEST(Builtin, TreesOfRecordsShowEveryField) {
  const std::string kinds =
      "#lang htdp/isl\n(define-struct node [key left right]) (define-struct dir [name subs])"
      "(define-struct add [a b]) (define-struct mul [a b])";
  EXPECT_EQ(builtin("trees", "(make-node 2 #false (make-node 3 #false #false))", kinds),
            "Tree[Lines[2] _ Tree[Lines[3] _ _]]");
  EXPECT_EQ(builtin("trees", "(make-dir 'a (list (make-dir 'b '()) (make-dir 'c '())))", kinds),
            "Tree[Lines[a] Tree[Lines[b] _] Tree[Lines[c] _]]");
  EXPECT_EQ(builtin("trees", "(make-add (make-mul 1 2) 3)", kinds),
            "Tree[Lines[add] Tree[Lines[mul] 1 2] 3]");
  EXPECT_EQ(builtin("trees", "(make-node 1 (make-posn 1 2) 3)", kinds), "text");
  EXPECT_EQ(builtin("trees", "(make-node 1 #false (make-node 2 #true '()))", kinds),
            "Tree[Lines[1 #false] Tree[Lines[2 #true] _]]");
  EXPECT_EQ(builtin("trees", "(make-node 1 (make-none) (make-node 2 (make-none) (make-none)))",
                    kinds + "(define-struct none [])"),
            "Tree[Lines[1] _ Tree[Lines[2] _ _]]");
  // A leaf is still a tree once it has been selected.
  EXPECT_EQ(builtin("trees", "(node-left (make-node 2 (make-node 1 #false #false) #false))", kinds),
            "Tree[Lines[1] _ _]");
}

TEST(Builtin, CellsAndCards) {
  EXPECT_EQ(builtin("cells", "'(1 \"a\" b)"), "Cells[1 \"a\" b]");
  EXPECT_EQ(builtin("cells", "'#(#(1 2) #(3 4))"), "Grid[Cells[1 2] Cells[3 4]]");
  EXPECT_EQ(builtin("cells", "'((1 2) (3))"), "text");
  EXPECT_THAT(builtin("cells", "(make-vector 16 (make-vector 16 0))"),
              testing::AllOf(HasSubstr("Grid"), testing::Not(HasSubstr("…"))));
  EXPECT_EQ(builtin("cells", "(make-vector 17 (vector 0))"), "text");
  EXPECT_THAT(last_drawing(*filmed("'((0 1) (1 0))", "", "",
                                   {.pictures = {.draw = {.trees = true, .cells = true}}})),
              HasSubstr("Grid"));
  EXPECT_EQ(builtin("cells", "(iota 100)"), "Cells[0 1 2 3 4 5 6 7 8 9 10 11 … 97 98 99]");
  EXPECT_EQ(builtin("cards", "(make-posn 1 (make-posn 2 3))"),
            "Card posn[x:1 y:Card posn[x:2 y:3]]");
}

TEST(Builtin, AutoDrawsOnlyWhatIsClearer) {
  for (const char* plain : {"'(1 2 3)", "'((a 1) (b 2))", "'(1 (2 3))", "(make-posn 1 2)",
                            "'(+ 1 2)", "(list 1 (list 2 (iota 20)))"})
    EXPECT_EQ(builtin("auto", plain), "text") << plain;
  EXPECT_EQ(builtin("auto", "'(2 () ())"), "Tree[2 _ _]");
  EXPECT_EQ(builtin("auto", "(vector 1 2)"), "Cells[1 2]");
  EXPECT_EQ(builtin("auto", "(cons 1 '())", "#lang htdp/bsl"), "Cells[1]");
}

/// Each drawing within the run's value.
std::vector<std::string> drawings_in(std::string_view name, const std::string& expression,
                                     const std::string& file = "") {
  RunOptions options;
  add_builtin_drawing(name, options.pictures.draw);
  const RunPtr run = filmed(expression, file, "", options);
  const StatePtr last = run->state(run->size());
  std::vector<std::string> all;
  for (const Node& node : last->term.nodes) {
    if (node.drawing) all.push_back(outline_of(*node.drawing));
  }
  return all;
}

TEST(Builtin, TheItemsOfOneListAreShownAlike) {
  const std::string roads =
      "'((ash (birch elm)) (birch (elm fir)) (cedar (birch dale)) (dale ()) (elm (cedar fir))"
      "  (fir (dale oak)) (oak ()))";
  for (const std::string language : {"", "#lang htdp/isl+"}) {
    EXPECT_THAT(drawings_in("auto", roads, language), IsEmpty());
    EXPECT_THAT(drawings_in("auto", "(assq 'dale " + roads + ")", language), IsEmpty());
    EXPECT_THAT(drawings_in("auto", "'((ash (a b c d e f) (g h i j k l)) (oak () ()))", language),
                IsEmpty());
  }
  EXPECT_THAT(drawings_in("auto", "(vector '(ash (a) (b c)) '(oak () ()))"), IsEmpty());
  EXPECT_THAT(drawings_in("cells", "'((1 2) (3 (4)))"), IsEmpty());
  EXPECT_THAT(drawings_in("cells", "'((1 2) () (3))"), ElementsAre("Cells[1 2]", "Cells[3]"));
  EXPECT_THAT(drawings_in("auto", "'((1 () ()) (2 () ()))"),
              ElementsAre("Tree[1 _ _]", "Tree[2 _ _]"));
  EXPECT_THAT(drawings_in("auto", "(list (list 1) (list 2 3))", "#lang htdp/bsl"),
              ElementsAre("Cells[1]", "Cells[2 3]"));
}

TEST(Builtin, ALargeTreeLosesItsDeepestLevels) {
  const std::string drawn = builtin(
      "trees", "(full 8)", "(define (full n) (fold (lambda (i t) (list i t t)) '() (iota n)))");
  EXPECT_THAT(drawn, testing::StartsWith("Tree[7 Tree[6 Tree[5 Tree[4 … …]"));
}

TEST(Drawing, ShowsWhatItsProcedureGives) {
  const std::string tree = "(Drawing pair? (lambda (t) (Tree (car t) (cadr t) (caddr t))))";
  EXPECT_EQ(own(tree, "(insert 1 '(2 () ()))", kInsert), "Tree[2 Tree[1 _ _] _]");
  EXPECT_EQ(own("(Drawing number? (lambda (n) (Grid `((#f ,n) (\"Q\" \"\")))))", "7"),
            "Grid[Cells[_ 7] Cells[Q _]]");
  EXPECT_EQ(own("(require 2htdp/image) (Drawing number? (lambda (n) (square n 'solid 'red)))",
                "(square 3)", "(define (square x) (* x x))"),
            "Image");
  EXPECT_EQ(own("(Drawing pair? (lambda (p) #f)) (Drawing pair? (lambda (p) (Cells 1))) (Drawing "
                "pair? (lambda (p) (Cells 2)))",
                "'(a)"),
            "Cells[1]");
  EXPECT_EQ(own("", "(Tree 1 2 (Cells 3))"), "Tree[1 2 Cells[3]]");
  EXPECT_EQ(own("", "'(a)", "(Drawing pair? (lambda (p) (apply Cells p)))"), "Cells[a]");
}

TEST(Drawing, WinsOverTheBuiltin) {
  EXPECT_EQ(last_drawing(*filmed("'(2 () ())", "", "(Drawing pair? (lambda (p) (Cells 'mine)))",
                                 {.pictures = {.draw = {.trees = true}}})),
            "Cells[mine]");
}

TEST(Drawing, TheProgramsOwnNamesWin) {
  EXPECT_EQ(
      value_of("(Drawing (Tree 1) 2)", "(define (Drawing a b) (list a b)) (define (Tree x) (- x))"),
      "(-1 2)");
}

/// A part that has a node has that node's text.
void expect_parts_at_their_nodes(const Drawing& drawing, const Term& term, NodeId root,
                                 int& found) {
  if (drawing.node > 0 &&
      (drawing.form == Drawing::Form::Text || drawing.form == Drawing::Form::Tree)) {
    const bool is_tree = drawing.form == Drawing::Form::Tree;
    EXPECT_EQ(term[root + drawing.node + (is_tree ? 1 : 0)].text,
              is_tree ? drawing.parts[0].text : drawing.text);
    ++found;
  }
  for (const Drawing& part : drawing.parts) expect_parts_at_their_nodes(part, term, root, found);
}

TEST(Drawing, PartsKeepTheirNodesThoughItsProcedureRecurses) {
  for (const char* procedure : {"(lambda (t) (apply Tree t))",
                                "(lambda (t) (let draw ((t t)) (and (pair? t) (Tree (car t) (draw "
                                "(cadr t)) (draw (caddr t))))))"}) {
    const RunPtr run =
        filmed("'(2 (2 () ()) (3 () (4 () ())))", "", fmt::format("(Drawing pair? {})", procedure));
    const Term& term = run->state(0)->term;
    int found = 0;
    expect_parts_at_their_nodes(*term[2].drawing, term, 2, found);
    EXPECT_EQ(found, 7) << procedure;
  }
}

/// All that a run shows as text.
std::string transcript_of(const Run& run) {
  std::string text;
  for (std::size_t i = 0; i < run.size(); ++i) {
    const StepPtr step = run.step(i);
    text += fmt::format("{}|{}|{}|{}\n", print_line(step->after.term), plain_text(step->caption),
                        step->output, fmt::join(step->origins, " "));
  }
  return text + run.ending().text;
}

TEST(Drawing, ChangesNothingInTheRun) {
  const std::string file =
      "(define count 0) (define data (list 1 2)) (define lazy (delay (display 9)))"
      "(define in (open-input-string \"abc\")) (define (key x) x)"
      "(define (go x) (display (random 100)) (force lazy) (list count (key x) (read-char in) "
      "(random 100)))";
  const std::string plain = transcript_of(*filmed("(go data)", file, ""));
  for (const auto& [deed, warns] : std::vector<std::pair<std::string, bool>>{
           {"(display 1) (random 5)", false},
           {"(let ((v (vector 1))) (vector-set! v 0 2))", false},
           {"(set! count 1)", true},
           {"(set-car! p 0)", true},
           {"(force lazy)", true},
           {"(read-char in)", true},
           {"(guard (e (#t 1)) (set-cdr! p '()))", true},
           {"(eval '(define count 5) (interaction-environment))", true}}) {
    const RunPtr run = filmed(
        "(go data)", file,
        fmt::format("(define (key x) 0) (define x_1 0) (Drawing pair? (lambda (p) {} (Cells 1)))",
                    deed));
    EXPECT_EQ(transcript_of(*run), plain) << deed;
    EXPECT_EQ(run->warnings().size(), warns ? 1 : 0) << deed;
  }
}

TEST(Drawing, FollowsAMutation) {
  EXPECT_EQ(own("(Drawing vector? (lambda (v) (Cells (vector-ref v 0))))",
                "(let ((v (vector 1))) (vector-set! v 0 2) v)"),
            "Cells[2]");
}

TEST(Drawing, OneThatFailsWarnsOnceAndLeavesText) {
  for (const auto& [procedure, cause] : std::vector<std::pair<std::string, std::string>>{
           {"(lambda (t) (car '()))", "car expects a pair"},
           {"length", "and not a Tree, Cells, a Grid or an image"},
           {"Grid", "Grid expects a list of rows"},
           {"(lambda (t) (Grid (make-vector 9999 (make-vector 9999 1))))", "at most 16 each way"},
           {"missing", "missing is not defined"},
           {"(lambda (t) (let loop () (loop)))", "runs out of fuel"}}) {
    const RunPtr run =
        filmed("(insert 1 '(2 () ()))", kInsert, fmt::format("(Drawing pair? {})", procedure));
    EXPECT_THAT(warnings_of(*run), ElementsAre(HasSubstr(cause)));
    EXPECT_EQ(last_drawing(*run), "text");
  }
}

TEST(Drawing, OneWithoutEndIsCutShort) {
  EXPECT_THAT(own("(Drawing pair? (lambda (p) (Tree 1 (cons 1 p) (cons 2 p))))", "'(a)"),
              HasSubstr("…"));
  EXPECT_THAT(own("", "big", "(define big (fold (lambda (i t) (Tree i t t)) 0 (iota 9)))"),
              HasSubstr("…"));
}

TEST(Drawing, TakesNoneOfTheProgramsFuel) {
  Program program = program_of("(length '(1))", "", {.fuel = 50});
  program.companion = decode_source(
      "with.scm", "(Drawing pair? (lambda (p) (Cells (apply + (map - (iota 500))))))");
  const RunPtr run = record_runs(program, {}, fail_on_warning).back();
  EXPECT_EQ(run->ending().text, "1");
  EXPECT_THAT(warnings_of(*run), IsEmpty());
}

TEST(Drawing, IsInCaptionsAndViews) {
  const RunPtr run = filmed(
      "(insert 1 '(2 () ()))", kInsert, "",
      {.pictures = {.views = {.calls = true, .environments = true}, .draw = {.trees = true}}});
  EXPECT_EQ(outline_of(*run->step(0)->caption.back().drawings.at(0)), "Tree[2 _ _]");
  EXPECT_EQ(outline_of(*run->call_log().calls[0].arguments[1].drawing), "Tree[2 _ _]");
  EXPECT_EQ(outline_of(*run->state(1)->snapshot->frame(1)->bindings[1].content.drawing),
            "Tree[2 _ _]");
}

const std::string kPainters = "#lang sicp\n(#%require sicp-pict)";

TEST(Painters, AreDrawnAsWhatTheyPaint) {
  const std::string file = kPainters + R"(
    (define (my-beside a b)
      (let ((left (transform-painter a (make-vect 0 0) (make-vect 0.5 0) (make-vect 0 1)))
            (right (transform-painter b (make-vect 0.5 0) (make-vect 1 0) (make-vect 0.5 1))))
        (lambda (frame) (left frame) (right frame)))))";
  EXPECT_EQ(own("", "(my-beside wave rogers)", file), "Image");
  EXPECT_EQ(own("", "(lambda (x) (+ x 1))", file), "text");
  EXPECT_STEPS(run_of("(flip-vert (rotate90 wave))", file), "(flip-vert #<painter>)", "#<painter>");
  EXPECT_EQ(value_of("(equal? (paint (my-beside wave rogers)) (paint (beside wave rogers)))", file),
            "#t");
}

TEST(Painters, GoWhereTheBookSays) {
  const auto pixels = [](const std::string& painter) {
    return value_of(
        "(map color-red (image->color-list (paint " + painter + " #:width 2 #:height 2)))",
        "#lang racket\n(require 2htdp/image sicp-pict)"
        "(define quarters (below (beside (number->painter 3) (number->painter 4)) (beside "
        "(number->painter 1) (number->painter 2))))");
  };
  EXPECT_EQ(pixels("quarters"), "(1 2 3 4)");
  EXPECT_EQ(pixels("(flip-horiz quarters)"), "(2 1 4 3)");
  EXPECT_EQ(pixels("(flip-vert quarters)"), "(3 4 1 2)");
  EXPECT_EQ(pixels("(rotate90 quarters)"), "(2 4 1 3)");
  EXPECT_EQ(pixels("(rotate180 quarters)"), "(4 3 2 1)");
  EXPECT_EQ(pixels("(rotate270 quarters)"), "(3 1 4 2)");
  EXPECT_EQ(pixels("(superpose black quarters)"), "(1 2 3 4)");
}

const std::string kWorld =
    "#lang htdp/isl+\n(require 2htdp/image 2htdp/universe) (define (show w) (square 9 'solid "
    "'red))";

TEST(Worlds, EachEventIsAStepWithItsScene) {
  const RunPtr run = run_of(
      "(big-bang (+ 1 1) [on-tick add1] [to-draw show] [stop-when negative?] [on-key (lambda (w k) "
      "(if (key=? k \" \") (- w) w))])",
      kWorld, {}, {.keys = {{1, "space"}}});
  EXPECT_THAT(steps_of(*run),
              ElementsAre(HasSubstr("(big-bang 2 [on-tick"), "(big-bang 2 #<image 9×9>)",
                          "(big-bang 3 #<image 9×9>)", "(big-bang -3 #<image 9×9>)", "-3"));
  EXPECT_EQ(plain_text(run->step(2)->caption), "Tick 1");
  EXPECT_EQ(plain_text(run->step(3)->caption), "The key \" \" is pressed");
  EXPECT_THAT(run->step(2)->origins, ElementsAre(0, 1, 2, 3));
}

TEST(Worlds, StopWhenTheyShould) {
  const auto last = [](const std::string& clauses, const Settings& settings = {}) {
    return value_of("(big-bang 0 [to-draw show] " + clauses + ")", kWorld, settings);
  };
  EXPECT_EQ(last("[on-tick add1]"), "100");
  EXPECT_EQ(last("[on-tick add1]", {.ticks = 7}), "7");
  EXPECT_EQ(last("[on-tick add1 1/28 5]"), "5");
  EXPECT_EQ(last("[on-tick add1] [stop-when (lambda (w) (= w 600))]"), "600");
  EXPECT_EQ(last("[on-tick (lambda (w) (stop-with 4))]"), "4");
  EXPECT_EQ(last("[on-key (lambda (w k) (add1 w))]", {.keys = {{0, "a"}, {50, "left"}}}), "2");
  EXPECT_EQ(last("[on-tick add1] [on-key (lambda (w k) (- w))]", {.keys = {{200, "a"}}}), "-200");
  EXPECT_THAT(last("[on-tock add1]"), HasSubstr("no clause on-tock"));
  EXPECT_THAT(last("[on-tick add1] [check-with zero?]"), HasSubstr("fails its check-with"));
  EXPECT_THAT(last("", {.keys = {{0, "lfet"}}}), HasSubstr("\"lfet\", which is no key"));
  EXPECT_THAT(value_of("(big-bang 0 [to-draw add1])", kWorld), HasSubstr("must give an image"));
}

}  // namespace
}  // namespace grasp
