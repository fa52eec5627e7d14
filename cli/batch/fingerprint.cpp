#include "cli/batch/fingerprint.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <fstream>
#include <set>

#include "cli/options/option_table.h"
#include "encode/sinks.h"
#include "output/narration.h"

namespace grasp {
namespace {

namespace fs = std::filesystem;
constexpr std::string_view kInput = "input ";
constexpr std::string_view kWorkingFolder = "from ";

/// Options that do not change what is written, or that are paths, which are recorded on their own.
bool is_incidental(std::string_view name) {
  constexpr std::string_view kNames[] = {"jobs",     "quiet", "force",  "prune",  "shard",
                                         "shard-by", "batch", "config", "output", "file"};
  return std::ranges::count(kNames, name) > 0;
}

/// A sequence of frames is digested by the names and sizes of the PNG files in its folder.
std::string output_digest(const std::string& output) {
  if (!is_sequence_pattern(output)) return file_digest(output);
  std::vector<std::string> frames;
  std::error_code ignored;
  for (const auto& entry : fs::directory_iterator(fs::absolute(output).parent_path(), ignored)) {
    if (entry.path().extension() != ".png") continue;
    frames.push_back(
        fmt::format("{} {}", entry.path().filename().string(), entry.file_size(ignored)));
  }
  std::ranges::sort(frames);
  return digest(fmt::format("{}", fmt::join(frames, "\n")));
}

bool is_path(const OptionSpec& spec, const std::string& value) {
  if (spec.names == OptionSpec::Names::NoFile || value.empty()) return false;
  std::error_code ignored;
  return spec.names != OptionSpec::Names::PerhapsFile ||
         (std::ranges::count(spec.words, value) == 0 && fs::exists(value, ignored));
}

/// The options as text that is the same from any working folder.
std::string settings_of(const Request& request, const BatchFolder& folder) {
  Options unused;
  std::string settings;
  for (const OptionGroup& group : option_table(unused)) {
    for (const OptionSpec& spec : group.options) {
      if (!request.contains(spec.name) || is_incidental(spec.name)) continue;
      settings += '\n' + spec.name;
      for (const std::string& value : request.at(spec.name).values)
        settings += ' ' + digest(is_path(spec, value) ? folder.portable(value) : value);
    }
  }
  return settings;
}

std::string input_in(const std::string& line) {
  return line.substr(line.find(' ', kInput.size()) + 1);
}

}  // namespace

Fingerprint::Fingerprint(BatchFolder folder, const std::string& build, const Request& request,
                         const Options& options)
    : folder_(std::move(folder)),
      outputs_(written_by(options)),
      has_file_(!options.file.empty()),
      recordings_(options.recordings),
      named_{options.theme, options.font, options.companion, options.wording, options.recordings} {
  settings_ = digest(build + (has_file_ ? folder_.portable(options.file) : "") +
                     settings_of(request, folder_));
  std::string names;
  for (const std::string& output : outputs_) names += folder_.portable(output) + '\n';
  path_ = folder_.cache() / digest(names.empty() ? settings_ : names).substr(0, 24);
}

Fingerprint Fingerprint::for_inputs() const {
  Fingerprint fingerprint = *this;
  fingerprint.outputs_.clear();
  fingerprint.path_ += "-inputs";
  return fingerprint;
}

std::vector<std::string> Fingerprint::stored_lines() const {
  std::ifstream file(path_);
  std::vector<std::string> lines;
  for (std::string line; std::getline(file, line);) lines.push_back(line);
  return lines;
}

/// Whether the inputs depend on the working folder. That is where a clip with no program file looks
/// for the files that it loads.
bool Fingerprint::follows_working_folder(const Inputs& inputs) const {
  return !has_file_ && std::ranges::any_of(inputs.files(), [&](const auto& input) {
    return std::ranges::none_of(named_, [&](const fs::path& named) {
      return !named.empty() &&
             (input.first == named || input.first == named / fs::path(input.first).filename());
    });
  });
}

std::string Fingerprint::describe(const std::map<std::string, std::string>& inputs,
                                  bool with_folder) const {
  std::string text = "recipe " + settings_ + '\n';
  if (with_folder) text += fmt::format("{}{}\n", kWorkingFolder, folder_.portable("."));
  for (const auto& [path, content] : inputs)
    text += fmt::format("{}{} {}\n", kInput, content, path);
  for (const std::string& output : outputs_)
    text += fmt::format("output {}\n", output_digest(output));
  return text;
}

bool Fingerprint::is_current() const {
  std::string stored;
  std::map<std::string, std::string> inputs;
  bool with_folder = false;
  for (const std::string& line : stored_lines()) {
    stored += line + '\n';
    with_folder = with_folder || line.starts_with(kWorkingFolder);
    if (line.starts_with(kInput)) inputs[input_in(line)] = file_digest(folder_ / input_in(line));
  }
  return stored == describe(inputs, with_folder) && !has_new_recording();
}

/// Whether a line that the clip speaks has gained a file with another extension.
bool Fingerprint::has_new_recording() const {
  if (recordings_.empty()) return false;
  std::set<fs::path> names;
  std::set<fs::path> stems;
  for (const fs::path& input : inputs()) {
    if (!is_name_of_line(input.stem())) continue;
    names.insert(input.filename());
    stems.insert(input.stem());
  }
  std::error_code ignored;
  for (const auto& entry : fs::directory_iterator(recordings_, ignored)) {
    if (stems.contains(entry.path().stem()) && !names.contains(entry.path().filename()))
      return true;
  }
  return false;
}

std::vector<fs::path> Fingerprint::inputs() const {
  std::vector<fs::path> paths;
  for (const std::string& line : stored_lines()) {
    if (line.starts_with(kInput)) paths.push_back(folder_ / input_in(line));
  }
  return paths;
}

void Fingerprint::save(const Inputs& inputs) const {
  std::map<std::string, std::string> portable;
  for (const auto& [path, content] : inputs.files()) portable[folder_.portable(path)] = content;
  write_cache(path_, describe(portable, follows_working_folder(inputs)));
}

void Fingerprint::remove() const {
  std::error_code ignored;
  fs::remove(path_, ignored);
}

}  // namespace grasp
