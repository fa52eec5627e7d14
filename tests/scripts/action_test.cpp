#include <gmock/gmock.h>

#include <string>

#include "support/shell.h"

namespace grasp {
namespace {

using testing::HasSubstr;

/// The action's steps, with a mock of Docker.
class Action : public Shell {
 protected:
  void SetUp() override {
    write("bin/docker", R"(#!/bin/bash
case $1 in
  build | load) echo "$1" ;;
  save) touch "$3" ;;
  image) exit 1 ;;
  run)
    until [[ $1 == grasp-render:* ]]; do shift; done
    printf '<%s>' "${@:2}"
    exit "${STATUS:-0}" ;;
esac
)");
    ok("chmod +x bin/docker");
  }

  static std::string step(const std::string& arguments) {
    return "PATH=$PWD/bin:$PATH RUNNER_TEMP=$PWD \"$PROJECT/scripts/action/step\" " + arguments;
  }

  /// The words that the program gets for the input `args`.
  std::string words(const std::string& args) {
    write("args", args);
    return ok(step("render \"$(<args)\""));
  }
};

TEST_F(Action, SplitsItsArgumentsAsAShellDoes) {
  EXPECT_EQ(words(R"x( a.scm  --expr "(! 5)" -o 'my film'.mp4 --title "")x"),
            "<a.scm><--expr><(! 5)><-o><my film.mp4><--title><>");
  EXPECT_EQ(words(R"x("(f \"a\" '(#\b) \\)" 'c\' d\ e \')x"),
            R"x(<(f "a" '(#\b) \)><c\><d e><'>)x");
  EXPECT_EQ(words("a \\\n  b\n'c\nd'\tλ"), "<a><b><c\nd><λ>");
}

TEST_F(Action, ExpandsNothing) {
  EXPECT_EQ(words("$HOME \"$(pwd)\" `pwd` * ~ a;b #fff"),
            "<$HOME><$(pwd)><`pwd`><*><~><a;b><#fff>");
}

TEST_F(Action, RefusesBadArgumentsAndKeepsTheProgramsStatus) {
  expect_failure(step("render \"--expr '(f\""), 125, "never closed");
  expect_failure(step("render ' '"), 125, "args is empty");
  EXPECT_EQ(run("STATUS=3 " + step("render a.scm")).status, 3);
}

TEST_F(Action, BuildsTheImageOnlyIfTheCacheLacksIt) {
  EXPECT_EQ(ok(step("prepare")), "build\n");
  EXPECT_EQ(ok(step("prepare")), "load\n");
  ok("rm \"$(" + step("name") + " | sed -n s/^archive=//p)\"");
  EXPECT_EQ(ok(step("prepare")), "build\n");
}

TEST_F(Action, TheCacheKeyFollowsTheSourcesAndNotTheirPlace) {
  const std::string key = ok(step("name"));
  EXPECT_THAT(key, HasSubstr("key=grasp-render-"));
  ok("mkdir copy && cp -R \"$PROJECT\"/{CMake*,cli,core,render,scripts} copy");
  EXPECT_EQ(ok("PROJECT=copy; " + step("name")), key);
  EXPECT_NE(ok("echo >>copy/cli/main.cpp; PROJECT=copy; " + step("name")), key);
}

using Container = Shell;

TEST_F(Container, FontconfigHasACacheThoughTheUserHasNoHome) {
  // The system's cache is of no use and cannot be written, and nor can the home folder.
  write("inside", R"(mount -t tmpfs -o ro none /var/cache/fontconfig
    exec env -u XDG_CACHE_HOME HOME=/var/cache/fontconfig "$@")");
  const std::string inside = "unshare --map-root-user --mount sh -e inside ";
  const std::string still = " grasp-render --expr 1 -o a.png";
  if (run(inside + "true").status != 0)
    GTEST_SKIP() << "The system's font cache cannot be hidden here.";
  EXPECT_THAT(warnings(inside + still), HasSubstr("Fontconfig error"));
  // This folder stands for the container's /tmp.
  const std::string settings =
      R"x($(sed -n "/^ENV /{s///; s|=/tmp/|=$PWD/|; p}" "$PROJECT/scripts/container/Dockerfile"))x";
  EXPECT_EQ(warnings(inside + settings + still), "");
}

}  // namespace
}  // namespace grasp
