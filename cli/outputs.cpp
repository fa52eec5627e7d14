#include "cli/outputs.h"

#include <fmt/core.h>

#include "cli/interrupt.h"
#include "output/frames.h"
#include "output/writer.h"

namespace grasp {
namespace {

/// `--at` numbers a single run's steps as its counter does.
std::size_t first_step(const std::vector<Scene>& scenes) {
  const std::vector<RunPtr> runs = runs_of(scenes);
  return runs.size() == 1 ? runs[0]->first() : 0;
}

/// Finds all that is wrong with what is asked of a film, before there is any file.
void check_request(const Target& target, const Film& film, const Options& options,
                   std::size_t first) {
  if (const std::size_t frames = frame_count(film, target.fps);
      target.is_timed() && frames > options.max_frames) {
    throw UsageError(
        fmt::format("'{}' would have {} frames, past the limit of {}; raise it with --max-frames",
                    target.path, frames, options.max_frames));
  }
  if (!options.at || (target.format != Format::Png && target.format != Format::Svg)) return;
  const std::size_t last = first + film.last_position();
  if (*options.at < static_cast<double>(first))
    throw UsageError(fmt::format("--at {} is before the first step, {}", *options.at, first));
  if (*options.at > static_cast<double>(last))
    throw UsageError(fmt::format("--at {} is past the last step, {}", *options.at, last));
}

void write_all(OutputWriter& writer, const Console& console) {
  writer.write_documents(InterruptGuard::check);
  {
    Progress progress(console, writer.frame_total());
    writer.write_films([&] {
      InterruptGuard::check();
      progress.advance();
    });
  }
  InterruptGuard::check();
  writer.commit();
}

void warn_of_missing_glyphs(const std::set<char32_t>& missing) {
  if (missing.empty()) return;
  const std::string more =
      missing.size() > 1 ? fmt::format(" or {} more characters", missing.size() - 1) : "";
  Console::warning({}, fmt::format("no installed font has U+{:04X}{}: drawn as a box",
                                   static_cast<unsigned>(*missing.begin()), more));
}

/// Renews the golden frames, or says how the film differs from them. Returns whether all is well.
bool settle_golden(Film& film, const Options& options) {
  if (options.update_golden) {
    update_golden(film, options.golden);
    return true;
  }
  const std::vector<std::string> faults = check_golden(film, options.golden);
  for (const std::string& fault : faults) Console::error({}, fault);
  return faults.empty();
}

}  // namespace

bool write_outputs(const std::vector<Target>& targets, const std::vector<Scene>& scenes,
                   const Options& options, const std::string& depfile) {
  const std::size_t first = first_step(scenes);
  WriterSettings settings{options.style, options.timing, options.font, options.quality,
                          options.thread_count()};
  if (options.at) settings.position = *options.at - static_cast<double>(first);
  // Before the writer, so that its files are gone when a held-back signal ends the process.
  std::optional<InterruptGuard> guard;
  OutputWriter writer(scenes, std::move(settings));
  for (const Target& target : targets) {
    if (target.is_picture()) check_request(target, writer.film_for(target), options, first);
  }
  guard.emplace();
  for (const Target& target : targets) {
    if (target.format != Format::Golden) writer.open(target);
  }
  if (!depfile.empty()) writer.add_file(options.depfile, depfile);
  write_all(writer, Console(options.quiet));
  warn_of_missing_glyphs(writer.missing_glyphs());
  return targets.back().format != Format::Golden ||
         settle_golden(writer.film_for(targets.back()), options);
}

}  // namespace grasp
