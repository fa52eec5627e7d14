#pragma once

#include <gmock/gmock.h>
#include <sys/wait.h>

#include <cstdlib>
#include <fstream>
#include <string>

#include "support/project.h"

namespace grasp {

/// What a command did.
struct Finished {
  int status;  ///< As a shell gives it.
  std::string out;
  std::string err;
};

/// Runs shell commands in an empty folder, with the built `grasp-render` on the path and
/// `$EXAMPLES` and `$PROJECT` set.
class Shell : public testing::Test {
 protected:
  Finished run(const std::string& command) {
    std::ofstream(scratch_ / "command") << command;
    const std::string line =
        "cd '" + dir.path().string() + "' && PATH='" GRASP_BINARY_DIR "':\"$PATH\" " +
        "PROJECT='" GRASP_SOURCE_DIR "' EXAMPLES='" GRASP_SOURCE_DIR "/docs/examples' " + "bash '" +
        (scratch_ / "command").string() + "' </dev/null >'" + (scratch_ / "out").string() +
        "' 2>'" + (scratch_ / "err").string() + "'";
    const int status = std::system(line.c_str());
    return {WIFEXITED(status) ? WEXITSTATUS(status) : 128 + WTERMSIG(status),
            file_bytes(scratch_ / "out"), file_bytes(scratch_ / "err")};
  }

  /// The output of a command that must succeed.
  std::string ok(const std::string& command) {
    const Finished finished = run(command);
    EXPECT_EQ(finished.status, 0) << command << "\n" << finished.err;
    return finished.out;
  }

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
  TempDir scratch_;
};

/// The factorial example, to which a test adds options.
inline const std::string kFact = "grasp-render \"$EXAMPLES/fact.scm\" ";

}  // namespace grasp
