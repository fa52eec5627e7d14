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
  ok(kCheck + "--expr '(if #t 1 6)' --tolerance 255");
}

TEST_F(Golden, AMissingOrLeftOverFrameFails) {
  expect_failure(kCheck + "--expr '(+ 1 2)'", 1, "is missing");
  write("g/notes.png", "the user's");
  ok(kCheck + "--expr '(+ 1 2)' --update-golden");
  expect_failure(kCheck + "--expr '(+ 1 2)' --key-frames 0,1", 1, "step-000.50.png is no longer");
  ok(kCheck + "--expr '(+ 1 2)' --key-frames 1 --update-golden");
  EXPECT_THAT(dir.entries(), testing::ElementsAre("g", "g/notes.png", "g/step-001.00.png"));
}

}  // namespace
}  // namespace grasp
