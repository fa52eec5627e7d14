#include "layout/plain.h"

#include <gtest/gtest.h>

#include <cmath>
#include <sstream>

#include "paint/text_painter.h"
#include "syntax/decoding/decode.h"
#include "syntax/reading/reader.h"
#include "views/parts/boxes.h"

namespace grasp {
namespace {

Term term_of(const std::string& text) { return read_all(decode_source("test", text)).at(0); }

/// The lines of a drawing that hold text.
std::string drawn(const std::string& text, double width = HUGE_VAL) {
  TextPainter painter;
  const Layout layout = plain_layout(term_of(text), painter, Indent::Aligned, width);
  draw_items(painter, still(layout), {{}, painter});
  std::istringstream all(painter.str());
  std::string lines;
  for (std::string line; std::getline(all, line);) {
    if (line.find_first_not_of("│╭╮╰╯ ") != std::string::npos) lines += line + "\n";
  }
  return lines;
}

TEST(PlainLayout, ALineStaysUnderWhatItWasUnder) {
  EXPECT_EQ(drawn("(a (if b\n       c))"),
            "│ a │ if b │ │\n"
            "│   │    c │ │\n");
}

TEST(PlainLayout, TabsStopEveryEightColumns) {
  EXPECT_EQ(drawn("(abcdef g\n\th)"),
            "│ abcdef g │\n"
            "│        h │\n");
}

TEST(PlainLayout, CommentsAreDrawn) {
  EXPECT_EQ(drawn("(a ; b\n #;c #|d|#)"),
            "│ a ; b     │\n"
            "│ #;c #|d|# │\n");
}

TEST(PlainLayout, WideCharactersTakeTwoCells) {
  EXPECT_EQ(drawn("(阶乘\n abcd)"),
            "│ 阶乘 │\n"
            "│ abcd │\n");
}

TEST(PlainLayout, DataWrapsUnderItsFirstElementAndCodeUnderItsFirstOperand) {
  EXPECT_EQ(drawn("(10 20 30 40)", 10),
            "│ 10 20 │\n"
            "│ 30 40 │\n");
  EXPECT_EQ(drawn("(f aaaa bbbb cccc dddd)", 17),
            "│ f aaaa bbbb │\n"
            "│   cccc dddd │\n");
}

TEST(PlainLayout, ALongAtomWraps) { EXPECT_EQ(drawn("123456789012", 5), "12345\n67890\n12\n"); }

TEST(PlainLayout, NestingAddsNoHeight) {
  const TextPainter measurer;
  EXPECT_EQ(plain_layout(term_of("(a (b (c)))"), measurer, Indent::Aligned).size.height,
            plain_layout(term_of("a"), measurer, Indent::Aligned).size.height);
}

}  // namespace
}  // namespace grasp
