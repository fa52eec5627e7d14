#include <gtest/gtest.h>

#include "fuzz/target.h"
#include "support/project.h"

namespace grasp {
namespace {

TEST(Fuzz, TheSeedsKeepEveryPromise) {
  for (const std::string& name : example_names())
    EXPECT_NO_THROW(exercise(project_file("docs/examples/" + name + ".scm"))) << name;
  EXPECT_NO_THROW(exercise(project_file("tests/pictures/drracket/mixed.rkt")));
}

TEST(Fuzz, FliteSurvivesLongRunsAndOddNumbers) {
  for (const char mark : std::string_view("!.'\")-%7a"))
    EXPECT_NO_THROW(exercise("(error \"x" + std::string(700, mark) + "\")")) << mark;
  EXPECT_NO_THROW(exercise("$1,0.123 1,,,2kg 1-2-3- 00th 0/0 1.30pm"));
}

}  // namespace
}  // namespace grasp
