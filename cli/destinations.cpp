#include "cli/destinations.h"

#include <fmt/format.h>

#include <algorithm>

#include "cli/targets.h"
#include "encode/files/output_file.h"
#include "encode/sequence/sequence_pattern.h"
#include "output/golden_steps.h"

namespace grasp {
namespace {

bool is_golden_name(const std::string& name) {
  return name == kStepRecordName || (name.starts_with("step-") && name.ends_with(".png"));
}

std::filesystem::path real_folder(const std::filesystem::path& folder) {
  return resolved(folder / "file").parent_path();
}

}  // namespace

bool Destinations::has(const std::filesystem::path& file) const {
  const std::filesystem::path real = resolved(destination_of(file));
  return files_.contains(real) ||
         std::ranges::any_of(series_, [&](const Series& series) { return series.has(real); });
}

std::optional<std::string> Destinations::output_within(const Series& series) const {
  for (const auto& [file, output] : files_) {
    if (series.has(file)) return output;
  }
  return std::nullopt;
}

bool Destinations::add_file(const std::string& path) {
  const std::filesystem::path real = resolved(destination_of(path));
  if (path.empty() || (real == "/dev/null" && path != "-")) return true;
  return !has(path) && files_.emplace(real, path).second;
}

bool Destinations::add_frames(const std::string& pattern) {
  const SequencePattern names = *parse_sequence_pattern(pattern);
  const Series frames{real_folder(names.folder), std::bind_front(&SequencePattern::names, names)};
  if (output_within(frames) || has(names.folder / names.file_name(0))) return false;
  files_.emplace(frames.folder / names.file_name(0), pattern);
  series_.push_back(frames);
  return true;
}

std::optional<std::string> Destinations::add_outputs(const Options& job) {
  for (const std::string& output : job.outputs) {
    if (!(takes_frames(output, job.format) ? add_frames(output) : add_file(output))) return output;
  }
  const bool makes_files = !job.outputs.empty() || !job.golden.folder.empty();
  if (makes_files && !add_file(job.depfile)) return job.depfile;
  return std::nullopt;
}

void Destinations::add_golden(const Options& job) {
  if (job.golden.folder.empty()) return;
  const Series golden{real_folder(job.golden.folder), is_golden_name};
  if (const std::optional<std::string> output = output_within(golden)) {
    throw UsageError(fmt::format("'{}' would write over the golden files in '{}'", *output,
                                 job.golden.folder.string()));
  }
  if (job.update_golden) series_.push_back(golden);
}

void check_destinations(const Options& job, const Inputs& inputs) {
  Destinations destinations;
  if (const std::optional<std::string> output = destinations.add_outputs(job))
    throw UsageError(
        fmt::format("'{}' is given as an output twice: each needs a file of its own", *output));
  destinations.add_golden(job);
  for (const std::string& input : inputs.found()) {
    if (destinations.has(input))
      throw UsageError(fmt::format("'{}' is an input, and will not be written over", input));
  }
}

}  // namespace grasp
