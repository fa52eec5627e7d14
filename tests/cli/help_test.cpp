#include <algorithm>
#include <sstream>
#include <string>

#include "support/shell.h"

namespace grasp {
namespace {

using Help = Shell;
using testing::HasSubstr;

TEST_F(Help, TheShortOneFitsAScreenAndPointsToTheWholeOne) {
  const std::string text = ok("grasp-render -h");
  EXPECT_LT(std::ranges::count(text, '\n'), 24) << "The prompt needs a line too.";
  std::istringstream lines(text);
  for (std::string line; std::getline(lines, line);) EXPECT_LT(line.size(), 80U) << line;
  EXPECT_THAT(text, HasSubstr("grasp-render --help"));
  EXPECT_THAT(text, testing::Not(HasSubstr("--max-digits")));
  EXPECT_THAT(ok("grasp-render --help"), HasSubstr("--max-digits"));
}

TEST_F(Help, EachCommonOptionIsARealOne) {
  const std::string whole = ok("grasp-render --help");
  std::istringstream signatures(ok("grasp-render -h | grep -oE '^  -[^ ]+( [^ ]+)*'"));
  int count = 0;
  for (std::string signature; std::getline(signatures, signature); ++count)
    EXPECT_THAT(whole, HasSubstr("\n" + signature + " "));
  EXPECT_GE(count, 10);
}

TEST_F(Help, TheShortOnesExamplesRun) {
  ok("cp \"$EXAMPLES\"/{fact,fib}.scm .");
  std::istringstream examples(ok("grasp-render -h | sed -n 's/^  \\(grasp-render .*\\)#.*/\\1/p'"));
  int count = 0;
  for (std::string example; std::getline(examples, example); ++count)
    ok(example + "--size 64x36 --fps 1 --max-steps 2");
  EXPECT_GE(count, 2);
}

}  // namespace
}  // namespace grasp
