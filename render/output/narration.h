#pragma once

#include <filesystem>
#include <functional>
#include <map>
#include <optional>

#include "encode/sound/sound.h"
#include "film/film.h"
#include "trace/pronouncer.h"

namespace grasp {

/// Something that a film says aloud.
struct Line {
  /// The name of the line's recording, without the extension. The name depends on the words alone.
  std::string name;
  std::string words;
  std::string caption;
};

/// Whether a file's stem has the form of a line's name.
bool is_name_of_line(const std::string& stem);

/// The distinct lines of the scenes, in the order in which they are first spoken.
std::vector<Line> lines_of(const std::vector<Scene>& scenes);
/// The lines as tab-separated text with a heading. Cells are quoted as in CSV, and escaped so that
/// a spreadsheet does not run them as formulas.
std::string table_of_lines(const std::vector<Line>& lines);

/// Recordings that are missing, cannot be read, or are there twice.
class RecordingsError : public std::runtime_error {
 public:
  explicit RecordingsError(std::vector<std::string> causes)
      : std::runtime_error("each line needs one recording; -o lines.tsv lists them all"),
        faults(std::move(causes)) {}

  std::vector<std::string> faults;  ///< A message for each faulty recording.
};

/// A film's lines as sound.
class Narration {
 public:
  /// Speaks the lines in the built-in voice. `warn` is told of what the voice leaves out.
  Narration(const std::vector<Scene>& scenes, const std::function<void(const std::string&)>& warn);
  /// Reads the lines from the recordings in a folder. `on_read` is told of each file before it is
  /// read. Throws RecordingsError.
  Narration(const std::vector<Line>& lines, const std::filesystem::path& folder,
            const std::function<void(const std::filesystem::path&)>& on_read);

  double seconds_for(const std::string& words) const {
    return seconds_of_speech(*sounds_.at(words));
  }
  /// The sound of each line, timed to start when its caption appears.
  std::vector<Utterance> speech_in(const Film& film) const;

 private:
  SoundPtr sound_for(const std::string& words, const std::vector<Caption>& captions) const;

  /// The sound of each line, by its words. Where the built-in voice says the same words in several
  /// ways, this is the longest of them.
  std::map<std::string, SoundPtr> sounds_;
  std::optional<Pronouncer> pronouncer_;  ///< Set only for the built-in voice.
  /// The built-in voice's sounds, by a line's words and by the text that the voice was given.
  std::map<std::pair<std::string, std::string>, SoundPtr> voiced_;
};

}  // namespace grasp
