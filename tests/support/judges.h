#pragma once

#include <fmt/format.h>
#include <gtest/gtest.h>

#include <fstream>
#include <string>

#include "support/project.h"
#include "support/temp_dir.h"

namespace grasp {

/// Runs one of the project's scripts with `command`, such as `racket`, and returns what it prints.
inline std::string ask(const std::string& command, const std::string& script,
                       const std::string& input) {
  const TempDir dir;
  std::ofstream(dir / "in") << input;
  const std::string line =
      fmt::format("{} '{}' <'{}' >'{}' 2>'{}'", command, project_path(script).string(),
                  (dir / "in").string(), (dir / "out").string(), (dir / "err").string());
  EXPECT_EQ(std::system(line.c_str()), 0) << file_bytes(dir / "err");
  return file_bytes(dir / "out");
}

inline std::string ask_guile(const std::string& script, const std::string& input) {
  return ask("guile --no-auto-compile", script, input);
}

inline std::string ask_racket(const std::string& input) {
  return ask("racket", "tests/dialects/judge.rkt", input);
}

}  // namespace grasp
