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
  std::string name;  ///< Of its recording, less the extension. It depends on the words alone.
  std::string words;
  std::string caption;
};

/// Whether a file's stem has the form of a line's name.
bool is_name_of_line(const std::string& stem);

/// Each once, in the order in which they first come.
std::vector<Line> lines_of(const std::vector<Scene>& scenes);
/// With a heading, and a tab between columns. Cells are quoted as in CSV, and none is a formula.
std::string table_of_lines(const std::vector<Line>& lines);

/// Recordings that are missing, cannot be read, or are there twice.
class RecordingsError : public std::runtime_error {
 public:
  explicit RecordingsError(std::vector<std::string> causes)
      : std::runtime_error("each line needs one recording; -o lines.tsv lists them all"),
        faults(std::move(causes)) {}

  std::vector<std::string> faults;  ///< One for each.
};

/// A film's lines as sound.
class Narration {
 public:
  /// In the built-in voice. `warn` is told of what the voice leaves out.
  Narration(const std::vector<Scene>& scenes, const std::function<void(const std::string&)>& warn);
  /// From the recordings in a folder. `on_read` is told of each file before it is read. Throws
  /// RecordingsError.
  Narration(const std::vector<Line>& lines, const std::filesystem::path& folder,
            const std::function<void(const std::filesystem::path&)>& on_read);

  double seconds_for(const std::string& words) const {
    return seconds_of_speech(*sounds_.at(words));
  }
  /// Each line from when its caption comes up.
  std::vector<Utterance> speech_in(const Film& film) const;

 private:
  SoundPtr sound_for(const std::string& words, const std::vector<Caption>& captions) const;

  /// By their words. The built-in voice may say the same words in several ways, and this has the
  /// longest.
  std::map<std::string, SoundPtr> sounds_;
  std::optional<Pronouncer> pronouncer_;                            ///< For the built-in voice.
  std::map<std::pair<std::string, std::string>, SoundPtr> voiced_;  ///< By words and respelling.
};

}  // namespace grasp
