// The shell that the other tests run their commands in must let no failure pass.
#include "support/shell.h"

#include <gtest/gtest-spi.h>

namespace grasp {
namespace {

TEST_F(Shell, AFailureAnywhereInACommandIsItsStatus) {
  EXPECT_EQ(run("(exit 3); true").status, 3);
  EXPECT_EQ(run("(exit 3) | cat").status, 3);
  EXPECT_EQ(run("text=$( (exit 3); true); true").status, 3);
}

TEST_F(Shell, ACrashFailsATestThatIgnoresTheStatus) {
  EXPECT_NONFATAL_FAILURE(run("ulimit -c 0; bash -c 'kill -SEGV $$' | cat"), "This crashed");
}

}  // namespace
}  // namespace grasp
