#include <gmock/gmock.h>

#include "encode/sound/voice.h"
#include "lecture/lecture_builder.h"
#include "support/project.h"
#include "support/scheme.h"
#include "trace/captions.h"
#include "trace/pronouncer.h"
#include "words/speech.h"

namespace grasp {
namespace {

/// What the voice is given for each piece of code, in a film that has them all.
std::vector<std::string> pronounced(const std::vector<std::string>& codes) {
  Pronouncer pronouncer;
  for (const std::string& code : codes) pronouncer.learn({{{code, true}}});
  std::vector<std::string> said;
  said.reserve(codes.size());
  for (const std::string& code : codes) said.push_back(pronouncer.say({{{code, true}}}).text);
  return said;
}

/// The phonemes of each caption in the lecture of a file.
std::map<std::string, std::string> phonemes_in_lecture(const std::string& file) {
  const Program program{.file = decode_source(file, project_file(file))};
  const Pronouncer pronouncer;
  std::map<std::string, std::string> phonemes;
  for (const RunPtr& run :
       build_runs(program, with_implications({.lecture = true}), {}, fail_on_warning).runs) {
    for (std::size_t state = 0; state <= run->size(); ++state) {
      const Caption caption = caption_at(*run, state);
      phonemes[plain_text(caption)] = phonemes_of(pronouncer.say({caption}).text);
    }
  }
  return phonemes;
}

TEST(Pronunciation, CodeIsSaidWithAllThatTellsItApart) {
  const std::pair<const char*, const char*> cases[] = {
      {"-x", "minus x"},
      {"*total*", "star total star"},
      {"string<?", "string less than"},
      {"set-car!", "set car"},
      {"even?_1", "even 1"},
      {"d/dx", "d slash dx"},
      {"(f a b)", "f of ay and b"},
      {"(read-char p)", "reed char of p"},
      {"n < 2", "n less than 2"},
      {"1.0", "one point zero"},
      {"0.00012", "about zero point zero zero zero one"},
      {"-2.5e-7", "minus two point five e minus seven"},
      {"-inf.0", "minus infinity"},
      {"\"12\"", "the string 12"},
      {"#\\(", "the character open paren"},
      {"#\\B", "the character capital B"},
      {"'(1 2)", "the list one two"},
      {"'(20 1)", "the list twenty, one"},
      {"'(1 . 2)", "the list one dot two"},
      {"#(1 2)", "the vector one two"},
      {"(f (- n 1))", "f of n minus one"},
      {"(- (f n) 1)", "f of n, minus one"},
      {"(+ (f 2) (f 1))", "f of two plus f of one"},
      {"(* (+ 1 2) 3)", "the quantity one plus two, times three"},
      {"#<procedure f>", "procedure f"}};
  for (const auto& [code, words] : cases) EXPECT_EQ(pronounced({code})[0], words);
}

TEST(Pronunciation, NamesThatWouldSoundAlikeAreSaidInFull) {
  EXPECT_THAT(pronounced({"tip", "tip?", "n", "N", "x1", "x_1", "null?"}),
              testing::ElementsAre("tip", "tip question mark", "n", "capital N", "x1",
                                   "x underscore 1", "null"));
}

TEST(Pronunciation, SignsInProseBecomeWordsAndPunctuationStays) {
  const std::pair<const char*, const char*> cases[] = {
      {"If a >= b, a is a winner", "If ay at least b, ay is a winner"},
      {"n-1, -2 and (- n k)", "n minus 1, minus 2 and ( minus n k)"},
      {"A well-known case - the base (don't ask)!", "A well-known case - the base (don't ask)!"},
      {"n! = n * x^2 / 1,000.5", "n factorial equals n times x to the power 2 divided by 1,000.5"},
      {"1/2 and/or $5", "1 over 2 and slash or 5 dollars"},
      {"α ≤ ∞ in café x₁", "alpha at most infinity in cafe x1"},
      {"We read what was read", "We reed what was read"},
      {"got #<procedure f> > 1", "got procedure f greater than 1"}};
  for (const auto& [prose, words] : cases) {
    EXPECT_EQ(respell(prose).text, words);
    EXPECT_THAT(respell(prose).unspoken, testing::IsEmpty()) << prose;
  }
  EXPECT_THAT(respell("x 本 ж").unspoken, testing::ElementsAre(U'ж', U'本'));
}

TEST(Pronunciation, DifferentCaptionsAreHeardDifferently) {
  auto heard = phonemes_in_lecture("tests/cases/faults/signs.scm");
  std::set<std::string> distinct;
  for (const auto& [caption, phonemes] : heard)
    EXPECT_TRUE(distinct.insert(phonemes).second) << caption;
  EXPECT_THAT(heard["Call gap with x = 2 and -x = -2"],
              testing::HasSubstr("ae n d m ay n ax s eh k s"));
  EXPECT_THAT(heard["What is (- (- 5 3) 1)?"], testing::HasSubstr("th r iy pau m ay n ax s"));
}

TEST(Pronunciation, SignsLettersAndReadAreHeardForWhatTheyAre) {
  auto heard = phonemes_in_lecture("tests/cases/faults/spoken.scm");
  EXPECT_THAT(heard["When n < 2 we stop, and when n > 2 we go on to n - 1."],
              testing::MatchesRegex(".*eh n l eh s dh ae n t uw.*eh n g r ey t er dh ae n t uw.*"
                                    "eh n m ay n ax s w ah n pau"));
  EXPECT_THAT(heard["π is defined as 3"], testing::StartsWith("pau p ay ih z"));
  EXPECT_THAT(heard["Call area with a = 2"], testing::HasSubstr("w ih dh ey iy k w ax l"));
  EXPECT_EQ(phonemes_of(respell("Read x").text), "pau r iy d eh k s pau");
  EXPECT_THAT(phonemes_of(respell("dynamic-wind").text), testing::EndsWith("w ay n d pau"));
}

}  // namespace
}  // namespace grasp
