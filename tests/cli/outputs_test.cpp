#include <nlohmann/json.hpp>
#include <numeric>

#include "image/compare.h"
#include "image/png.h"
#include "support/film.h"
#include "support/shell.h"

namespace grasp {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;
using Outputs = Shell;

const std::string kPaper = "grasp-render \"$PROJECT/tests/cases/fact.scm\" ";

TEST_F(Outputs, ThePlainTraceAndTheValue) {
  EXPECT_EQ(ok(kPaper + "--expr '(! 5)'"), project_file("tests/cases/fact.steps"));
  EXPECT_EQ(ok(kPaper + "--expr '(< (! 5) 121)' --value"), "#t\n");
  EXPECT_EQ(ok("echo '(+ 1 2) (define x 4) x' | grasp-render -"), "(+ 1 2)\n3\n\nx\n4\n");
}

TEST_F(Outputs, CharactersMatchThePapers) {
  ok(kPaper + "--expr '(! 5)' --max-steps 5 --indent literal -o a.txt");
  EXPECT_EQ(read("a.txt"), project_file("tests/cases/fact-first-steps.boxes"));
  ok("grasp-render --expr \"$(cat \"$PROJECT/tests/cases/fact.scm\")\" --indent literal -o b.txt");
  EXPECT_EQ(read("b.txt"), project_file("tests/cases/fact-definition.boxes"));
}

TEST_F(Outputs, TheJsonTrace) {
  auto trace = nlohmann::json::parse(ok(kPaper + "--expr '(! 1)' -o - --format json"));
  EXPECT_EQ(trace["version"], 1);
  auto& run = trace["runs"][0];
  EXPECT_EQ(run["start"], "(! 1)");
  EXPECT_EQ(run["outcome"], "value");
  EXPECT_EQ(run["value"], "1");
  run["steps"][0].erase("caption");
  EXPECT_EQ(run["steps"][0], nlohmann::json::parse(R"json({
    "rule": "call", "expr": "(if (<= 1 1) 1 (* 1 (! (- 1 1))))", "redex": [],
    "links": [{"from": [0], "to": []}, {"from": [1], "to": [1, 1]},
              {"from": [1], "to": [3, 1]}, {"from": [1], "to": [3, 2, 1, 1]}]})json"));
}

TEST_F(Outputs, FilmsDecodeToTheRightSizeLengthAndColours) {
  ok(kFact + "--expr '(! 1)' --size 640x360 -o a.mp4 -o a.gif -o a.y4m -o a.png -o frames/");
  const Image still = decode_png(read("a.png"));
  for (const std::string name : {"a.mp4", "a.gif", "a.y4m"}) {
    SCOPED_TRACE(name);
    const FilmFacts facts = probe_film(dir / name);
    EXPECT_EQ(facts.width, 640);
    EXPECT_EQ(facts.height, 360);
    if (name != "a.gif") {
      EXPECT_EQ(facts.frames, 168);  // Three steps of 1.2 s, and 2 s more.
    }
    Image last;
    for_each_frame(dir / name, [&](const Image& frame) { last = frame; });
    // Only the edges of glyphs and boxes may be off, where colour has half the resolution.
    EXPECT_LT(compare(still, last, 3).pixels, still.pixels.size() / 8);
    EXPECT_LT(compare(still, last, 40).pixels, still.pixels.size() / 200);
  }
  const std::vector<int> delays = gif_delays(dir / "a.gif");
  EXPECT_EQ(std::accumulate(delays.begin(), delays.end(), 0), 560);
  EXPECT_GT(delays.back(), 100);
  EXPECT_TRUE(decode_png(read("frames/00167.png")) == still);
  EXPECT_FALSE(std::filesystem::exists(dir / "frames/00168.png"));
}

TEST_F(Outputs, EachFormatHasItsOwnDefaults) {
  ok("grasp-render --expr 1 --final-hold 0.2 -o a.mp4 -o a.gif");
  EXPECT_EQ(probe_film(dir / "a.mp4").height, 1080);
  EXPECT_EQ(probe_film(dir / "a.mp4").stream["r_frame_rate"], "30/1");
  EXPECT_EQ(probe_film(dir / "a.gif").height, 720);
}

TEST_F(Outputs, AnOddSizeIsEvenedWithANote) {
  EXPECT_THAT(run("grasp-render --expr 1 --size 321x181 -o a.mp4").err, HasSubstr("322x182"));
  EXPECT_EQ(probe_film(dir / "a.mp4").width, 322);
}

TEST_F(Outputs, FitCropsToTheContent) {
  ok("grasp-render --expr '(+ 1 2)' --bare --size fit --at 0 -o small.png");
  ok(kFact + "--size fit --expr '(! 1)' --speed 20 -o large.mp4");
  const Image small = decode_png(read("small.png"));
  EXPECT_LT(small.width, 300);
  EXPECT_LT(small.height, 150);
  EXPECT_GT(probe_film(dir / "large.mp4").height, 2 * small.height);
}

TEST_F(Outputs, TransparentWhereTheFormatHasAlpha) {
  ok(kFact + "--expr 1 --size 64x64 --transparent -o a.png -o a.webm");
  EXPECT_EQ(decode_png(read("a.png")).pixels[0], 0U);
  EXPECT_EQ(probe_film(dir / "a.webm").stream["codec_name"], "vp9");
  expect_failure(kFact + "--transparent -o a.mp4", 2, "'a.mp4' cannot be transparent");
}

TEST_F(Outputs, AThemeFileAndAFontOfOnesOwn) {
  write("own.toml", "base = \"dark\"\nbackground = \"#102030\"");
  const std::string still = "grasp-render --expr 1 --size 320x180 --theme own.toml ";
  ok(still + "-o a.png; " + still + "--font 'DejaVu Sans' -o b.png");
  EXPECT_EQ(decode_png(read("a.png")).pixels[0], 0xff102030U);
  EXPECT_TRUE(read("a.png") != read("b.png"));
}

TEST_F(Outputs, StepChoiceFromTheCommandLine) {
  EXPECT_EQ(ok(kFact + "--only-calls --steps 1:2 --finish"),
            "(* 5 (! 4))\n(* 5 (* 4 (! 3)))\n120\n");
  EXPECT_EQ(ok(kFact + "--primitive '!,+' --skip if,cond --order normal"), "(! 5)\n120\n");
  expect_failure(kFact + "--skip arithmetics", 2, "--skip does not know 'arithmetics'");
  expect_failure(kFact + "--step-into car", 2, "car has no definition to step into");
  expect_failure(kFact + "--primitive fact", 0,
                 "--primitive names fact, which the program never mentions");
  ok(kFact + "--steps 5:7 --at 7 --size 64x64 -o a.png");
  expect_failure(kFact + "--steps 5:7 --at 2 -o a.png", 2, "before the first step, 5");
  expect_failure(kFact + "--steps 5:2", 2, "--steps takes a range");
  expect_failure(kFact + "--steps 30:", 0, "the run ends at step 23, before --steps begins");
}

TEST_F(Outputs, TheStepLimitIsNoFailure) {
  expect_failure(kFact + "--max-steps 2 -o a.json", 0, "limit of 2 steps");
  EXPECT_THAT(read("a.json"), HasSubstr("\"outcome\":\"limit\""));
}

TEST_F(Outputs, ProgressShowsOnlyOnATerminal) {
  const std::string command = "grasp-render --expr 1 --size 64x64 -o a.gif";
  EXPECT_EQ(warnings(command), "");
  EXPECT_THAT(ok("script -qec '" + command + "' /dev/null"), HasSubstr("/50 frames, 0:0"));
  EXPECT_EQ(ok("script -qec '" + command + " --quiet' /dev/null"), "");
}

TEST_F(Outputs, HostFontSettingsAndLocaleChangeNoPixel) {
  write("fonts.conf", R"(<fontconfig><dir>/usr/share/fonts</dir>
    <match target="pattern"><edit name="family" mode="assign" binding="strong">
      <string>DejaVu Serif</string></edit></match>
    <match target="font"><edit name="embolden"><bool>true</bool></edit></match></fontconfig>)");
  const std::string still =
      "grasp-render --expr '(+ 1.5 \"骨\")' --at 0 --size 320x180 --max-steps 0 -o ";
  ok(still + "plain.png");
  ok("FONTCONFIG_FILE=$PWD/fonts.conf LC_ALL=ja_JP.UTF-8 PANGO_LANGUAGE=ja GDK_SCALE=2 " + still +
     "odd.png");
  EXPECT_TRUE(read("plain.png") == read("odd.png"));
}

using BadInput = Shell;

TEST_F(BadInput, AnUnclosedParenthesisIsShownWhereItOpened) {
  write("a.scm", "(define x 1)\n  (define (f)\n  (+ 1 2)\n");
  expect_failure("grasp-render a.scm -o a.png", 2, "a.scm:2:3: error: ");
  EXPECT_THAT(dir.entries(), ElementsAre("a.scm"));
}

TEST_F(BadInput, ARunTimeErrorStillMakesTheFilm) {
  write("a.scm", "(define (f x)\n  (/ x 0))");
  const Finished finished = run("grasp-render a.scm --expr '(f 1)' --size 64x64 -o a.gif");
  EXPECT_EQ(finished.status, 1);
  EXPECT_EQ(finished.err, "a.scm:2:3: error: division by zero\n  (/ x 0))\n  ^\n");
  EXPECT_THAT(dir.entries(), ElementsAre("a.gif", "a.scm"));
  expect_failure("grasp-render --expr '(+ 1 nope)'", 1, "--expr:1:6: error: nope is not defined");
  expect_failure(kFact + "--expr '(! 1 2)'", 1, "! expects 1 argument, but got 2");
  expect_failure(kFact + "--value --fuel 5", 1, "--fuel");
}

TEST_F(BadInput, AFormThatFailsUnseenIsSkipped) {
  write("a.scm", "(define a (/ 1 0)) (define (spin) (spin)) (spin) (define b 2)");
  const Finished finished = run("grasp-render a.scm --expr b --value --fuel 100");
  EXPECT_EQ(finished.status, 0);
  EXPECT_EQ(finished.out, "2\n");
  EXPECT_THAT(finished.err, testing::ContainsRegex("warning: division by zero.*warning: no value"));
}

TEST_F(BadInput, BadUsageWritesNothing) {
  expect_failure(kFact + "-o a.png -o a.avi", 2, "'a.avi' has an unknown extension");
  expect_failure(kFact + "-o a.png --at 24", 2, "past the last step, 23");
  expect_failure(kFact + "-o a.png --font 'No Such'", 2, "the font 'No Such' is not installed");
  expect_failure(kFact + "-o a.png --size 12", 2, "--size takes WxH");
  expect_failure(kFact + "-o a.png --theme pink", 2, "no theme or file is called 'pink'");
  expect_failure(kFact + "-o a.png --morph nan", 2, "--morph takes a number");
  expect_failure(kFact + "--colour", 2, "--colour");
  expect_failure(kPaper + "-o a.png", 2, "no expression to show");
  expect_failure("grasp-render missing.scm", 2, "cannot read 'missing.scm'");
  expect_failure("grasp-render", 2, "give a Scheme file");
  EXPECT_THAT(dir.entries(), ElementsAre());
}

TEST_F(BadInput, AnUnwritablePathLeavesEarlierFilesAlone) {
  write("a.json", "earlier");
  expect_failure(kFact + "-o a.json -o nowhere/a.mp4", 3, "cannot write 'nowhere/a.mp4'");
  EXPECT_THAT(dir.entries(), ElementsAre("a.json"));
  EXPECT_EQ(read("a.json"), "earlier");
}

}  // namespace
}  // namespace grasp
