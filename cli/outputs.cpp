#include "cli/outputs.h"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "output/frames.h"
#include "output/writer.h"

namespace grasp {
namespace {

/// Throws UsageError if the film has too many frames, or `--at` lies outside it. `only` is the
/// film's run if it has just one, and otherwise null.
void check_request(const Target& target, const Film& film, const Options& options,
                   const Run* only) {
  if (const std::size_t frames = frame_count(film, target.fps);
      target.is_timed() && frames > options.max_frames) {
    throw UsageError(
        fmt::format("'{}' would have {} frames, past the limit of {}; raise it with --max-frames",
                    target.path, frames, options.max_frames));
  }
  if (!options.at || (target.format != Format::Png && target.format != Format::Svg)) return;
  const std::size_t first = only != nullptr ? only->first() : 0;
  const std::size_t last = only != nullptr
                               ? only->number(only->size()) + film.last_position() - only->size()
                               : film.last_position();
  if (*options.at < static_cast<double>(first))
    throw UsageError(fmt::format("--at {} is before the first step, {}", *options.at, first));
  if (*options.at > static_cast<double>(last))
    throw UsageError(fmt::format("--at {} is past the last step, {}", *options.at, last));
}

/// A recording may be slower than the lecture has allowed for.
void warn_of_length(const Film& film, const Options& options) {
  if (options.recordings.empty() || !options.for_runs().lecture ||
      film.duration() <= options.film.budget.seconds)
    return;
  Console::warning({}, fmt::format("with these recordings the lecture takes {:.0f} s, and not {:g}",
                                   std::ceil(film.duration()), options.film.budget.seconds));
}

void write_all(OutputWriter& writer, const Console& console) {
  writer.write_documents();
  {
    Progress progress(console, writer.frame_total());
    writer.write_films([&] { progress.advance(); });
  }
  writer.commit();
}

void warn_of_missing_glyphs(const std::set<char32_t>& missing) {
  if (missing.empty()) return;
  const std::string more =
      missing.size() > 1 ? fmt::format(" or {} more characters", missing.size() - 1) : "";
  Console::warning(
      {}, fmt::format("no installed font has U+{:04X}{}: drawn as a box; try the Debian package {}",
                      static_cast<unsigned>(*missing.begin()), more,
                      font_package_for(*missing.begin())));
}

/// Renews the golden frames, or says how the film differs from them. Returns whether all is well.
bool check_or_update_golden(Film& film, const std::vector<RunPtr>& runs, const Options& options) {
  if (options.update_golden) {
    update_golden(film, runs, options.golden);
    return true;
  }
  const GoldenReport report = check_golden(film, runs, options.golden);
  for (const std::string& fault : report.faults) Console::error({}, fault);
  if (!report.advice.empty()) Console(options.quiet && report.faults.empty()).note(report.advice);
  return report.faults.empty();
}

}  // namespace

bool write_outputs(const std::vector<Target>& targets, const std::vector<Scene>& scenes,
                   const Options& options, const std::string& depfile,
                   std::shared_ptr<const Narration> narration) {
  if (options.is_dry_run) return true;
  const std::vector<RunPtr> runs = runs_of(scenes);
  const Run* only = runs.size() == 1 ? runs[0].get() : nullptr;
  WriterSettings settings{options.style, options.timing, options.font, options.quality,
                          options.thread_count()};
  // `--at` numbers a single run's steps as its counter does.
  if (options.at) settings.position = only != nullptr ? only->position_of(*options.at) : options.at;
  settings.narration = std::move(narration);
  OutputWriter writer(scenes, std::move(settings));
  for (const Target& target : targets) {
    if (target.is_picture()) check_request(target, writer.film_for(target), options, only);
  }
  if (const auto timed = std::ranges::find_if(targets, &Target::is_timed); timed != targets.end())
    warn_of_length(writer.film_for(*timed), options);
  for (const Target& target : targets) {
    if (target.format != Format::Golden) writer.open(target);
  }
  if (!depfile.empty()) writer.add_file(options.depfile, depfile);
  write_all(writer, Console(options.quiet));
  warn_of_missing_glyphs(writer.missing_glyphs());
  return targets.back().format != Format::Golden ||
         check_or_update_golden(writer.film_for(targets.back()), runs, options);
}

}  // namespace grasp
