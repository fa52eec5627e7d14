#include <nlohmann/json.hpp>

#include "subtitles.h"
#include "support/shell.h"

namespace grasp {
namespace {

const std::string kFibonacci = "grasp-render \"$EXAMPLES/fib.scm\" ";

class Lectured : public Shell {
 protected:
  std::vector<Subtitle> cues(const std::string& command) {
    return subtitles_in(ok(command + " --format vtt -o -"));
  }

  std::vector<std::string> lines(const std::string& command) {
    std::vector<std::string> texts;
    for (const Subtitle& cue : cues(command)) texts.push_back(cue.text);
    return texts;
  }

  nlohmann::json first_run(const std::string& command) {
    return nlohmann::json::parse(ok(command + " --format json -o -"))["runs"][0];
  }
};

TEST_F(Lectured, AllOutputsFollowOnePlanAndStepsKeepTheirNumbers) {
  const std::string command = kFibonacci + "--expr '(fib 6)' --lecture ";
  ok(command + "-o a.pdf -o a.html");
  const nlohmann::json steps = first_run(command)["steps"];
  EXPECT_EQ(steps.back()["step"], 111);
  EXPECT_EQ(ok("pdfinfo a.pdf | awk '/Pages/ { print $2 }'"),
            std::to_string(steps.size() + 2) + "\n");
  EXPECT_EQ(ok(command + "| wc -l"), std::to_string(steps.size() + 1) + "\n");
  EXPECT_THAT(ok("pdftotext a.pdf -"), testing::HasSubstr("111 / 111"));
  EXPECT_THAT(read("a.html"), testing::HasSubstr("The same for 4, 3 and 2"));
  EXPECT_THAT(ok(command + "--at 111 --format svg -o - | md5sum"),
              testing::Not(ok(command + "--at 110 --format svg -o - | md5sum")));
  expect_failure(command + "--at 112 -o a.png", 2, "past the last step, 111");
}

TEST_F(Lectured, AnOptionThatIsGivenWins) {
  const std::string command = kFibonacci + "--expr '(fib 6)' --lecture ";
  EXPECT_TRUE(first_run(command).contains("calls"));
  EXPECT_FALSE(first_run(command + "--view none").contains("calls"));
  EXPECT_FALSE(first_run(command + "--view heap").contains("calls"));
  EXPECT_EQ(first_run(command + "--max-steps 30")["steps"].back()["step"], 30);
  EXPECT_EQ(first_run(command + "--steps 20:40")["first"], 20);
  const Subtitle held = cues(command + "--hold 3 --morph 1 --duration 600")[2];
  EXPECT_NEAR(held.end - held.start, 4, 0.02);
  EXPECT_NEAR(cues(command + "--speed 2").back().end, cues(command).back().end / 2, 0.02);
}

TEST_F(Lectured, TheStepLimitMentionsIt) {
  expect_failure(kFibonacci + "--expr '(fib 9)'", 0, "--lecture");
}

TEST_F(Lectured, ManyExpressionsShareTheBudget) {
  ok("(cat $EXAMPLES/fib.scm; for n in $(seq 40); do echo \"(fib $((n % 7)))\"; done) >many.scm");
  expect_failure("grasp-render many.scm --lecture --expect 5 -o a.vtt", 0, "has time for only");
  EXPECT_LE(subtitles_in(read("a.vtt")).back().end, 120);
  expect_failure(kFibonacci + "--lecture --duration 2 -o a.vtt", 0, "cannot be told in 2 s");
}

TEST_F(Lectured, AStepperTakesItAsAKeyword) {
  write("scenes.scm",
        "(beside (Stepper (fib 12) lecture: #t) (Stepper (fib 5) from: \"(fib 2)\"))");
  const nlohmann::json runs = nlohmann::json::parse(
      ok(kFibonacci + "--with scenes.scm --size 640x360 -o a.vtt --format json -o -"))["runs"];
  EXPECT_EQ(runs[0]["value"], "144");
  EXPECT_EQ(runs[1]["first"], 12);
}

TEST_F(Lectured, FromShowsACallUntilItReturns) {
  const std::string command = kFibonacci + "--expr '(fib 4)' ";
  EXPECT_EQ(ok(command + "--from '(fib 2)'"), ok(command + "--steps 8:20"));
  EXPECT_EQ(warnings(command + "--from '(fib 2)'"), "");
  EXPECT_EQ(ok(command + "--from 'fib nth: 3'"), ok(command + "--steps 8:20"));
  EXPECT_EQ(lines(command + "--from '(fib 2) nth: 2'").back(), "(fib 2) returns 1");
  EXPECT_EQ(lines(command + "--from '(fib (+ 1 2))' --lecture").front(), "What is (fib 3)?");
  expect_failure(command + "--from '(fib 9)'", 2, "finds no call (fib 9)");
  expect_failure(command + "--from 7", 2, "expected a procedure's name");
}

TEST_F(Lectured, NotesAddToCaptionsOrReplaceThemAndChangeNoStep) {
  write("notes.scm", R"((Note 'start "Before.")
    (Note ! "Then `(! {n})`." nth: 2)
    (Note (! 1) "The base case, which is where the recursion stops." replace: #t)
    (Note 'end "It is {value}."))");
  const std::string command = kFact + "--expr '(! 2)' --with notes.scm ";
  EXPECT_THAT(
      lines(command),
      testing::ElementsAre("Before.", "Call ! with n = 2", testing::_, testing::_, "(- 2 1) is 1",
                           "Then (! 1).", "The base case, which is where the recursion stops.",
                           testing::_, testing::_, "(* 2 1) is 2", "The value is 2", "It is 2."));
  const Subtitle note = cues(command)[6];
  EXPECT_LT(static_cast<double>(note.text.size()) / (note.end - note.start), 15);
  EXPECT_EQ(ok(command), ok(kFact + "--expr '(! 2)'"));
  EXPECT_EQ(ok(command + "--format txt -o -"), ok(kFact + "--expr '(! 2)' --format txt -o -"));
  EXPECT_EQ(first_run(command)["steps"][4]["notes"][0], "Then (! 1).");
  EXPECT_NEAR(cues(command + "--duration 40").back().end, 40, 0.02);
}

TEST_F(Lectured, SlidesHaveEachOpeningAndClosingLineOnce) {
  write("notes.scm", R"((Note 'start "Before.") (Note 'end "After."))");
  ok(kFact + "--expr '(! 2)' --with notes.scm --lecture -o a.pdf");
  EXPECT_EQ(ok("pdftotext a.pdf - | grep -oE 'Before|What is|It took|After'"),
            "Before\nWhat is\nIt took\nAfter\n");
}

TEST_F(Lectured, ANoteIsShownWhereverItIsWrittenAndHoweverDeepItsCall) {
  write("a.rkt", R"(#lang htdp/bsl
    (define (count l) (if (empty? l) 0 (+ 1 (count (rest l)))))
    (define (from n) (if (= n 0) '() (cons n (from (- n 1)))))
    (count (from 40))
    (Note (from 17) "Seventeen")
    (Note (count _) "Left: {l}" each: #t nth: 40))");
  EXPECT_THAT(lines("grasp-render a.rkt --lecture --view none"),
              testing::IsSupersetOf({"Seventeen", "Left: (cons 1 '())", "Left: '()"}));
}

TEST_F(Lectured, ALongNoteIsBrokenAtItsSentences) {
  const std::string sentence = "This sentence has just over sixty-five characters in it, all told.";
  write("notes.scm", "(Note 'start \"" + sentence + "\n   " + sentence + "\")");
  EXPECT_THAT(lines(kFact + "--expr 1 --with notes.scm"),
              testing::ElementsAre(sentence, sentence, "The value is 1"));
}

TEST_F(Lectured, ANoteThatMatchesNothingIsAWarningAndABadOneAnError) {
  const auto expect = [&](const std::string& note, int status, const std::string& cause) {
    write("n.scm", note);
    expect_failure(kFact + "--expr '(! 2)' --with n.scm --size 320x180 -o a.png", status, cause);
  };
  expect("(Note (! 7) \"x\")", 0,
         "n.scm:1:1: warning: this Note is never shown: the run makes no call of (! 7)");
  expect("(Note ! \"x\" nth: 3)", 0, "makes only 2 calls of !");
  expect("(Note ! \"{m}\")", 0, "has no value for {m}");
  expect("(Note 'middle \"x\")", 2, "n.scm:1:7: error: a Note is for 'start, 'end");
  expect("(Note ! \"x\" every: #t)", 2, "expected nth: or each: or replace:");
  expect("(Note ! 5)", 0, "(Note when \"text\"");
}

TEST_F(Lectured, AProgramsOwnNoteWins) {
  write("a.scm", "(define (Note pitch name) (list pitch name))\n(Note 1 \"do\")");
  EXPECT_EQ(ok("grasp-render a.scm --value"), "(1 \"do\")\n");
}

}  // namespace
}  // namespace grasp
