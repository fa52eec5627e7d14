#include "cli/batch/clip_inputs.h"

#include <fcntl.h>
#include <unistd.h>

#include <algorithm>
#include <sstream>

#include "cli/batch/workers.h"
#include "cli/job.h"
#include "encode/files/output_file.h"

namespace grasp {
namespace {

namespace fs = std::filesystem;

std::vector<std::string> files_named_by(const Options& options) {
  return {options.file, options.companion, options.wording, options.theme,
          options.font, options.config,    options.batch};
}

/// A pipe can be read only once, and the real run needs what is in it.
bool reads_a_pipe(const Options& options) {
  return std::ranges::any_of(files_named_by(options), [](const std::string& path) {
    std::error_code ignored;
    return path == "-" || fs::is_other(path, ignored);
  });
}

/// A worker's dry run. Prints each input as its digest, a space, its path and a null byte.
Exit print_inputs(Options options) {
  options.is_dry_run = true;
  options.theme = Options().theme;  // A faulty theme must not hide what the program reads.
  OutputFile report("-");
  const int nowhere = open("/dev/null", O_WRONLY);
  dup2(nowhere, STDOUT_FILENO);
  dup2(nowhere, STDERR_FILENO);
  Inputs inputs;
  const Exit exit = reporting_errors([&] { return run_job(options, inputs); });
  std::ostringstream text;
  for (const auto& [path, content] : inputs.files()) text << content << ' ' << path << '\0';
  report.write(text.str());
  return exit;
}

Inputs printed_inputs(const std::string& text) {
  std::map<std::string, std::string> files;
  std::istringstream entries(text);
  for (std::string content, path;
       std::getline(entries, content, ' ') && std::getline(entries, path, '\0');)
    files[path] = content;
  return Inputs(std::move(files));
}

/// A dry run that failed may have missed some inputs, so the clip then keeps its cached ones too.
void take_dry_run(Clip& clip, const Workers::Finished& finished) {
  Inputs inputs = printed_inputs(finished.output);
  const bool is_whole = finished.status == static_cast<int>(Exit::Done);
  if (is_whole) clip.inputs.clear();
  for (const auto& [path, content] : inputs.files()) clip.inputs.emplace_back(path);
  if (is_whole) clip.dry_run = std::move(inputs);
}

}  // namespace

void find_inputs(std::vector<Clip>& clips, int jobs) {
  std::vector<Clip*> unknown;
  for (Clip& clip : clips) {
    const Fingerprint remembered = clip.fingerprint.for_inputs();
    clip.inputs = remembered.inputs();
    if (!remembered.is_current() && !reads_a_pipe(clip.options)) unknown.push_back(&clip);
  }
  Workers().run(
      unknown.size(), jobs,
      [&](std::size_t task) {
        return static_cast<int>(
            reporting_errors([&] { return print_inputs(unknown[task]->options); }));
      },
      [&](const Workers::Finished& finished) { take_dry_run(*unknown[finished.task], finished); });
  for (Clip& clip : clips) {
    for (const std::string& path : files_named_by(clip.options)) {
      if (std::error_code ignored; fs::is_regular_file(path, ignored))
        clip.inputs.emplace_back(path);
    }
  }
}

void remember_inputs(const std::vector<Clip>& clips) {
  for (const Clip& clip : clips) {
    if (clip.dry_run) clip.fingerprint.for_inputs().save(*clip.dry_run);
  }
}

}  // namespace grasp
