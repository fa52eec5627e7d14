#include <fmt/format.h>
#include <fmt/ranges.h>

#include <vector>

#include "support/shell.h"

namespace grasp {
namespace {

using testing::HasSubstr;

class IdleOptions : public Shell {
 protected:
  const std::string sum = "grasp-render --expr '(+ 1 2)' ";
};

TEST_F(IdleOptions, AreNamedWithWhatTheyAreFor) {
  EXPECT_EQ(warnings(sum + "--at 1 -o a.pdf"),
            "grasp-render: warning: --at does nothing for 'a.pdf': it is for a .png or .svg of a "
            "step\n");
  EXPECT_THAT(warnings(sum + "--fps 5"), HasSubstr("--fps does nothing for printed steps"));
  EXPECT_THAT(warnings(sum + "--value --lecture"),
              HasSubstr("--lecture does nothing for the value"));
  EXPECT_THAT(warnings(sum + "--format json -o a.txt"), HasSubstr("--format does nothing"));
  EXPECT_THAT(warnings(sum + "--tolerance 3"), HasSubstr("does nothing without --golden"));
}

TEST_F(IdleOptions, AnOptionThatServesAnyOutputIsNotIdle) {
  EXPECT_EQ(warnings(sum + "--at 1 --fps 2 --size 32x18 -o a.pdf -o a.png -o a.gif"), "");
  EXPECT_EQ(warnings(sum + "--lecture --duration 30 -o a.json"), "");
  write("scene.scm", "(Stepper (+ 1 2) lecture: #t)");
  EXPECT_EQ(warnings("grasp-render scene.scm --duration 30 -o a.json"), "");
  EXPECT_EQ(warnings(sum + "--controls=false --format json -o -"), "");
}

TEST_F(IdleOptions, OnlyAClipsOwnOptionsAreHeldAgainstIt) {
  write("config.toml", "at = 1");
  EXPECT_EQ(warnings(sum + "--config config.toml -o a.json"), "");
  write("all.toml",
        "fps = 2\n[defaults]\ntheme = 'dark'\n[[clip]]\nexpr = '1'\noutput = 'a.json'\n");
  const std::string batch = "grasp-render --batch all.toml --config config.toml --size 32x18 ";
  EXPECT_EQ(warnings(batch), "");
  write("all.toml", read("all.toml") + "quality = 'high'");
  EXPECT_THAT(warnings(batch),
              testing::StartsWith("all.toml:7:11: warning: --quality does nothing"));
}

/// For one output, the options that are called idle must leave its bytes as they are.
class IdleFor : public IdleOptions, public testing::WithParamInterface<std::string> {};

TEST_P(IdleFor, TheWarningIsTrue) {
  write("a.scm",
        "(define v (vector 1))\n(define (f n)\n   (display n)\n  (vector-set! v 0 n)\n v)\n"
        "(let loop () (f 2))");
  write("words.toml", "[endings]\nvalue = 'Fertig'");
  const std::string output = GetParam() == "steps"   ? ""
                             : GetParam() == "value" ? "--value "
                                                     : "-o - --format " + GetParam() + " ";
  write("small.toml", "size = '96x54'\nfps = 1");
  const std::string command = "grasp-render a.scm --quiet --config small.toml " + output;
  const std::vector<std::string> options{
      "--at 1",           "--quality draft", "--fps 2",      "--script next",
      "--morph 1",        "--hold 1",        "--speed 2",    "--final-hold 1",
      "--size 64x36",     "--theme dark",    "--title T",    "--font 'DejaVu Sans Mono'",
      "--no-highlight",   "--no-panel",      "--no-caption", "--no-counter",
      "--no-progress",    "--no-store",      "--no-console", "--controls",
      "--indent literal", "--draw cells",    "--bare",       "--view environments",
      "--only-calls",     "--max-steps 3",   "--handout",    "--wording words.toml"};
  const std::string said = run(fmt::format("{}{}", command, fmt::join(options, " "))).err;
  std::string idle;
  for (const std::string& option : options) {
    if (said.find(option.substr(0, option.find(' ')) + " does nothing") != std::string::npos)
      idle += option + " ";
  }
  EXPECT_NE(idle, "");
  EXPECT_TRUE(ok(command + idle) == ok(command)) << idle;
}
INSTANTIATE_TEST_SUITE_P(, IdleFor,
                         testing::Values("steps", "value", "mp4", "webm", "gif", "y4m", "png",
                                         "svg", "pdf", "html", "vtt", "txt", "json", "tsv"),
                         kNamedByParameter);

}  // namespace
}  // namespace grasp
