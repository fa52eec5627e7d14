#include <gtest/gtest.h>

#include "paint/text_painter.h"
#include "syntax/decoding/decode.h"
#include "syntax/reading/reader.h"
#include "views/parts/boxes.h"

namespace grasp {
namespace {

Term term_of(const std::string& text) { return read_all(decode_source("test", text)).at(0); }

/// The lines of a drawing that hold text.
std::string drawn(const std::string& text, const LayoutOptions& options = {}) {
  TextPainter painter;
  const Layout layout = lay_out(term_of(text), painter, options);
  draw_poses(painter, still(layout), builtin_themes()[0].second);
  std::istringstream all(painter.str());
  std::string lines;
  for (std::string line; std::getline(all, line);) {
    if (line.find_first_not_of("│╭╮╰╯ ") != std::string::npos) lines += line + "\n";
  }
  return lines;
}

TEST(Layout, ALineStaysUnderWhatItWasUnder) {
  EXPECT_EQ(drawn("(a (if b\n       c))"),
            "│ a │ if b │ │\n"
            "│   │    c │ │\n");
}

TEST(Layout, TabsStopEveryEightColumns) {
  EXPECT_EQ(drawn("(abcdef g\n\th)"),
            "│ abcdef g │\n"
            "│        h │\n");
}

TEST(Layout, CommentsAreDrawn) {
  EXPECT_EQ(drawn("(a ; b\n #;c #|d|#)"),
            "│ a ; b     │\n"
            "│ #;c #|d|# │\n");
}

TEST(Layout, WideCharactersTakeTwoCells) {
  EXPECT_EQ(drawn("(阶乘\n abcd)"),
            "│ 阶乘 │\n"
            "│ abcd │\n");
}

TEST(Layout, DataWrapsUnderItsFirstElementAndCodeUnderItsFirstOperand) {
  EXPECT_EQ(drawn("(10 20 30 40)", {.width = 10}),
            "│ 10 20 │\n"
            "│ 30 40 │\n");
  EXPECT_EQ(drawn("(f aaaa bbbb cccc dddd)", {.width = 17}),
            "│ f aaaa bbbb │\n"
            "│   cccc dddd │\n");
}

TEST(Layout, ALongAtomWraps) {
  EXPECT_EQ(drawn("123456789012", {.width = 5}), "12345\n67890\n12\n");
}

TEST(Layout, NestingAddsNoHeight) {
  const TextPainter ruler;
  EXPECT_EQ(lay_out(term_of("(a (b (c)))"), ruler).size.height,
            lay_out(term_of("a"), ruler).size.height);
}

}  // namespace
}  // namespace grasp
