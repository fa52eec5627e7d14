#include <gmock/gmock.h>

#include <string>

#include "support/shell.h"

namespace grasp {
namespace {

using testing::AllOf;
using testing::HasSubstr;
using testing::Not;

/// The scripts' set-up on a mock system, which has `g++` and no other package.
class Packages : public Shell {
 protected:
  /// The mock of apt prints on both streams, and fails if its arguments have the word in
  /// `$FAILING`. The arguments are left in the file `asked`.
  std::string command(const std::string& os_release, const std::string& groups) {
    if (!os_release.empty()) write("os-release", os_release);
    write("asked", "");
    write("bin/apt-get", R"(#!/bin/bash
      echo "$* " >>asked; echo "apt's progress"; echo "apt's complaint" >&2
      [[ " $* " != *" ${FAILING-nothing} "* ]])");
    write("bin/dpkg-query", "#!/bin/sh\necho '<g++ installed>'\n");
    write("bin/id", "#!/bin/sh\necho 0\n");
    return "set -u; chmod +x bin/*; PATH=$PWD/bin:$PATH\n"
           "source \"$PROJECT/scripts/common.sh\"; os_release=./os-release build_dir=build\n"
           "install_packages " +
           groups;
  }

  /// Returns all that the scripts print.
  std::string install(const std::string& os_release, const std::string& groups) {
    return ok(command(os_release, groups) + " 2>&1");
  }

  const std::string debian = "ID=debian\nVERSION_ID=\"12\"\n";
};

TEST_F(Packages, DebianGetsWhatItLacks) {
  install(debian, "build test fuzz");
  EXPECT_THAT(read("asked"), AllOf(HasSubstr(" libfmt-dev "), HasSubstr(" chromium "),
                                   HasSubstr(" llvm-14 "), Not(HasSubstr("-18"))));
  EXPECT_THAT(read("asked"), AllOf(Not(HasSubstr(" g++ ")), Not(HasSubstr(" shellcheck "))));
}

TEST_F(Packages, AptIsHeardOnlyIfTheInstallationFails) {
  const std::string announcement = "grasp-render: installing time\n";
  EXPECT_EQ(install(debian, "bench"), announcement);
  EXPECT_EQ(warnings("export FAILING=update; " + command(debian, "bench")), announcement);

  const Finished failed = run("export FAILING=install; " + command(debian, "bench"));
  EXPECT_EQ(failed.status, 125);
  EXPECT_EQ(failed.out, "");
  EXPECT_THAT(
      failed.err,
      testing::EndsWith("apt's progress\napt's complaint\ngrasp-render: could not install time\n"));
}

TEST_F(Packages, UbuntuGetsItsOwnNames) {
  install("ID=ubuntu\nID_LIKE=debian\nVERSION_ID=\"24.04\"\n", "build test fuzz");
  EXPECT_THAT(read("asked"), AllOf(HasSubstr(" libfmt-dev "), HasSubstr(" libclang-rt-18-dev "),
                                   Not(HasSubstr("-14")), Not(HasSubstr("chromium"))));
}

TEST_F(Packages, OtherSystemsAreOnlyToldTheNames) {
  for (const char* os_release : {"", "ID=ubuntu\nVERSION_ID=\"22.04\"\n", "ID=debian\n",
                                 "ID=debian\nVERSION_ID=\"11\"\n", "ID=fedora\nVERSION_ID=41\n"}) {
    EXPECT_THAT(install(os_release, "build"), HasSubstr("Debian 12 packages g++ cmake "));
    EXPECT_EQ(read("asked"), "") << os_release;
  }
}

}  // namespace
}  // namespace grasp
