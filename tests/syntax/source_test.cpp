#include "syntax/source.h"

#include <gtest/gtest.h>

#include "syntax/decoding/decode.h"
#include "syntax/unicode.h"

namespace grasp {
namespace {

/// The diagnostic for the place of the `@` in `text`, or for its end.
std::string diagnose(const std::string& text) {
  const auto offset = static_cast<std::uint32_t>(std::min(text.find('@'), text.size()));
  return format_diagnostic({decode_source("t.scm", text), offset}, "error", "why");
}

TEST(Diagnostic, PutsTheCaretUnderThePlace) {
  const std::pair<const char*, const char*> rows[] = {
      {"@", "t.scm:1:1: error: why\n@\n^\n"},
      {"a\nb @ c\nd", "t.scm:2:3: error: why\nb @ c\n  ^\n"},
      {"a\t@\tb", "t.scm:1:3: error: why\na       @       b\n        ^\n"},
      {"阶乘 @", "t.scm:1:4: error: why\n阶乘 @\n     ^\n"},
      {"\x1b@", "t.scm:1:2: error: why\n\\x1b;@\n     ^\n"},
      {"a\n", "t.scm:2:1: error: why\n\n^\n"},
  };
  for (const auto& [text, expected] : rows) EXPECT_EQ(diagnose(text), expected);
}

TEST(Diagnostic, CutsALongLineToAWindow) {
  EXPECT_EQ(diagnose(std::string(999, 'a') + '@' + std::string(999, 'b')),
            "t.scm:1:1000: error: why\n..." + std::string(80, 'a') + '@' + std::string(39, 'b') +
                "...\n" + std::string(83, ' ') + "^\n");
}

TEST(Diagnostic, NamesTheProgramWhenThereIsNoPlace) {
  EXPECT_EQ(format_diagnostic({}, "warning", "a\nb"), "grasp-render: warning: a\\nb\n");
}

TEST(Unicode, ConvertsMeasuresAndEscapes) {
  EXPECT_EQ(to_utf32("aλ😀\xff"), U"aλ😀\uFFFD");
  EXPECT_EQ(to_utf8(U"aλ😀\xD800"), "aλ😀\uFFFD");
  EXPECT_EQ(display_width("λ阶e\u0301"), 4);
  EXPECT_EQ(escape_controls("λ\t\x7f\u009b\xff"), "λ\\t\\x7f;\\x9b;\\xff;");
}

}  // namespace
}  // namespace grasp
