#include "layout/fitter.h"

#include <cmath>
#include <map>
#include <set>

#include "paint/text_painter.h"
#include "support/scheme.h"

namespace grasp {
namespace {

class Fitting : public testing::Test {
 protected:
  /// The first state of an expression, with its first redex in focus.
  Layout fit(const std::string& text, double width, double rows, Fitter::Options options = {}) {
    const RunPtr run = run_of(text, "(define (f . all) 0)", {.steps = {.max_steps = 1}});
    const Term& term = run->state(0)->term;
    const Fitter fitter(term, focus_on_redex(term, run->size() > 0 ? run->step(0)->redex : 0),
                        measurer, options);
    return typeset(term, fitter.fit({width, rows * spacing::kRow}), measurer).layout;
  }

  /// The words of each row, with a bar between rows.
  static std::string rows_of(const Layout& layout) {
    std::map<std::pair<double, double>, std::string> words;
    for (const LayoutItem& item : layout.items) {
      if (!item.is_box()) words[{item.rect.y, item.rect.x}] = item.text;
    }
    std::string text;
    for (double y = 0; const auto& [place, word] : words) {
      text += text.empty() || text.ends_with('\'') ? "" : place.first > y ? " | " : " ";
      text += word;
      y = place.first;
    }
    return text;
  }

  std::string rows(const std::string& text, double width = 200, double most = 50) {
    return rows_of(fit(text, width, most));
  }

  TextPainter measurer;
};

TEST_F(Fitting, KeepsTheBreaksThatShowStructure) {
  EXPECT_EQ(rows("(if (< 1 2)\n    3 ; why\n    4)"), "if < 1 2 | 3 ; why | 4");
  EXPECT_EQ(rows("(+ (f (- 600 1) 10)\n   (f (- 600 2) 10))"), "+ f - 600 1 10 | f - 600 2 10");
}

TEST_F(Fitting, DropsTheBreaksThatWereMadeForOtherOperands) {
  EXPECT_EQ(rows("(- 11\n   5)"), "- 11 5");
  EXPECT_EQ(rows("(f (- 11\n      5)\n   '(10 5 2))"), "f - 11 5 '10 5 2");
}

TEST_F(Fitting, LiteralIndentKeepsEveryBreakAndItsColumn) {
  const Layout layout = fit("(- 11\n      5)", 100, 10, {Fidelity::Literal});
  EXPECT_EQ(rows_of(layout), "- 11 | 5");
  EXPECT_EQ(layout.rects[3].x - layout.rects[1].x, 6);
}

TEST_F(Fitting, BreaksForTheShapeOfTheRoom) {
  const std::string call = "(f (f 1000 2000) (f 3000 4000) (f 5000 6000))";
  EXPECT_EQ(rows(call), "f f 1000 2000 f 3000 4000 f 5000 6000");
  EXPECT_EQ(rows(call, 20), "f f 1000 2000 | f 3000 4000 | f 5000 6000");
}

TEST_F(Fitting, NeverSplitsAName) {
  EXPECT_THAT(rows("(f 'coefficient-sequence-of-terms)", 20),
              testing::Not(testing::ContainsRegex("[a-z-] \\| [a-z-]")));
}

TEST_F(Fitting, AShortLastOperandFollowsATallOneAndIsNotLeftAlone) {
  EXPECT_EQ(rows("(f (if (< 1 2)\n       3\n       4)\n   11)"), "f if < 1 2 | 3 | 4 11");
}

TEST_F(Fitting, AListKeepsTheBreaksThatItHad) {
  const Term term = run_of("(list (+ 1000 2000) (+ 3000 4000) (+ 5000 6000))")->state(0)->term;
  const Fitter fitter(term, {.whole = {0}}, measurer, {});
  const Typeset narrow = typeset(term, fitter.fit({24, 50}), measurer);
  const Size wide{100, 50};
  const LayoutSpec again = fitter.fit(wide, fitter.best_size_option(wide), {narrow.breaks});
  EXPECT_EQ(typeset(term, again, measurer).layout.rects, narrow.layout.rects);
  EXPECT_NE(typeset(term, fitter.fit(wide), measurer).layout.rects, narrow.layout.rects);
}

TEST_F(Fitting, FoldsClausesThenWaitingOperandsAndNeverTheRedex) {
  const std::string term =
      "(+ (cond ((< 100 200) (f 111 222))\n"
      "         ((> 100 200) (f 333333 444444)))\n"
      "   (f 555555 666666 777777 888888))";
  EXPECT_THAT(rows(term), testing::Not(testing::HasSubstr("…")));
  EXPECT_EQ(rows(term, 36, 3),
            "+ cond < 100 200 f 111 222 | > 100 200 … | f 555555 666666 777777 888888");
  EXPECT_THAT(rows(term, 30, 3),
              testing::AllOf(testing::HasSubstr("< 100 200"), testing::EndsWith("f …")));
}

TEST_F(Fitting, OfEqualValuesTheOneInTheRedexStays) {
  EXPECT_EQ(rows("(f '(1111 2222 3333 4444) (car '(1111 2222 3333 4444)))", 45, 1),
            "f '1111 … car '1111 2222 3333 4444");
}

TEST_F(Fitting, DeepNestingNeitherDriftsNorPilesUpEdges) {
  std::string term = "(+ 1 2)";
  for (int i = 0; i < 12; ++i) term = "(cons 'word " + term + ")";
  const Layout layout = fit(term, 50, 20);
  EXPECT_LE(layout.size.width, 50);
  EXPECT_THAT(rows_of(layout), testing::Not(testing::HasSubstr("…")));
  std::set<double> edges;
  for (const LayoutItem& item : fit(term, 200, 1).items) {
    if (item.is_box()) edges.insert(std::round(item.rect.right() * 100));
  }
  EXPECT_EQ(edges.size(), 4U);
}

TEST_F(Fitting, DataIsDrawnUnlikeCodeAndTheEmptyListAsText) {
  const Layout layout = fit("(f '(1 (2)) '())", 100, 1);
  std::vector<std::pair<LayoutItem::Kind, int>> boxes;
  for (const LayoutItem& item : layout.items) {
    if (item.is_box()) boxes.emplace_back(item.kind, item.nesting);
  }
  using enum LayoutItem::Kind;
  EXPECT_EQ(boxes, (std::vector<std::pair<LayoutItem::Kind, int>>{
                       {RoundBox, 0}, {DataBox, 0}, {DataBox, 1}}));
  EXPECT_EQ(rows_of(layout), "f '1 2 '()");
}

TEST_F(Fitting, ALongDecimalIsCutUnlessItWouldLookLikeAnother) {
  const auto cut = [&](const std::string& text) {
    return rows_of(fit(text, 200, 1, {.cuts_decimals = true}));
  };
  EXPECT_EQ(cut("(f 1.7142857142857142 0.00012345678912345 1.2345678912345e-7 12345678901234)"),
            "f 1.714285… 0.0001234567… 1.234567…e-7 12345678901234");
  EXPECT_EQ(cut("(- 1.7320508100147274 1.7320508075688772)"),
            "- 1.7320508100147274 1.7320508075688772");
}

TEST_F(Fitting, EveryItemLiesInsideItsListAtAnyWidth) {
  const RunPtr run = run_of("(turn! '(a b c))",
                            "(define (turn! items)\n (let walk ((ahead items) (behind '()))\n  (if "
                            "(null? ahead) ; done\n behind\n (let ((next (cdr ahead)))\n (set-cdr! "
                            "ahead behind)\n (walk next ahead)))))");
  const Term& term = run->state(1)->term;
  const Fitter fitter(term, {.whole = {0}}, measurer, {});
  for (int width = 8; width < 90; ++width) {
    const Layout layout = typeset(term, fitter.fit({1.0 * width, 30}), measurer).layout;
    for (NodeId node = 1; node < term.size(); ++node) {
      const Rect& list = layout.rects[term[node].parent];
      ASSERT_TRUE(layout.folded[node] || list.grown(1e-6, 1e-6).contains(layout.rects[node]))
          << width;
    }
  }
}

}  // namespace
}  // namespace grasp
