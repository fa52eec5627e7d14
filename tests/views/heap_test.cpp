#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include "diagrams.h"
#include "views/diagram/object_shapes.h"

namespace grasp {
namespace {

using testing::HasSubstr;

RunPtr heap_of(const std::string& expression, const std::string& file = "",
               const RunOptions& options = {}) {
  return run_of(expression, file, with_views({"heap"}, options));
}

TEST(Heap, ShowsWhatAppendShares) {
  const RunPtr run =
      heap_of("(append x y)", "(define x (list 1)) (define y (list 2)) (define z (list 3))");
  EXPECT_EQ(lines_at(*run, run->size()),
            "heap:\n  x -> #1\n  y -> #2\n  value -> #3\n  #1 = (1 . ())\n  #2 = (2 . ())\n  #3 = "
            "(1 . #2)\n");
}

TEST(Heap, HasCyclesVectorsAndRecords) {
  const RunPtr run =
      heap_of("(let ((ring (list 'a))) (set-cdr! ring ring) (point (vector 1 ring) 2))",
              "(define-record-type <point> (point x y) point? (x px) (y py))");
  EXPECT_EQ(
      lines_at(*run, run->size()),
      "heap:\n  value -> #3\n  #1 = (a . #1)\n  #2 = vector 1 #1\n  #3 = point x: #2, y: 2\n");
}

TEST(Heap, KeepsAListStillWhileItIsReversedInPlace) {
  const RunPtr run = run_of_case("reverse", with_views({"heap"}));
  const Filmed filmed(run);
  const Diagram first = filmed.diagram(1);
  ASSERT_EQ(first.obstacles.size(), 4U);
  for (std::size_t state = 1; state < run->size(); ++state) {
    const Diagram diagram = filmed.diagram(state);
    for (const Obstacle& pair : first.obstacles)
      ASSERT_EQ(diagram.shape(pair.key)->rect, pair.rect) << state;
  }
}

TEST(Heap, KeepsItsPlacesInARunThatIsTooLongToKeep) {
  const RunPtr run = heap_of("(spin (list 0) 60)",
                             "(define (spin x n) (set-car! x n) (if (= n 0) x (spin x (- n 1))))",
                             {.steps = {.max_steps = 300}});
  const Filmed filmed(run);
  const Obstacle pair = filmed.diagram(2).obstacles.at(0);
  for (const std::size_t state : {290, 207, 250, 209})
    EXPECT_EQ(filmed.diagram(state).shape(pair.key)->rect, pair.rect);
}

TEST(Heap, AConsMakesItsBoxAppearBeforeItsList) {
  const RunPtr run = heap_of("(length (cons 1 (list 2)))");
  const Filmed filmed(run);
  const Diagram before = filmed.diagram(1);
  const Diagram after = filmed.diagram(2);
  ASSERT_EQ(before.obstacles.size(), 1U);
  ASSERT_EQ(after.obstacles.size(), 2U);
  EXPECT_EQ(after.shape(before.obstacles[0].key)->rect, before.obstacles[0].rect);
  EXPECT_EQ(after.arrows.at(0).target, before.obstacles[0].key);
  EXPECT_LT(after.arrows[0].path.front().x, after.arrows[0].path.back().x);
}

TEST(Heap, AVectorsValuesAreSeenToSwap) {
  const RunPtr run =
      heap_of("(let ((v (vector 7 8 9))) (swap! v) v)",
              "(define (swap! v) (let ((t (vector-ref v 0))) (vector-set! v 0 (vector-ref v 2)) "
              "(vector-set! v 2 t)))",
              {.steps = {.primitives = {"swap!"}}});
  const Filmed filmed(run);
  const DiagramMorph morph(filmed.diagram(2), filmed.diagram(3));
  const Key vector = morph.to().obstacles.at(0).key;
  EXPECT_TRUE(morph.travels(vector.with(Key::Part::Value, 0)));
  EXPECT_FALSE(morph.travels(vector.with(Key::Part::Value, 1)));
  EXPECT_TRUE(morph.travels(vector.with(Key::Part::Value, 2)));
}

TEST(Heap, IsWholeWhereTheWholeIsSmallerThanAPart) {
  const RunPtr run =
      heap_of("(list (cons x x) (cons (list 'a 'b) (list 'a 'b)))", "(define x (list 'a 'b))");
  EXPECT_THAT(Filmed(run).words(static_cast<double>(run->size())),
              testing::Not(HasSubstr("not shown")));
}

TEST(Heap, SaysHowMuchIsLeftOut) {
  const RunPtr run = heap_of("(length (iota 500))");
  int pairs = 0;
  for (const Shape& shape : Filmed(run).diagram(1).shapes) {
    if (shape.key.owner == Key::Owner::Object && shape.key.part == Key::Part::Body) ++pairs;
    if (shape.key.part == Key::Part::Note) pairs += std::stoi(shape.text);
  }
  EXPECT_EQ(pairs, 500);
}

TEST(Heap, TakesItsDataOverFromTheStoreButNotTheNumbers) {
  const std::string file = "(define count 0) (define items (list 1))";
  Filmed filmed(heap_of("(begin (set! count 41) (set-car! items 2) 'done)", file));
  const std::string words = filmed.words(4);
  EXPECT_THAT(words, HasSubstr("store count 41"));
  EXPECT_EQ(words.find("items", words.find("store")), std::string::npos) << words;
}

TEST(Heap, TakesNoRoomInARunWithNoData) {
  const Filmed filmed(run_of_case("fact", with_views({"heap"})));
  EXPECT_TRUE(workspaces_of(filmed.film).at(0)->diagram_pane().empty());
}

}  // namespace
}  // namespace grasp
