#include "words/wording.h"

#include <regex>
#include <set>

#include "support/project.h"
#include "support/shell.h"
#include "syntax/decoding/decode.h"
#include "syntax/toml_file.h"
#include "words/speech.h"

namespace grasp {
namespace {

TEST(Speech, SaysCodeAsAPersonWould) {
  const std::pair<const char*, const char*> cases[] = {
      {"(- 3 1)", "three minus one"},
      {"(+ 1 2 3)", "one plus two plus three"},
      {"(- 3)", "minus of three"},
      {"(* 2 (+ 3 4))", "two times the quantity three plus four"},
      {"(! 5)", "factorial of five"},
      {"(string->symbol \"a\")", "string to symbol of a"},
      {"(gcd 206 40)", "gcd of two hundred six and forty"},
      {"(null? '())", "null of the empty list"},
      {"'(a b)", "the list a b"},
      {"(cons 1 (cons 2 '()))", "the list one two"},
      {"'(1 (2) …)", "this list"},
      {"(lambda (x) x)", "this procedure"},
      {"#false", "false"},
      {"-3/4", "minus three over four"},
      {"1.7320508", "about one point seven three two"},
      {"1200031", "one million two hundred thousand thirty one"},
      {"2432902008176640000", "a number of nineteen digits"},
      {"#<image 30×30>", "this image"},
      {"(rotate 45 #<image 30×30>)", "rotate of forty five and this image"},
      {"(flip #<painter>)", "flip of this image"},
      {"(f #<weird", "this expression"}};
  for (const auto& [code, words] : cases) EXPECT_EQ(speak_code(code), words);
}

/// The string literals in each call that words something.
std::set<std::string> sentences_in(const std::string& text) {
  static const std::regex call(
      R"((?:set_caption|worded|phrased|counted|pair_of)\(|\.caption_template = |kRepeats\[\] = |%worded )");
  std::set<std::string> found;
  for (auto at = std::sregex_iterator(text.begin(), text.end(), call); at != std::sregex_iterator();
       ++at) {
    int depth = 1;
    for (auto i = static_cast<std::size_t>(at->position() + at->length());
         depth > 0 && text[i] != ';'; ++i) {
      depth += text[i] == '(' ? 1 : text[i] == ')' ? -1 : 0;
      if (text[i] != '"') continue;
      const std::size_t end = text.find('"', i + 1);
      const std::string literal = text.substr(i + 1, end - i - 1);
      const bool is_first = i == static_cast<std::size_t>(at->position() + at->length());
      if (is_first || (literal.size() > 2 && literal.find(' ') != literal.npos))
        found.insert(literal);
      i = end;
    }
  }
  return found;
}

TEST(Wording, TheTemplateHasEverySentenceOnceAndNoOther) {
  const TomlFile file(decode_source("english.toml", wording_template()), "wording file", 1);
  std::set<std::string> listed;
  for (const auto& [section, entries] : file.table()) {
    if (!entries.is_table() || section.str().starts_with("spoken-")) continue;
    for (const auto& [key, sentence] : *entries.as_table())
      EXPECT_TRUE(listed.insert(sentence.value_or(std::string())).second) << key.str();
  }
  std::string sources;
  for (const char* folder : {"core", "render"}) {
    for (const auto& entry : std::filesystem::recursive_directory_iterator(project_path(folder))) {
      if (!entry.is_regular_file() || entry.path().extension() == ".toml") continue;
      const std::string text = file_bytes(entry.path());
      sources += text;
      for (const std::string& sentence : sentences_in(text))
        EXPECT_TRUE(listed.contains(sentence)) << entry.path() << ": " << sentence;
    }
  }
  for (const std::string& sentence : listed) {
    EXPECT_TRUE(sources.find('"' + sentence + '"') != sources.npos ||
                sources.find("{{" + sentence + "}}") != sources.npos)
        << sentence;
  }
}

using Worded = Shell;

TEST_F(Worded, AFileReplacesCaptionsLabelsAndThePage) {
  write("de.toml", R"(language = "de"
    [calls]
    call-with = "Mit {bindings} wird {callee} gerufen"
    [labels]
    console = "Ausgabe"
    [page]
    rewind = "Zum \"Anfang\""
    [endings]
    value = "Der Wert ist {value}")");
  ok(kFact +
     "--expr '(begin (display 1) (! 1))' --wording de.toml -o a.vtt -o a.pdf -o a.html --depfile "
     "a.d");
  EXPECT_THAT(read("a.vtt"),
              testing::AllOf(testing::HasSubstr("Mit n = 1 wird ! gerufen"),
                             testing::HasSubstr("Der Wert ist 1"), testing::HasSubstr("Print 1")));
  EXPECT_THAT(ok("pdftotext a.pdf -"), testing::HasSubstr("Ausgabe"));
  EXPECT_THAT(read("a.html"),
              testing::AllOf(testing::HasSubstr("lang=\"de\""),
                             testing::HasSubstr("aria-label=\"Zum &#34;Anfang&#34;\"")));
  EXPECT_THAT(read("a.d"), testing::HasSubstr("de.toml"));
  expect_failure(kFact + "--wording de.toml --narrate -o a.mp4", 2, "speaks only English");
}

TEST_F(Worded, WithTheTemplateNoEnglishIsLeftInALecture) {
  ok(R"(grasp-render --wording-template | sed -E '/^(version|language|#|")/!{:a; s/^([^"]*"([^{a-z]|\{[^}]*\})*)[a-z]/\1X/; ta}' >x.toml)");
  const std::string subtitles =
      ok("grasp-render $EXAMPLES/fib.scm --lecture --wording x.toml --format vtt -o -");
  EXPECT_FALSE(std::regex_search(
      std::regex_replace(subtitles, std::regex("fib|\\bn\\b|#true|#false|&lt;"), ""),
      std::regex("[a-z]")))
      << subtitles;
}

TEST_F(Worded, ABadBlankIsAnErrorAndAnUnknownKeyAWarning) {
  write("bad.toml", "[calls]\ncall = \"Ruf {wen}\"\n");
  expect_failure(kFact + "--wording bad.toml", 2,
                 "bad.toml:2:8: error: there is no blank {wen} here: use {callee}");
  write("old.toml", "[calls]\ngone = \"x\"\n");
  expect_failure(kFact + "--wording old.toml", 0,
                 "old.toml:2:1: warning: nothing is worded by 'gone'");
  write("new.toml", "version = 2\n");
  expect_failure(kFact + "--wording new.toml", 2, "reads up to version 1");
}

}  // namespace
}  // namespace grasp
