#pragma once

#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "encode/files/output_file.h"
#include "encode/frame_sink.h"
#include "output/narration.h"
#include "output/target.h"

namespace grasp {

/// What all the outputs of one command share.
struct WriterSettings {
  Style style;
  Timing timing;
  std::string font;
  Quality quality = Quality::Normal;
  int threads = 1;
  /// The position of a still. If this is empty, a PNG shows the last state, and an SVG shows every
  /// still.
  std::optional<double> position;
  std::shared_ptr<const Narration> narration;
};

/// Writes scenes to several targets, which share films and frames where they can. Call `open` for
/// each target, and then `write_documents`, `write_films` and `commit`. No file has its final name
/// before `commit`.
class OutputWriter {
 public:
  OutputWriter(const std::vector<Scene>& scenes, WriterSettings settings)
      : scenes_(scenes), settings_(std::move(settings)) {}

  Film& film_for(const Target& target);
  /// The target must outlive the writer.
  void open(const Target& target);
  void add_file(const std::string& path, const std::string& text);

  void write_documents();
  /// How often `write_films` will call back.
  std::size_t frame_total() const;
  void write_films(const std::function<void()>& on_frame);
  void commit();

  /// The characters drawn so far that no font has.
  std::set<char32_t> missing_glyphs() const;

 private:
  /// The sinks that take the same frames.
  struct SinkGroup {
    Film* film;
    int fps;
    std::vector<FrameSink*> sinks;
  };
  /// What makes one film differ from another.
  struct FilmKey {
    Canvas size;
    bool is_page;
    bool operator==(const FilmKey&) const = default;
  };

  int threads_for(const Film& film) const;
  std::unique_ptr<FrameSink> open_sink(const Target& target, Film& film) const;
  void write_document(const Target& target, OutputFile& file);

  const std::vector<Scene>& scenes_;
  WriterSettings settings_;
  std::optional<Typeface> typeface_;
  std::vector<std::pair<FilmKey, std::unique_ptr<Film>>> films_;
  std::vector<SinkGroup> groups_;
  std::vector<std::pair<const Target*, std::unique_ptr<OutputFile>>> files_;
  std::vector<std::unique_ptr<FrameSink>> sinks_;
};

}  // namespace grasp
