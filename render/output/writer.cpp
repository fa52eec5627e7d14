#include "output/writer.h"

#include <algorithm>
#include <stdexcept>

#include "encode/sinks.h"
#include "image/png.h"
#include "output/characters.h"
#include "output/frames.h"
#include "output/json_trace.h"
#include "output/page/page.h"
#include "output/storyboard.h"
#include "output/subtitles.h"
#include "output/swatches.h"
#include "paint/raster.h"
#include "words/wording.h"

namespace grasp {

Film& OutputWriter::film_for(const Target& target) {
  const FilmKey key{target.size, target.format == Format::Html};
  for (auto& [known, film] : films_) {
    if (known == key) return *film;
  }
  if (!typeface_) typeface_.emplace(settings_.font);
  Style style = settings_.style;
  Timing timing = settings_.timing;
  if (settings_.narration)
    timing.speaking = std::bind_front(&Narration::seconds_for, settings_.narration);
  if (key.is_page) {
    // A page has real buttons, which the viewer presses.
    style.on_page = true;
    style.controls = false;
    timing.script.clear();
  }
  auto film = std::make_unique<Film>(scenes_, style, timing, *typeface_, target.size);
  return *films_.emplace_back(key, std::move(film)).second;
}

void OutputWriter::open(const Target& target) {
  if (!target.is_film()) {
    files_.emplace_back(&target, std::make_unique<OutputFile>(target.path));
    return;
  }
  Film& film = film_for(target);
  sinks_.push_back(open_sink(target, film));
  auto group = std::ranges::find_if(groups_, [&](const SinkGroup& other) {
    return other.film == &film && other.fps == target.fps;
  });
  if (group == groups_.end()) group = groups_.insert(group, {&film, target.fps});
  group->sinks.push_back(sinks_.back().get());
}

void OutputWriter::add_file(const std::string& path, const std::string& text) {
  files_.emplace_back(nullptr, std::make_unique<OutputFile>(path)).second->write(text);
}

/// Each thread holds a frame, so large frames get fewer.
int OutputWriter::threads_for(const Film& film) const {
  constexpr long long kPixelsInFlight = 70'000'000;
  return static_cast<int>(
      std::clamp<long long>(kPixelsInFlight / film.width() / film.height(), 1, settings_.threads));
}

std::unique_ptr<FrameSink> OutputWriter::open_sink(const Target& target, Film& film) const {
  FilmFormat format{film.width(), film.height(), target.fps, threads_for(film)};
  for (const auto& [ink, paper] : blends_of(settings_.style.theme))
    format.blends.push_back({ink, paper});
  format.transparent = settings_.style.transparent;
  format.quality = settings_.quality;
  format.title = settings_.style.title;
  format.chapters = chapters_of(film);
  if (settings_.narration) {
    format.language = wording_language();
    format.speech = settings_.narration->speech_in(film);
    for (const Cue& cue : cues_of(film))
      format.subtitles.push_back(
          {cue.text, static_cast<double>(cue.start) / 1000, static_cast<double>(cue.end) / 1000});
  }
  switch (target.format) {
    case Format::Mp4:
      return open_mp4(target.path, format);
    case Format::Webm:
      return open_webm(target.path, format);
    case Format::Gif:
      format.swatches = swatches_of(film);
      return open_gif(target.path, format);
    case Format::Y4m:
      return open_y4m(target.path, format);
    case Format::Frames:
      return open_png_sequence(target.path, format);
    case Format::Html:
    case Format::Subtitles:
    case Format::Png:
    case Format::Svg:
    case Format::Pdf:
    case Format::Golden:
    case Format::Text:
    case Format::Json:
    case Format::Lines:
      break;
  }
  throw std::logic_error("a document was opened as a film");
}

void OutputWriter::write_documents() {
  for (const auto& [target, file] : files_) {
    if (target != nullptr) write_document(*target, *file);
  }
}

void OutputWriter::write_document(const Target& target, OutputFile& file) {
  switch (target.format) {
    case Format::Text:
      return write_characters(scenes_, settings_.style, file);
    case Format::Json:
      return write_json_trace(runs_of(scenes_), file);
    case Format::Lines:
      return file.write(table_of_lines(lines_of(scenes_)));
    case Format::Subtitles:
      return file.write(subtitles_of(film_for(target)));
    case Format::Html:
      return write_page(film_for(target), target.fps, settings_.style, file);
    case Format::Pdf: {
      Film& film = film_for(target);  // Making the first film also makes `typeface_`.
      return write_pdf(film, *typeface_, file);
    }
    case Format::Svg:
      return write_svg(film_for(target), settings_.position, file);
    case Format::Png: {
      Film& film = film_for(target);
      const double position =
          settings_.position.value_or(static_cast<double>(film.last_position()));
      return file.write(encode_png(rasterise(film.at_position(position))));
    }
    case Format::Mp4:
    case Format::Webm:
    case Format::Gif:
    case Format::Y4m:
    case Format::Frames:
    case Format::Golden:
      break;
  }
  throw std::logic_error("a film or a golden folder was written as a document");
}

std::size_t OutputWriter::frame_total() const {
  std::size_t total = 0;
  for (const SinkGroup& group : groups_) total += frame_count(*group.film, group.fps);
  return total;
}

void OutputWriter::write_films(const std::function<void()>& on_frame) {
  for (const SinkGroup& group : groups_) {
    render_frames(*group.film, group.fps, threads_for(*group.film), group.sinks,
                  [&](std::size_t) { on_frame(); });
  }
}

void OutputWriter::commit() {
  for (const auto& sink : sinks_) sink->finish();
  for (const auto& [target, file] : files_) file->commit();
}

std::set<char32_t> OutputWriter::missing_glyphs() const {
  return typeface_ ? typeface_->missing() : std::set<char32_t>{};
}

}  // namespace grasp
