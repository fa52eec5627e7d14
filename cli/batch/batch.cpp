#include "cli/batch/batch.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <cstdio>

#include "cli/batch/build_id.h"
#include "cli/batch/clip_inputs.h"
#include "cli/batch/output_manifest.h"
#include "cli/batch/workers.h"
#include "cli/console.h"
#include "cli/destinations.h"
#include "cli/job.h"
#include "cli/options/config_file.h"
#include "eval/fuel.h"
#include "syntax/unicode.h"

namespace grasp {
namespace {

namespace fs = std::filesystem;

/// A worker adds this to its exit code if the clip itself is at fault. A worker that a signal ended
/// has a status of 128 or more, so the two cannot be confused.
constexpr int kOwnFault = 64;

std::string name_of(const Options& options) {
  if (!options.outputs.empty()) return fmt::format("{}", fmt::join(options.outputs, ", "));
  return options.golden.folder.empty() ? options.expression.value_or(options.file)
                                       : options.golden.folder.string();
}

/// A name for a clip that depends neither on the working folder nor on the other clips.
std::string lasting_name(const Options& options, const BatchFolder& folder) {
  if (!options.outputs.empty()) return folder.portable(options.outputs[0]);
  if (!options.golden.folder.empty()) return folder.portable(options.golden.folder);
  return options.expression ? *options.expression : folder.portable(options.file);
}

/// Machines that share out a course may run different releases, so this rule must never change.
bool is_in_shard(const Options& batch, std::size_t position, const std::string& name) {
  const std::size_t key = batch.shard_by == ShardBy::Name
                              ? std::stoul(digest(name).substr(0, 8), nullptr, 16)
                              : position;
  return static_cast<int>(key % batch.shard.parts) + 1 == batch.shard.part;
}

/// Rejects the options that apply only to a whole batch, which a clip would silently ignore.
void check_is_for_clip(const Request& own) {
  for (const char* name : {"prune", "shard-by"}) {
    if (!own.contains(name)) continue;
    throw SourceError(own.at(name).place,
                      fmt::format("{} is for the whole batch: give it as --{}", name, name));
  }
}

void add_outputs(const Options& clip, const Request& request, Destinations& destinations) {
  if ((clip.file == "-" && !clip.outputs.empty()) || std::ranges::count(clip.outputs, "-") > 0)
    throw SourceError(request.at("output").place, "a clip cannot use - for a file");
  const std::optional<std::string> output = destinations.add_outputs(clip);
  if (!output) return;
  throw SourceError(request.at(*output == clip.depfile ? "depfile" : "output").place,
                    Destinations().add_outputs(clip)
                        ? fmt::format("this clip writes '{}' twice", *output)
                        : fmt::format("another clip writes '{}' too", *output));
}

/// Reads and checks the clips of every shard, so that all shards accept or reject the same file.
std::vector<Clip> clips_of(const Options& batch, const std::string& build, const Request& config,
                           const Request& command_line, Destinations& destinations) {
  for (const char* own : {"file", "expr", "output", "golden", "depfile", "value"}) {
    if (command_line.contains(own))
      throw UsageError(fmt::format("with --batch, each clip has its own {}", own));
  }
  const BatchFolder folder(batch.batch);
  std::vector<Clip> clips;
  for (const Request& own : read_batch(batch.batch)) {
    check_is_for_clip(own);
    const Request request = layered(layered(config, own), as_defaults(command_line));
    Options options = options_from(request);
    add_outputs(options, request, destinations);
    options.update_golden = options.update_golden && !options.golden.folder.empty();
    options.value_only = options.outputs.empty() && options.golden.folder.empty();
    clips.push_back({escape_controls(name_of(options)), options,
                     Fingerprint(folder, build, request, options),
                     is_in_shard(batch, clips.size(), lasting_name(options, folder))});
  }
  for (const Clip& clip : clips) destinations.add_golden(clip.options);
  return clips;
}

void protect_inputs(const std::vector<Clip>& clips, const Destinations& destinations) {
  for (const Clip& clip : clips) {
    for (const fs::path& input : clip.inputs) {
      if (!destinations.has(input)) continue;
      std::error_code ignored;
      throw UsageError(fmt::format("'{}' is an input of the clip {}, and will not be written over",
                                   fs::proximate(input, ignored).string(), clip.name));
    }
  }
}

/// Whether an error lies in the clip's own program, and not in options, a theme or a wording that
/// all clips may share.
bool is_in_program(const SourceError& error, const Options& clip) {
  if (const SourcePtr& source = error.place().source)
    return source->name != clip.theme && source->name != clip.wording;
  std::error_code ignored;
  return !clip.file.empty() && !fs::exists(clip.file, ignored);
}

/// Returns the exit code, with kOwnFault if the clip's program or one of its checks has failed.
int run_clip(const Options& options, Inputs& inputs) {
  bool is_own_fault = false;
  const Exit exit = reporting_errors([&] {
    try {
      const Exit verdict = run_job(options, inputs);
      is_own_fault = verdict != Exit::Done;
      return verdict;
    } catch (const SourceError& error) {
      is_own_fault = is_in_program(error, options);
      throw;
    } catch (const OutOfTotalFuel&) {
      is_own_fault = true;
      throw;
    }
  });
  return static_cast<int>(exit) + (is_own_fault ? kOwnFault : 0);
}

int render(const Clip& clip, int jobs, const OutputManifest& manifest) {
  Options options = clip.options;
  options.jobs = jobs;
  clip.fingerprint.remove();
  for (const std::string& output : options.outputs) {
    std::error_code ignored;  // A failure is reported when the output is opened.
    fs::create_directories(fs::path(output).parent_path(), ignored);
  }
  const FileTimes before = file_times(written_by(options));
  Inputs inputs;
  const int status = run_clip(options, inputs);
  manifest.record(written_by(options), before);
  if (status == 0 && !options.outputs.empty()) clip.fingerprint.save(inputs);
  return status;
}

/// Marks the clips that are at fault, and returns a line for each that fails.
std::vector<std::string> render_all(const std::vector<Clip*>& clips, const Options& batch,
                                    const OutputManifest& manifest) {
  const int jobs = batch.thread_count();
  const auto at_once = std::clamp<std::size_t>(clips.size(), 1, jobs);
  const auto work = [&](std::size_t task) {
    int status = 0;
    const Exit exit = reporting_errors([&] {
      status = render(*clips[task], jobs / static_cast<int>(at_once), manifest);
      return Exit::Done;
    });
    return exit == Exit::Done ? status : static_cast<int>(exit);
  };
  std::vector<std::string> failed;
  Workers().run(clips.size(), at_once, work, [&](const Workers::Finished& finished) {
    std::fwrite(finished.output.data(), 1, finished.output.size(), stderr);
    Clip& clip = *clips[finished.task];
    clip.is_at_fault = finished.status / kOwnFault == 1;
    const int exit = finished.status - (clip.is_at_fault ? kOwnFault : 0);
    if (exit != 0) failed.push_back(fmt::format("failed (exit {}): {}", exit, clip.name));
    if (exit == 0 && !batch.quiet) print("rendered: " + clip.name);
  });
  return failed;
}

Wanted wanted_by(const std::vector<Clip>& clips) {
  Wanted wanted;
  for (const Clip& clip : clips) {
    for (const fs::path& input : clip.inputs) wanted.here.insert(resolved(input));
    if (clip.is_at_fault) continue;
    for (const auto& [file, time] : file_times(written_by(clip.options)))
      (clip.is_ours ? wanted.here : wanted.elsewhere).insert(resolved(file));
  }
  return wanted;
}

void prune(const std::vector<Clip>& clips, const Options& batch, const OutputManifest& manifest) {
  for (const std::string& output : manifest.prune(wanted_by(clips))) {
    if (!batch.quiet) print("pruned: " + escape_controls(output));
  }
}

}  // namespace

Exit run_batch(const std::string& invoked_as, const Request& config, const Request& command_line) {
  const Options batch = options_from(layered(config, command_line));
  Destinations destinations;
  std::vector<Clip> clips =
      clips_of(batch, build_id(invoked_as), config, command_line, destinations);
  find_inputs(clips, batch.thread_count());
  protect_inputs(clips, destinations);
  const OutputManifest manifest(batch.batch, batch.shard);
  std::vector<Clip*> due;
  std::size_t skipped = 0;
  for (Clip& clip : clips) {
    if (!clip.is_ours) continue;
    if (!clip.is_up_to_date()) {
      due.push_back(&clip);
      continue;
    }
    ++skipped;
    manifest.adopt(written_by(clip.options));
    if (!batch.quiet) print("up to date: " + clip.name);
  }
  const std::vector<std::string> failed = render_all(due, batch, manifest);
  remember_inputs(clips);
  if (batch.prune) prune(clips, batch, manifest);
  for (const std::string& line : failed) print(line);
  print(fmt::format("{} rendered, {} up to date, {} failed", due.size() - failed.size(), skipped,
                    failed.size()));
  return failed.empty() ? Exit::Done : Exit::Failed;
}

}  // namespace grasp
