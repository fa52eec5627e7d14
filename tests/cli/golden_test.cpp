#include "support/shell.h"

namespace grasp {
namespace {

class GoldenFrames : public Shell, public testing::WithParamInterface<std::string> {};

TEST_P(GoldenFrames, Match) {
  const std::string folder = "golden/frames/" + GetParam();
  ok("cd \"$PROJECT\" && xargs -a " + folder + "/arguments grasp-render --golden " + folder +
     " --golden-report '" GRASP_BINARY_DIR "/golden-failures/" + GetParam() + "'");
}
INSTANTIATE_TEST_SUITE_P(All, GoldenFrames, testing::ValuesIn(stems_in("golden/frames", "")),
                         kNamedByParameter);

class GoldenTrace : public Shell, public testing::WithParamInterface<std::string> {};

TEST_P(GoldenTrace, Matches) {
  EXPECT_EQ(ok("grasp-render \"$EXAMPLES/" + GetParam() + ".scm\""),
            project_file("golden/traces/" + GetParam() + ".steps"));
}
INSTANTIATE_TEST_SUITE_P(All, GoldenTrace, testing::ValuesIn(example_names()), kNamedByParameter);

using Golden = Shell;
const std::string kCheck = "grasp-render --size 320x180 --golden g ";

TEST_F(Golden, OneChangedAtomFailsAndLeavesPicturesOfIt) {
  ok(kCheck + "--expr '(if #t 1 8)' --update-golden");
  ok(kCheck + "--expr '(if #t 1 8)'");
  expect_failure(kCheck + "--expr '(if #t 1 6)'", 1, "g/step-000.00.png differs in");
  EXPECT_THAT(dir.entries(),
              testing::IsSupersetOf({"g/step-000.00.actual.png", "g/step-000.00.diff.png"}));
  ok(kCheck + "--expr '(if #t 1 8)' --theme dark --tolerance 255");
}

TEST_F(Golden, AMissingOrLeftOverFrameFails) {
  expect_failure(kCheck + "--expr '(+ 1 2)'", 1, "is missing");
  write("g/notes.png", "the user's");
  ok(kCheck + "--expr '(+ 1 2)' --update-golden");
  expect_failure(kCheck + "--expr '(+ 1 2)' --key-frames 0,1", 1, "step-000.50.png is no longer");
  ok(kCheck + "--expr '(+ 1 2)' --key-frames 1 --update-golden");
  EXPECT_THAT(dir.entries(),
              testing::ElementsAre("g", "g/golden-steps.txt", "g/notes.png", "g/step-001.00.png"));
}

TEST_F(Golden, AChangeInAFoldedItemNamesItsStep) {
  const std::string check =
      kCheck + "--expr \"(length '($(seq -s ' ' 149) $ITEM $(seq -s ' ' 151 300)))\" ";
  ok("ITEM=150; " + check + "--update-golden");
  const Finished finished = run("ITEM=777; " + check);
  EXPECT_EQ(finished.status, 1);
  EXPECT_THAT(finished.err,
              testing::ContainsRegex(
                  "differs first in step 0: it was .* 149 150 151.* is now .* 149 777 151"));
  EXPECT_THAT(finished.err, testing::Not(testing::HasSubstr(".png")));
}

TEST_F(Golden, AChangeBetweenKeyFramesNamesItsStep) {
  const auto check = [&](const std::string& body) {
    write("a.scm", "(define x 0) (define (f) " + body + " 0) (+ 1 (f))");
    return kCheck + "a.scm --key-frames 0 --bare ";
  };
  ok(check("(display (* 2 3))") + "--update-golden");
  expect_failure(check("(display (* 3 2))"), 1, "differs first in step 1: it was");
  expect_failure(check("(display (* 2 3))") + "--max-steps 2", 1, "has step 3: ");
  expect_failure(check("(display (* 2 3))") + "--with <(echo \"(Note 'end \\\"Hi\\\")\")", 1,
                 "note");
}

TEST_F(Golden, AllKeyFramesAreEveryStepHalfwayAndDone) {
  const std::string check =
      kCheck + "--expr '(+ 1 (+ 1 (+ 1 (+ 1 (+ 1 (+ 1 (+ 1 1)))))))' --key-frames all ";
  ok(check + "--update-golden");
  EXPECT_EQ(ok("ls g/*.png | wc -l"), "15\n");
  ok(check);
}

TEST_F(Golden, ALecturesKeyFramesGoByTheirNumbers) {
  ok(kFact +
     "--lecture --size 320x180 --golden g --key-frames 20 --update-golden --at 20 -o a.png");
  EXPECT_TRUE(read("a.png") == read("g/step-020.00.png"));
}

TEST_F(Golden, AFailureAfterAnUpgradeSaysHowToRenew) {
  const std::string check = kCheck + "--expr '(+ 1 2)' ";
  ok(check + "--update-golden");
  const Finished same_version = run(check + "--theme dark");
  EXPECT_EQ(same_version.status, 1);
  EXPECT_THAT(same_version.err, testing::Not(testing::HasSubstr("look")));
  ok("sed -i 's/^made by: .*/made by: 0.1.9/; s/$/\\r/' g/golden-steps.txt");
  EXPECT_EQ(warnings(check), "");
  expect_failure(check + "--theme dark --quiet", 1,
                 "every step is the same, but the frames are from grasp-render 0.1.9");
  ok("sed -i 's/format 1/format 2/' g/golden-steps.txt");
  expect_failure(check, 1, "in a newer format");
  ok("rm g/golden-steps.txt");
  expect_failure(check, 0, "has frames alone");
  expect_failure(
      check + "--theme dark", 1,
      "look may have changed; if the new ones are right, run this again with --update-golden");
}

}  // namespace
}  // namespace grasp
