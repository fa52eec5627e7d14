#include <gmock/gmock.h>

#include <string>

#include "support/shell.h"

namespace grasp {
namespace {

/// scripts/check-includes, on a small project whose files all go into one run of Clang.
class Includes : public Shell {
 protected:
  void SetUp() override {
    if (run("clang++ --version").status != 0) GTEST_SKIP() << "Clang is not installed.";
    // The mock says that every package is there, so that the script installs nothing.
    write("bin/dpkg-query", "#!/bin/sh\nprintf '<%s installed>' \"$@\"\n");
    ok("chmod +x bin/*; mkdir cli render tests; cp -r \"$PROJECT/scripts\" .");
    write("core/a/point.h",
          "#pragma once\n#include <cstddef>\n"
          "namespace grasp { struct Point {}; std::size_t count(); }\n");
    write("core/a/first.cpp", "#include \"a/point.h\"\n" + file_local);
  }

  const std::string file_local = "namespace grasp { namespace { int one() { return 1; } } }\n";
  const std::string check =
      "PATH=$PWD/bin:$PATH CMAKE_BUILD_PARALLEL_LEVEL=1 scripts/check-includes";
};

TEST_F(Includes, ASourceCannotLeanOnTheIncludesOfAnother) {
  const std::string use = file_local + "auto total = grasp::count() + grasp::one();\n";
  write("core/a/second.cpp", "#include \"a/point.h\"\n" + use);
  EXPECT_THAT(warnings(check), testing::Not(testing::HasSubstr("error")));
  write("core/a/second.cpp", use);
  expect_failure(check, 1, "second.cpp:2:");
}

TEST_F(Includes, AHeaderCannotLeanOnWhatWasIncludedBeforeIt) {
  write("core/a/line.h", "#pragma once\nstruct Line { grasp::Point from, to; };\n");
  write("core/a/fourth.cpp", "#include \"a/point.h\"\n#include \"a/line.h\"\n");
  expect_failure(check, 1, "line.h:2:");
}

}  // namespace
}  // namespace grasp
