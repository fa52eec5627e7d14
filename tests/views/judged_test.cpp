#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <regex>
#include <sstream>

#include "programs.h"
#include "support/judges.h"
#include "support/scheme.h"
#include "support/seeds.h"

namespace grasp {
namespace {

// The calls and the bindings of generated programs, against the record that they keep of
// themselves in Guile.

/// The two print procedures and records differently.
std::string comparable(const std::string& written) {
  static const std::regex procedure(
      R"(\(#<procedure> #<procedure>\)|#<(procedure|continuation)[^>]*>)");
  return written.starts_with("#<node") ? "record"
                                       : std::regex_replace(written, procedure, "procedure");
}

std::string record_of(const grasp::Run& run) {
  std::string text;
  for (const CallRecord& call : run.call_log().calls) {
    const std::string& value = call.statuses.back().written;
    text += fmt::format("{} | {} | {} | {}\n",
                        comparable(call.written.substr(1, call.written.size() - 2)),
                        call.parent == kNoCall ? "none" : std::to_string(call.parent),
                        call.is_tail ? "tail" : "", value.empty() ? "none" : comparable(value));
  }
  for (const FrameRecord& frame : run.with_all_frames().frames) {
    if (frame.number == kGlobalFrame) continue;
    text += frame_name(frame.number) + " in " + frame_name(frame.parent);
    for (const Field& binding : frame.bindings)
      text += " | " + binding.name + " " + comparable(binding.content.text);
    text += "\n";
  }
  return text;
}

/// However the steps are merged, the record is the same.
RunOptions merging_for(std::uint32_t seed) {
  RunOptions options{.steps = {.max_steps = 30, .finish = true},
                     .pictures = {.views = {.calls = true, .environments = true}}};
  options.steps.only_calls = seed % 4 == 1;
  if (seed % 4 == 2) options.steps.skip = {"primitive", "bindings"};
  if (seed % 4 == 3) options.steps.max_steps = 0;
  return options;
}

TEST(Guile, RecordsTheSameCallsAndFrames) {
  const std::uint32_t seeds = seed_count(80);
  std::string programs;
  for (std::uint32_t seed = 0; seed < seeds; ++seed) programs += diagram_program(seed) + "\n";
  std::istringstream answers(ask_guile("tests/views/instrument.scm", programs));
  std::string all;
  for (std::uint32_t seed = 0; seed < seeds; ++seed) {
    std::string expected;
    for (std::string line; std::getline(answers, line) && line != "end";) expected += line + "\n";
    const Program program{decode_source("test.scm", diagram_program(seed))};
    const RunPtr run = record_runs(program, merging_for(seed), fail_on_warning).back();
    ASSERT_EQ(run->ending().outcome, Ending::Outcome::Value) << run->ending().text;
    ASSERT_EQ(record_of(*run), expected) << "seed " << seed << ": " << diagram_program(seed);
    all += expected;
  }
  for (const char* seen : {"| tail |", "| none\n", "| count ", " in E"})
    EXPECT_THAT(all, testing::HasSubstr(seen));
}

}  // namespace
}  // namespace grasp
