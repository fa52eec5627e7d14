#include "cli/batch/batch.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <cstdio>
#include <map>
#include <set>

#include "cli/batch/build_id.h"
#include "cli/batch/ledger.h"
#include "cli/batch/stamp.h"
#include "cli/batch/workers.h"
#include "cli/console.h"
#include "cli/job.h"
#include "cli/options/config_file.h"
#include "syntax/unicode.h"

namespace grasp {
namespace {

namespace fs = std::filesystem;

struct Clip {
  std::string name;
  Options options;
  Stamp stamp;
  bool is_ours;  ///< Or another shard's.
  bool failed = false;

  /// A comparison is run every time, and so is a clip that has nothing to show for itself.
  bool is_up_to_date() const {
    return !options.force && !options.outputs.empty() && options.golden.folder.empty() &&
           stamp.is_current();
  }
};

std::string name_of(const Options& options) {
  if (!options.outputs.empty()) return fmt::format("{}", fmt::join(options.outputs, ", "));
  return options.golden.folder.empty() ? options.expression.value_or(options.file)
                                       : options.golden.folder.string();
}

/// What a clip is called from any working folder, whatever else the batch file holds.
std::string lasting_name(const Options& options, const BatchFolder& folder) {
  if (!options.outputs.empty()) return folder.portable(options.outputs[0]);
  if (!options.golden.folder.empty()) return folder.portable(options.golden.folder);
  return options.expression ? *options.expression : folder.portable(options.file);
}

/// Machines that share out a course must agree on this, whatever their release.
bool is_in_shard(const Options& batch, std::size_t position, const std::string& name) {
  const std::size_t key = batch.shard_by == ShardBy::Name
                              ? std::stoul(digest(name).substr(0, 8), nullptr, 16)
                              : position;
  return static_cast<int>(key % batch.shard.parts) + 1 == batch.shard.part;
}

/// These would be passed over in silence.
void check_is_for_clip(const Request& own) {
  for (const char* name : {"prune", "shard-by"}) {
    if (!own.contains(name)) continue;
    throw SourceError(own.at(name).place,
                      fmt::format("{} is for the whole batch: give it as --{}", name, name));
  }
}

/// The whole file is checked, so that every shard agrees on it.
std::vector<Clip> clips_of(const Options& batch, const std::string& build, const Request& config,
                           const Request& command_line) {
  for (const char* own : {"file", "expr", "output", "golden", "depfile", "value"}) {
    if (command_line.contains(own))
      throw UsageError(fmt::format("with --batch, each clip has its own {}", own));
  }
  const BatchFolder folder(batch.batch);
  std::vector<Clip> clips;
  std::map<fs::path, std::string> outputs;
  std::set<fs::path> inputs;
  for (const Request& own : read_batch(batch.batch)) {
    check_is_for_clip(own);
    const Request request = layered(layered(config, own), command_line);
    Options options = options_from(request);
    for (const std::string& output : options.outputs) {
      const Place& place = request.at("output").place;
      if (output == "-" || options.file == "-")
        throw SourceError(place, "a clip cannot use - for a file");
      if (!outputs.emplace(resolved(output), output).second) {
        throw SourceError(place, fmt::format("another clip writes '{}' too", output));
      }
    }
    inputs.insert({options.file, options.theme, options.font});
    options.update_golden = options.update_golden && !options.golden.folder.empty();
    options.value_only = options.outputs.empty() && options.golden.folder.empty();
    clips.push_back({escape_controls(name_of(options)), options,
                     Stamp(folder, build, request, options),
                     is_in_shard(batch, clips.size(), lasting_name(options, folder))});
  }
  for (const fs::path& input : inputs) {
    if (const auto output = outputs.find(resolved(input)); output != outputs.end())
      protect(input, output->second);
  }
  return clips;
}

Exit render(const Clip& clip, int jobs, const Ledger& ledger) {
  Options options = clip.options;
  options.jobs = jobs;
  clip.stamp.remove();
  for (const std::string& output : options.outputs) {
    std::error_code ignored;  // Opening the output will say what is wrong.
    fs::create_directories(fs::path(output).parent_path(), ignored);
  }
  const FileTimes before = file_times(written_by(options));
  Inputs inputs;
  const Exit exit = reporting_errors([&] { return run_job(options, inputs); });
  ledger.record(written_by(options), before);
  // Even with no outputs, so that what it reads is not pruned.
  if (exit == Exit::Done) clip.stamp.save(inputs);
  return exit;
}

/// Marks the clips that fail, and returns a line for each.
std::vector<std::string> render_all(const std::vector<Clip*>& clips, const Options& batch,
                                    const Ledger& ledger) {
  const int jobs = batch.thread_count();
  const auto at_once = std::clamp<std::size_t>(clips.size(), 1, jobs);
  std::vector<std::string> failed;
  Workers workers;
  for (std::size_t next = 0; next < clips.size() || workers.running() > 0;) {
    if (next < clips.size() && workers.running() < at_once) {
      workers.start(next, [&] {
        return static_cast<int>(reporting_errors(
            [&] { return render(*clips[next], jobs / static_cast<int>(at_once), ledger); }));
      });
      ++next;
      continue;
    }
    const auto [task, status, output] = workers.wait();
    std::fwrite(output.data(), 1, output.size(), stderr);
    Clip& clip = *clips[task];
    clip.failed = status != 0;
    if (clip.failed) failed.push_back(fmt::format("failed (exit {}): {}", status, clip.name));
    if (!clip.failed && !batch.quiet) print("rendered: " + clip.name);
  }
  return failed;
}

Wanted wanted_by(const std::vector<Clip>& clips) {
  Wanted wanted;
  for (const Clip& clip : clips) {
    for (const fs::path& input : clip.stamp.inputs()) wanted.here.insert(resolved(input));
    if (clip.failed) continue;
    for (const auto& [file, time] : file_times(written_by(clip.options)))
      (clip.is_ours ? wanted.here : wanted.elsewhere).insert(resolved(file));
  }
  return wanted;
}

void prune(const std::vector<Clip>& clips, const Options& batch, const Ledger& ledger) {
  for (const std::string& output : ledger.prune(wanted_by(clips))) {
    if (!batch.quiet) print("pruned: " + escape_controls(output));
  }
}

}  // namespace

Exit run_batch(const std::string& invoked_as, const Request& config, const Request& command_line) {
  const Options batch = options_from(layered(config, command_line));
  std::vector<Clip> clips = clips_of(batch, build_id(invoked_as), config, command_line);
  const Ledger ledger(batch.batch, batch.shard);
  std::vector<Clip*> due;
  std::size_t skipped = 0;
  for (Clip& clip : clips) {
    if (!clip.is_ours) continue;
    if (!clip.is_up_to_date()) {
      due.push_back(&clip);
      continue;
    }
    ++skipped;
    ledger.adopt(written_by(clip.options));
    if (!batch.quiet) print("up to date: " + clip.name);
  }
  const std::vector<std::string> failed = render_all(due, batch, ledger);
  if (batch.prune) prune(clips, batch, ledger);
  for (const std::string& line : failed) print(line);
  print(fmt::format("{} rendered, {} up to date, {} failed", due.size() - failed.size(), skipped,
                    failed.size()));
  return failed.empty() ? Exit::Done : Exit::Failed;
}

}  // namespace grasp
