#pragma once

#include <gmock/gmock.h>

#include <string>
#include <vector>

#include "stepper/recorder.h"
#include "support/project.h"
#include "syntax/decoding/decode.h"
#include "syntax/printer.h"

namespace grasp {

inline Program program_of(const std::string& expression, const std::string& file = "",
                          const Settings& settings = {}) {
  return {decode_source("test.scm", file), decode_source("expr", expression), settings};
}

inline void fail_on_warning(const Place& /*place*/, const std::string& cause) {
  ADD_FAILURE() << "warning: " << cause;
}

inline RunPtr run_of(const std::string& expression, const std::string& file = "",
                     const RunOptions& options = {}, const Settings& settings = {}) {
  return record_runs(program_of(expression, file, settings), options, fail_on_warning).back();
}

/// A line of text for each state after the first.
inline std::vector<std::string> steps_of(const Run& run) {
  std::vector<std::string> lines;
  for (std::size_t i = 1; i <= run.size(); ++i) lines.push_back(print_line(run.state(i)->term));
  return lines;
}

/// What `--value` prints, or "error: " and the cause.
inline std::string value_of(const std::string& expression, const std::string& file = "",
                            const Settings& settings = {}) {
  Session session(program_of(expression, file, settings), fail_on_warning);
  const Ending ending = session.evaluate(session.next_expression());
  return (ending.outcome == Ending::Outcome::Error ? "error: " : "") + ending.text;
}

}  // namespace grasp

#define EXPECT_STEP(before, after)                                      \
  EXPECT_EQ(steps_of(*run_of(before, "", {.steps = {.max_steps = 1}})), \
            std::vector<std::string>{after})
#define EXPECT_STEPS(run, ...) EXPECT_EQ(steps_of(*(run)), (std::vector<std::string>{__VA_ARGS__}))
#define EXPECT_VALUE(expression, value) EXPECT_EQ(value_of(expression), value) << (expression)
#define EXPECT_ERROR(expression, cause) \
  EXPECT_THAT(value_of(expression),     \
              testing::AllOf(testing::StartsWith("error: "), testing::HasSubstr(cause)))
