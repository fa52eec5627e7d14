#include "cli/outputs.h"

#include <fmt/core.h>

#include <algorithm>

#include "cli/interrupt.h"
#include "encode/sinks.h"
#include "image/png.h"
#include "output/characters.h"
#include "output/frames.h"
#include "output/json_trace.h"
#include "output/page.h"
#include "output/storyboard.h"
#include "output/subtitles.h"
#include "paint/raster.h"

namespace grasp {
namespace {

/// The sinks that take the same frames.
struct Reel {
  Film* film;
  int fps;
  std::vector<FrameSink*> sinks;
};

/// The outputs of one command.
class Writer {
 public:
  Writer(const std::vector<Scene>& scenes, const Options& options)
      : scenes_(scenes), options_(options), console_(options.quiet) {}

  /// Finds all that is wrong with the request, before there is any file.
  void plan(const Target& target) {
    if (!target.is_picture()) return;
    const Film& film = film_for(target);
    if (const std::size_t frames = frame_count(film, target.fps);
        target.is_timed() && frames > options_.max_frames) {
      throw UsageError(
          fmt::format("'{}' would have {} frames, past the limit of {}; raise it with --max-frames",
                      target.path, frames, options_.max_frames));
    }
    if (!options_.at || (target.format != Format::Png && target.format != Format::Svg)) return;
    if (position(film) < 0)
      throw UsageError(
          fmt::format("--at {} is before the first step, {}", *options_.at, first_step()));
    if (position(film) > static_cast<double>(film.last_position())) {
      throw UsageError(fmt::format("--at {} is past the last step, {}", *options_.at,
                                   first_step() + film.last_position()));
    }
  }

  void open(const Target& target) {
    if (!guard_) guard_.emplace();
    if (target.format == Format::Golden) return;
    if (!target.is_film()) {
      files_.emplace_back(&target, std::make_unique<OutputFile>(target.path));
      return;
    }
    Film& film = film_for(target);
    sinks_.push_back(open_sink(target, film));
    auto reel = std::ranges::find_if(
        reels_, [&](const Reel& other) { return other.film == &film && other.fps == target.fps; });
    if (reel == reels_.end()) reel = reels_.insert(reel, {&film, target.fps});
    reel->sinks.push_back(sinks_.back().get());
  }

  void add_file(const std::string& path, const std::string& text) {
    files_.emplace_back(nullptr, std::make_unique<OutputFile>(path)).second->write(text);
  }

  void write() {
    for (const auto& [target, file] : files_) {
      if (target != nullptr) write_document(*target, *file);
      InterruptGuard::check();
    }
    write_films();
    InterruptGuard::check();
    for (const auto& sink : sinks_) sink->finish();
    for (const auto& [target, file] : files_) file->commit();
    warn_of_missing_glyphs();
  }

  bool check(const Target& target) {
    if (options_.update_golden) {
      update_golden(film_for(target), options_.golden);
      return true;
    }
    const std::vector<std::string> faults = check_golden(film_for(target), options_.golden);
    for (const std::string& fault : faults) Console::error({}, fault);
    return faults.empty();
  }

 private:
  Film& film_for(const Target& target) {
    if (!typeface_) typeface_.emplace(options_.font);
    // A page has real buttons, which the viewer presses.
    const bool is_page = target.format == Format::Html;
    for (auto& [key, film] : films_) {
      if (key == std::pair(target.size, is_page)) return *film;
    }
    Style style = options_.style;
    Timing timing = options_.timing;
    style.controls = style.controls && !is_page;
    if (is_page) timing.script.clear();
    auto film = std::make_unique<Film>(scenes_, style, timing, *typeface_, target.size);
    return *films_.emplace_back(std::pair(target.size, is_page), std::move(film)).second;
  }

  /// Each thread holds a frame, so large frames get fewer.
  int jobs(const Film& film) const {
    constexpr long long kPixelsInFlight = 70'000'000;
    return static_cast<int>(std::clamp<long long>(kPixelsInFlight / film.width() / film.height(), 1,
                                                  options_.thread_count()));
  }

  /// `--at` numbers a single run's steps as its counter does.
  std::size_t first_step() const {
    const std::vector<RunPtr> runs = runs_of(scenes_);
    return runs.size() == 1 ? runs[0]->first() : 0;
  }

  double position(const Film& film) const {
    return options_.at ? *options_.at - static_cast<double>(first_step())
                       : static_cast<double>(film.last_position());
  }

  std::unique_ptr<FrameSink> open_sink(const Target& target, const Film& film) const {
    FilmFormat format{film.width(), film.height(), target.fps, jobs(film)};
    for (const auto& [ink, paper] : blends_of(options_.style.theme))
      format.blends.push_back({ink, paper});
    format.transparent = options_.style.transparent;
    format.quality = options_.quality;
    format.chapters = chapters_of(film);
    switch (target.format) {
      case Format::Mp4:
        return open_mp4(target.path, format);
      case Format::Webm:
        return open_webm(target.path, format);
      case Format::Gif:
        return open_gif(target.path, format);
      case Format::Y4m:
        return open_y4m(target.path, format);
      default:
        return open_png_sequence(target.path, format);
    }
  }

  void write_document(const Target& target, OutputFile& file) {
    switch (target.format) {
      case Format::Text:
        return write_characters(scenes_, options_.style, file);
      case Format::Json:
        return write_json_trace(runs_of(scenes_), file);
      case Format::Subtitles:
        return file.write(subtitles_of(film_for(target)));
      case Format::Html:
        return file.write(
            page_of(film_for(target), target.fps, options_.style, InterruptGuard::check));
      case Format::Pdf:
        return write_pdf(film_for(target), *typeface_, file, InterruptGuard::check);
      case Format::Svg:
        return write_svg(film_for(target), *typeface_,
                         options_.at ? std::optional(position(film_for(target))) : std::nullopt,
                         file, InterruptGuard::check);
      default:
        Film& film = film_for(target);
        file.write(encode_png(rasterise(film.at_position(position(film)))));
    }
  }

  void write_films() {
    std::size_t total = 0;
    for (const Reel& reel : reels_) total += frame_count(*reel.film, reel.fps);
    Progress progress(console_, total);
    for (const Reel& reel : reels_) {
      render_frames(*reel.film, reel.fps, jobs(*reel.film), reel.sinks, [&](std::size_t) {
        InterruptGuard::check();
        progress.advance();
      });
    }
  }

  void warn_of_missing_glyphs() const {
    if (!typeface_ || typeface_->missing().empty()) return;
    const std::set<char32_t>& missing = typeface_->missing();
    Console::warning({}, fmt::format("no installed font has U+{:04X}{}: drawn as a box",
                                     static_cast<unsigned>(*missing.begin()),
                                     missing.size() > 1
                                         ? fmt::format(" or {} more characters", missing.size() - 1)
                                         : ""));
  }

  const std::vector<Scene>& scenes_;
  const Options& options_;
  Console console_;
  std::optional<Typeface> typeface_;
  std::vector<std::pair<std::pair<Canvas, bool>, std::unique_ptr<Film>>> films_;
  std::vector<Reel> reels_;
  // Before the files, so that they are gone when a held-back signal ends the process.
  std::optional<InterruptGuard> guard_;
  std::vector<std::pair<const Target*, std::unique_ptr<OutputFile>>> files_;
  std::vector<std::unique_ptr<FrameSink>> sinks_;
};

}  // namespace

bool write_outputs(const std::vector<Target>& targets, const std::vector<Scene>& scenes,
                   const Options& options, const std::string& depfile) {
  Writer writer(scenes, options);
  for (const Target& target : targets) writer.plan(target);
  for (const Target& target : targets) writer.open(target);
  if (!depfile.empty()) writer.add_file(options.depfile, depfile);
  writer.write();
  return targets.back().format != Format::Golden || writer.check(targets.back());
}

}  // namespace grasp
