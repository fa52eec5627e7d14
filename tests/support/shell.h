#pragma once

#include <gmock/gmock.h>
#include <sys/wait.h>

#include <csignal>
#include <cstdlib>
#include <fstream>
#include <string>

#include "support/project.h"

namespace grasp {

/// What a command did.
struct Finished {
  int status;  ///< The exit code, or 128 plus the number of the signal that ended the command.
  std::string out;
  std::string err;
};

/// Runs shell commands in an empty folder, with the built `grasp-render` on the path and
/// `$EXAMPLES` and `$PROJECT` set.
///
/// A command stops at its first failure, even inside a pipeline. Bash still ignores a failure of
/// `a` in `! a`, in `a && b; c` and in `b $(a)`, so write the last as `x=$(a); b $x`. Avoid `head`
/// and `grep -q` at the end of a pipeline, because the writer may then die of SIGPIPE.
class Shell : public testing::Test {
 protected:
  /// A crash fails the test, even if the caller looks only at what was printed.
  Finished run(const std::string& command) {
    std::ofstream(scratch_ / "command") << command;
    const std::string line =
        "cd '" + dir.path().string() + "' && PATH='" GRASP_BINARY_DIR "':\"$PATH\" " +
        "PROJECT='" GRASP_SOURCE_DIR "' EXAMPLES='" GRASP_SOURCE_DIR "/docs/examples' " +
        "bash -e -o pipefail -O inherit_errexit '" + (scratch_ / "command").string() +
        "' </dev/null >'" + (scratch_ / "out").string() + "' 2>'" + (scratch_ / "err").string() +
        "'";
    const int status = std::system(line.c_str());
    Finished finished{WIFEXITED(status) ? WEXITSTATUS(status) : 128 + WTERMSIG(status),
                      file_bytes(scratch_ / "out"), file_bytes(scratch_ / "err")};
    for (const int crash : {SIGABRT, SIGBUS, SIGFPE, SIGILL, SIGSEGV})
      EXPECT_NE(finished.status, 128 + crash) << "This crashed: " << command << "\n"
                                              << finished.err;
    return finished;
  }

  /// The standard output of a command that must succeed.
  std::string ok(const std::string& command) { return run_to_success(command).out; }

  /// The standard error of a command that must succeed.
  std::string warnings(const std::string& command) { return run_to_success(command).err; }

  void expect_failure(const std::string& command, int status, const std::string& cause) {
    const Finished finished = run(command);
    EXPECT_EQ(finished.status, status) << command << "\n" << finished.err;
    EXPECT_THAT(finished.err, testing::HasSubstr(cause)) << command;
  }

  void write(const std::string& name, const std::string& bytes) {
    std::filesystem::create_directories((dir / name).parent_path());
    std::ofstream(dir / name, std::ios::binary) << bytes;
  }
  std::string read(const std::string& name) { return file_bytes(dir / name); }

  TempDir dir;

 private:
  Finished run_to_success(const std::string& command) {
    Finished finished = run(command);
    EXPECT_EQ(finished.status, 0) << command << "\n" << finished.err;
    return finished;
  }

  TempDir scratch_;
};

/// The factorial example, to which a test adds options.
inline const std::string kFact = "grasp-render \"$EXAMPLES/fact.scm\" ";

}  // namespace grasp
