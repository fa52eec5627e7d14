#include "syntax/spelling/atoms.h"

#include <gtest/gtest.h>

#include "syntax/decoding/decode.h"
#include "syntax/reading/reader.h"
#include "syntax/unicode.h"

namespace grasp {
namespace {

using AtomRow = std::pair<const char*, const char*>;

TEST(Atoms, GiveTheirContents) {
  EXPECT_EQ(to_utf8(string_content("\"a\\t\\x3bb;\\u00e9\\ \n  \\\"\"")), "a\tλé\"");
  EXPECT_EQ(symbol_content(R"(|a\|\x20;b|)"), "a| b");
  EXPECT_EQ(character_content("#\\x"), U'x');
  EXPECT_EQ(character_content("#\\x3BB"), U'λ');
  EXPECT_EQ(character_content("#\\Newline"), U'\n');
  EXPECT_TRUE(boolean_content("#True"));
  EXPECT_FALSE(boolean_content("#false"));
}

TEST(Atoms, TakeTheEscapesAndNamesOfOtherSchemes) {
  const AtomRow strings[] = {{R"("\x41bc")", "Abc"},     {R"("\x41 ;")", "A ;"},
                             {R"("\1012")", "A2"},       {R"("\u3bb!")", "λ!"},
                             {R"("\U01F600ab")", "😀ab"}, {R"("\U0001F600")", "😀"},
                             {R"("\(\'\ \.")", "(' ."}};
  for (const auto& [spelling, content] : strings) {
    EXPECT_EQ(to_utf8(string_content(spelling)), content);
  }
  const std::pair<const char*, char32_t> characters[] = {
      {"#\\altmode", 0x1B}, {"#\\U+41", 'A'}, {"#\\101", 'A'}, {"#\\nl", '\n'}};
  for (const auto& [spelling, c] : characters) EXPECT_EQ(character_content(spelling), c);
}

TEST(Atoms, BarANameThatTheReaderWouldChange) {
  for (const std::string name : {"e\u0301", "a\u200bb", "#!r6rs"}) {
    EXPECT_EQ(spell_symbol(name), '|' + name + '|');
  }
}

TEST(Atoms, AreSpelledAsWriteDoes) {
  EXPECT_EQ(spell_string(U"λ|\"\\\n\x1b"), R"("λ|\"\\\n\x1b;")");
  const std::pair<char32_t, const char*> characters[] = {
      {'a', "a"}, {' ', "space"}, {0, "null"}, {'\f', "xc"}, {0xA0, "xa0"}, {U'阶', "阶"}};
  for (const auto& [c, name] : characters) EXPECT_EQ(spell_character(c), std::string("#\\") + name);
  const AtomRow symbols[] = {{"1+", "1+"},   {"#:k", "#:k"},   {"", "||"},
                             {".", "|.|"},   {"1", "|1|"},     {"+i", "|+i|"},
                             {"#t", "|#t|"}, {"a b", "|a b|"}, {"#!fold-case", "|#!fold-case|"}};
  for (const auto& [name, spelling] : symbols) EXPECT_EQ(spell_symbol(name), spelling);
}

TEST(Atoms, ReadBack) {
  for (char32_t c = 0; c < 0x400; ++c) {
    const std::u32string text{c, 'a', c};
    const std::string list =
        '(' + spell_character(c) + ' ' + spell_string(text) + spell_symbol(to_utf8(text)) + ')';
    const Term term = read_all(decode_source("t.scm", list)).at(0);
    ASSERT_EQ(term.size(), 4) << list;
    EXPECT_EQ(character_content(term[1].text), c) << list;
    EXPECT_EQ(string_content(term[2].text), text) << list;
    EXPECT_EQ(symbol_content(term[3].text), to_utf8(text)) << list;
  }
}

TEST(Atoms, NearMissesAreNotNumbers) {
  for (const char* text : {"", "+", ".", "-.", "i", "1i", "e1", "1e+", "1/2/3", "1/2.0", "1..",
                           "1@", "inf.0", "#x", "#x1.5", "#o8", "#e#e1", "#x#x1", "1+2"}) {
    EXPECT_FALSE(is_number_spelling(text)) << text;
  }
}

TEST(Atoms, MarksNameTheirKeywords) {
  const AtomRow rows[] = {
      {"'", "quote"}, {",", "unquote"}, {",@", "unquote-splicing"}, {"#0=", ""}};
  for (const auto& [mark, keyword] : rows) EXPECT_EQ(keyword_of_mark(mark), keyword);
}

}  // namespace
}  // namespace grasp
