#include "syntax/reading/reader.h"

#include <gmock/gmock.h>

#include "syntax/decoding/decode.h"
#include "syntax/printer.h"
#include "syntax/reading/foreign.h"
#include "syntax/reading/language.h"

namespace grasp {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;
using Row = std::pair<const char*, const char*>;

std::vector<Term> read(std::string_view text, const ReadOptions& options = {}) {
  return read_all(decode_source("t.scm", text), options);
}

Term term_of(std::string_view text) { return read(text).at(0); }

std::string lines_of(std::string_view text, const ReadOptions& options = {}) {
  std::string out;
  for (const Term& term : read(text, options)) out += (out.empty() ? "" : " / ") + print_line(term);
  return out;
}

/// `offset: cause`.
std::string error_of(std::string_view text, const ReadOptions& options = {}) {
  try {
    read(text, options);
  } catch (const SourceError& error) {
    return std::to_string(error.place().offset) + ": " + error.what();
  }
  return "no error";
}

TEST(Term, KnowsWhetherItsNodesAreInPreorder) {
  const Term term = term_of("(a (b c) 'd)");
  EXPECT_TRUE(term.is_preorder());
  for (std::size_t node = 0; node < term.nodes.size(); ++node) {
    for (const int change : {-1, 1}) {
      Term wrong_size = term;
      wrong_size.nodes[node].size += change;
      EXPECT_FALSE(wrong_size.is_preorder()) << node;
      Term wrong_parent = term;
      wrong_parent.nodes[node].parent += change;
      EXPECT_FALSE(wrong_parent.is_preorder()) << node;
    }
  }
}

TEST(Reader, ClassifiesAtoms) {
  const std::pair<Kind, const char*> rows[] = {
      {Kind::Symbol, "1+ -1+ + - ... a.b .a label: #:key #%car #!default λ 阶乘 f' |a b| || 1/ 1e"},
      {Kind::Number, "0 -5 1/2 1. .5 1E-3 #xFF #e#b10 #b#i10 +inf.0 -nan.0 1+2i -i 1@2 +inf.0i"},
      {Kind::Boolean, "#t #f #true #false #T"},
      {Kind::Character, R"(#\a #\( #\; #\space #\SPACE #\x #\x41 #\λ #\\ #\")"},
      {Kind::String, R"x("" "a;b)" "\"\\\n\x41;")x"},
  };
  for (const auto& [kind, text] : rows) {
    std::string spellings;
    for (const Term& term : read(text)) {
      EXPECT_EQ(term[0].kind, kind) << term[0].text;
      spellings += (spellings.empty() ? "" : " ") + term[0].text;
    }
    EXPECT_EQ(spellings, text);
  }
}

TEST(Reader, ReadsWhatPrintLineShows) {
  const Row rows[] = {
      {"; nothing\n#;(a)", ""},
      {"a ; b\n#| c #| d |# |# e", "a / e"},
      {"( a\n  [b{c}]\"d\"e . f )", "(a [b {c}] \"d\" e . f)"},
      {"#( 1 #U8( 2 ) () )", "#(1 #u8(2) ())"},
      {"' ` ( , a ,@ b , @c)", "'`(,a ,@b , @c)"},
      {"#0=(a . #0#)", "#0=(a . #0#)"},
      {"#;#;a b c (d #;'e . #;f g #;h)", "c / (d . g)"},
      {"'#;a b", "'b"},
      {"A #!fold-case (ÄB |C| #\\D) #!no-fold-case E", "A / (äb |C| #\\D) / E"},
      {"#!/usr/bin/env guile\na\u00a0b\fc", "a / b / c"},
      {"(\"a\r\nb\\x41;\\\\\n\" \"c\\\n   d\" #\\\n)", R"(("a\nb\x41;\\\n" "cd" #\newline))"},
  };
  for (const auto& [text, expected] : rows) EXPECT_EQ(lines_of(text), expected);
  EXPECT_EQ(lines_of("(CAR X)", {.fold_case = true}), "(car x)");
}

TEST(Reader, PointsAtTheCauseOfAnError) {
  const Row rows[] = {
      {"a (b (c)", "2: unclosed parenthesis"},
      {"(a [b", "3: unclosed bracket"},
      {"(a \"b)", "3: unclosed string"},
      {"\"b\\", "0: unclosed string"},
      {"a |b", "2: unclosed |symbol|"},
      {"a #| #| |#", "2: unclosed block comment"},
      {"(a))", "3: unexpected ')'"},
      {"(a]", "2: mismatched ']': expected ')'"},
      {".", "0: misplaced dot"},
      {"(. a)", "1: misplaced dot"},
      {"(a .)", "3: misplaced dot"},
      {"(a . b c)", "3: misplaced dot"},
      {"(a . b . c)", "7: misplaced dot"},
      {"#(a . b)", "4: misplaced dot"},
      {"(a ')", "3: expected a datum after '"},
      {"(a #;)", "3: expected a datum after #;"},
      {"a `", "2: expected a datum after `"},
      {R"("a\q")", R"(2: bad escape '\q')"},
      {R"("\xg")", "1: bad escape"},
      {R"("\xD800;")", "1: bad escape"},
      {R"(a #\spac)", R"(2: unknown character '#\spac')"},
      {"#\\", "0: expected a character"},
      {"#b12", "0: unknown syntax '#b12'"},
      {"#0=a #0#", "5: undefined datum label"},
      {"(#;#0=(#0#) #0#)", "12: undefined datum label"},
      {"#u8(1 a)", "6: a bytevector holds only numbers"},
      {"a\x01", "1: unexpected control character U+0001"},
  };
  for (const auto& [text, expected] : rows) {
    EXPECT_THAT(error_of(text), testing::StartsWith(expected)) << text;
  }
}

TEST(Reader, BlamesALookAlikeInTheFormThatFails) {
  const Row rows[] = {
      {"(display “a; b”)", "curly quote “ on line 1"},
      {"(f)\n(display \"a”)", "curly quote ” on line 2"},
      {"(display \"a”)\n(display \"b\")", "curly quote ” on line 1"},
      {"(begin\n (display “:)”)\n (f))", "curly quote “ on line 2"},
      {"(a . ‘(b))", "curly quote ‘ on line 1 is the likely cause: retype it as '"},
      {"(display \x93no. #1\x94)", "curly quote “"},
      {"(+ 1 2）", "full-width parenthesis"},
  };
  for (const auto& [text, hint] : rows) EXPECT_THAT(error_of(text), HasSubstr(hint)) << text;
  for (const char* text : {"(f ‘a)\n(g", "(g))\n(f ‘a)", "(f \"“a”\" ; it’s\n"}) {
    EXPECT_THAT(error_of(text), testing::Not(HasSubstr("curly"))) << text;
    EXPECT_NE(error_of(text), "no error") << text;
  }
  EXPECT_EQ(lines_of("(f ‘a “b”)"), "(f ‘a “b”)");
}

TEST(Reader, SeesThroughWhatCannotBeSeen) {
  const Term clean = term_of("(défine (한 x) ; é a\n  #\\é 12 #t . y)");
  for (const char* text : {
           "(défine (한 x) ; é a\r\n  #\\é 12 #t . y)\r\n\x1a",
           "\f(défine\f(한\fx) ; é a\f\r\f  #\\é \f12 #t . y)\f",
           "(défine\u00a0(한\u3000x)\u2009;\u00a0é a\n\u202f\u2003#\\é 12 #t . y)",
           "(\u200bdé\u00adfine \ufeff(한 x\u200b) ; é\u200b a\n  #\\é\u200b 1\u20602 #t\ufeff "
           ".\u200b y)",
           "(de\u0301fine (\u1112\u1161\u11ab x) ; e\u0301 a\n  #\\e\u0301 12 #t . y)",
       }) {
    ASSERT_EQ(read(text).size(), 1U) << text;
    const Term term = term_of(text);
    ASSERT_EQ(term.size(), clean.size()) << text;
    for (NodeId id = 0; id < term.size(); ++id) {
      EXPECT_EQ(term[id].kind, clean[id].kind) << id << text;
      EXPECT_EQ(term[id].text, clean[id].text) << id << text;
      EXPECT_EQ(term[id].spacing, clean[id].spacing) << id << text;
    }
  }
}

TEST(Reader, LeavesDataAsWritten) {
  const char* text = "(\"e\u0301\u00a0\u200b\f\" #\\\u00a0 #\\\u200b #\\\u212b |e\u0301| a\u200cb)";
  EXPECT_EQ(lines_of(text), text);
}

TEST(Reader, SkipsAndNamesTheLanguage) {
  const Row rows[] = {
      {"", ""},
      {"; #lang racket\n", ""},
      {"#lang racket ", "racket"},
      {";; 1.12\n#| a |#\n#lang planet neil/sicp ; b\n", "planet neil/sicp"},
      {"#lang\u00a0htdp/isl+\r\n", "htdp/isl+"},
      {"#lang s-exp \"mine.rkt\"\n", "s-exp \"mine.rkt\""},
      {"#!r6rs\n", "r6rs"},
      {"#!/usr/bin/env racket\n#!racket/base\n", "racket/base"},
      {"#!/bin/sh\nexec guile -s $0\n!#\n", ""},
      {";; a\n#reader(lib \"htdp-beginner-abbr-reader.ss\" \"lang\")((modname |a b|) "
       "(read-case-sensitive #t) (htdp-settings #(#t none ())))\n",
       "htdp/bsl+"},
  };
  for (const auto& [head, language] : rows) {
    const std::string text = std::string(head) + "(F #!default)";
    EXPECT_EQ(lines_of(text), "(F #!default)") << head;
    EXPECT_EQ(language_of(*decode_source("t.scm", text)), language);
  }
  EXPECT_EQ(language_of(*decode_source("t.scm", "#lang pollen\n#what")), "pollen");
  EXPECT_EQ(lines_of("#reader(lib \"a\")((modname a) (read-case-sensitive #f)) (F)"), "(f)");
  EXPECT_THAT(error_of("#reader(lib \"a\") (f)"), HasSubstr("unknown syntax '#reader'"));
  EXPECT_THAT(error_of("#lang\n(f)"), HasSubstr("unknown syntax '#lang'"));
}

TEST(Reader, KeepsAForeignLiteralAsOneSymbol) {
  for (const std::string text :
       {R"x(#px"\\d+\")")x", R"(#rx#"A")", R"(#"a b")", R"x(#hash((a . ")") (#\) . [1])))x",
        "#s(p 1)", "#&7", "#&(1 2)", "#<procedure:list->string>", "#[compound-procedure 12 f]"}) {
    const Term term = read("(f " + text + " x)", {.fold_case = true}).at(0);
    ASSERT_EQ(term.size(), 4) << text;
    EXPECT_EQ(term[2].kind, Kind::Symbol);
    EXPECT_EQ(term[2].text, text);
    EXPECT_NE(foreign_literal_name(text), "");
  }
  EXPECT_EQ(foreign_literal_name("#:hash"), "");
  EXPECT_THAT(error_of("#hash((a . 1)"), HasSubstr("unknown syntax '#hash'"));
}

TEST(Reader, LimitsNestingButNotLength) {
  const ReadOptions two{.max_nesting = 2};
  EXPECT_EQ(error_of("((a) 'b #;c (d) 'e) '(f)", two), "no error");
  for (const char* text : {"(((a)))", "('(a))", "'''a", "#;#;#;a b c"}) {
    EXPECT_THAT(error_of(text, two), HasSubstr("--max-nesting")) << text;
  }
}

TEST(Reader, NeedsNoStackForDeepTerms) {
  const std::string text = std::string(200'000, '(') + std::string(200'000, ')');
  const Term term = read(text, {.max_nesting = 200'000}).at(0);
  EXPECT_TRUE(print_line(term) == text);
  EXPECT_TRUE(print_source(term) == text);
}

TEST(Reader, MeasuresSpacingInCells) {
  const Term term = term_of("\n (阶乘  a\n\n\tb\tc)");
  const Spacing expected[] = {{1, 1, 0}, {2, 0, 0}, {8, 2, 0}, {8, 1, 2}, {16, 7, 0}};
  for (NodeId id = 0; id < 5; ++id) EXPECT_EQ(term[id].spacing, expected[id]) << id;
  EXPECT_EQ(term[2].offset, 11U);
}

TEST(Reader, KeepsCommentsInsideLists) {
  const Row rows[] = {
      {"(a ;\tb\n)", ";    b"},
      {"(a #| b\n      c\n d |#)", "#| b\n   c\nd |#"},
      {"(a #;(b ; c\n\td))", "#;(b ; c\n     d)"},
      {"(a #;#;b c)", "#;#;b c"},
  };
  for (const auto& [text, expected] : rows) {
    const Term term = term_of(text);
    ASSERT_EQ(term.size(), 3) << text;
    EXPECT_EQ(term[2].kind, Kind::Comment);
    EXPECT_EQ(term[2].text, expected);
  }
}

TEST(Reader, MovesACommentOutOfAPrefixedNode) {
  EXPECT_EQ(print_source(term_of("(a '; b\n c)")), "(a ; b\n   'c)");
  EXPECT_EQ(print_source(term_of("(a '`#;'b #|c|# d)")), "(a #;'b #|c|# '`d)");
  EXPECT_EQ(term_of("'; b\n c").size(), 3);
}

TEST(Reader, ReadsOneDatumAtATime) {
  const SourcePtr source = decode_source("t.scm", "a (b) ; c");
  std::size_t offset = 0;
  EXPECT_EQ(print_line(read_one(source, offset).value()), "a");
  EXPECT_EQ(offset, 1U);
  EXPECT_EQ(read_one(source, offset).value()[0].spacing.column, 2);
  EXPECT_FALSE(read_one(source, offset));
}

TEST(Printer, GivesBackTheSource) {
  for (const char* text : {
           "(define (f x) ; why\n\n  [g   'x\n     ,@(h) . y])",
           "  ( a(b)\"c\"d #|e|#f |g|h ' i)",
           "(λ #| a\n\n      b |# \"c\n d\" #;(e\n       f))",
           "(a ; b\n )",
       }) {
    EXPECT_EQ(print_source(term_of(text)), text);
  }
}

TEST(Printer, SeparatesWhatSubstitutionPutSideBySide) {
  Term term = term_of("(a\"b\" ; c\n d)");
  term.nodes[1].spacing = term.nodes[4].spacing = {};
  term.nodes[2].text = "b";
  term.nodes[2].kind = Kind::Symbol;
  EXPECT_EQ(print_source(term), "(a b ; c\n d)");
}

TEST(Term, PathsCountNeitherCommentsNorDots) {
  const Term term = term_of("(a #|b|# ('c) . d)");
  EXPECT_THAT(term.children(0), ElementsAre(1, 2, 3, 7, 8));
  EXPECT_THAT(term.elements(0), ElementsAre(1, 3, 8));
  EXPECT_THAT(term.path_to(6), ElementsAre(1, 0, 1));
  EXPECT_EQ(term.at({1, 0, 1}), 6);
  EXPECT_EQ(term.at({3}), kNoNode);
  EXPECT_EQ(term.at({0, 0}), kNoNode);
  EXPECT_EQ(print_line(term, 3), "('c)");
  EXPECT_THAT(term.subterm(3).path_to(3), ElementsAre(0, 1));
}

TEST(Printer, AnAbridgedTermClosesAllThatItOpens) {
  const auto abridged = [](const std::string& text, std::size_t most) {
    return print_abridged(read_all(decode_source("test", text)).at(0), 0, most);
  };
  EXPECT_EQ(abridged("(false? (make-person \"Fir\" 1958 ash elm))", 30),
            "(false? (make-person \"Fir\" …))");
  EXPECT_EQ(abridged("'(8 [4 (2 () ()) (6 () ())] (10))", 22), "'(8 [4 (2 …) …] (10))");
  EXPECT_EQ(abridged("(f \"a ) in a long string\")", 12), "(f …)");
  EXPECT_EQ(abridged("\"a rather long string\"", 10), "\"a rathe…\"");
  EXPECT_EQ(abridged("(a ; note\n b)", 5), "(a b)");
  // An operand that follows the cut is kept if it is short, and marked if it is not.
  EXPECT_EQ(abridged("((lambda (v) (k (* 3 v) (+ 4 v))) 2)", 28), "((lambda (v) (k (* …) …)) 2)");
  EXPECT_EQ(abridged("(f (g 1 2 3 4 5 6 7 8 9 10 11) (h 1 2 3 4))", 20), "(f (g 1 2 3 4 …) …)");
}

TEST(Header, MayNameItsModuleBetweenBars) {
  const auto source = std::make_shared<const Source>(Source{
      "a.rkt",
      R"(#reader(lib "htdp-beginner-reader.ss" "lang")((modname |#a (3#|) (teachpacks ())) 1)"});
  EXPECT_EQ(read_all(source).size(), 1);
}

}  // namespace
}  // namespace grasp
