#pragma once

#include <filesystem>
#include <optional>
#include <string>
#include <vector>

#include "trace/run.h"

namespace grasp {

/// The text of every step, which a golden folder holds beside its frames. The frames alone would
/// miss a change in a step that is not sampled, or in a part that is folded.
struct StepRecord {
  std::string maker;               ///< The version of grasp-render that wrote the record.
  std::vector<std::string> lines;  ///< Each is a label, such as "step 3", a colon and its text.
};

/// Stored folders depend on this name.
constexpr const char* kStepRecordName = "golden-steps.txt";

std::vector<std::string> step_lines(const std::vector<RunPtr>& runs);
void write_step_record(const std::filesystem::path& path, const StepRecord& record);
/// Returns nothing if there is no such file. Throws std::runtime_error if the file cannot be read.
std::optional<StepRecord> read_step_record(const std::filesystem::path& path);
/// The first place at which the lines differ, in words; empty if there is none.
std::string first_difference(const std::vector<std::string>& stored,
                             const std::vector<std::string>& actual);

}  // namespace grasp
