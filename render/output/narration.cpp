#include "output/narration.h"

#include <fmt/format.h>

#include <algorithm>
#include <cctype>
#include <fstream>
#include <set>
#include <sstream>

#include "encode/sound/recording.h"
#include "encode/sound/voice.h"
#include "output/subtitles.h"
#include "syntax/unicode.h"

namespace grasp {
namespace {

namespace fs = std::filesystem;

constexpr std::size_t kLongestStem = 40;
constexpr std::uintmax_t kLargestRecording = std::uintmax_t{256} << 20U;

/// A line's first words, and a hash of all its words. Teachers' folders of recordings depend on
/// these names, so the rule cannot change.
std::string name_of_line(const std::string& words) {
  std::string stem;
  std::uint32_t hash = 0x811c9dc5;  // FNV-1a.
  for (const unsigned char letter : words) {
    hash = (hash ^ letter) * 0x01000193;
    const bool is_kept = letter < 0x80 && std::isalnum(letter) != 0;
    if (is_kept || (!stem.empty() && !stem.ends_with('-')))
      stem += is_kept ? static_cast<char>(std::tolower(letter)) : '-';
  }
  if (!stem.empty() && !stem.ends_with('-')) stem += '-';
  if (stem.size() > kLongestStem) stem.resize(stem.rfind('-', kLongestStem - 1) + 1);
  return fmt::format("{}{:08x}", stem, hash);
}

/// The files of a folder by their stems, each stem's in order.
std::map<std::string, std::set<fs::path>> files_by_stem(const fs::path& folder) {
  std::error_code error;
  std::map<std::string, std::set<fs::path>> files;
  for (const auto& entry : fs::directory_iterator(folder, error))
    files[entry.path().stem()].insert(entry.path());
  if (error)
    throw std::runtime_error(
        fmt::format("cannot read the recordings in '{}': {}", folder.string(), error.message()));
  return files;
}

Sound read_recording(const fs::path& path) {
  std::error_code error;
  const std::uintmax_t size = fs::file_size(path, error);
  if (error) throw std::runtime_error(error.message());
  if (size > kLargestRecording) throw std::runtime_error("it is over 256 MiB");
  std::ifstream file(path, std::ios::binary);
  if (!file) throw std::runtime_error(std::generic_category().message(errno));
  std::ostringstream bytes;
  bytes << file.rdbuf();
  return decode_recording(bytes.str());
}

/// A spreadsheet runs a cell that starts like a formula, unless an apostrophe comes first.
std::string table_cell(std::string text) {
  const std::size_t first = text.find_first_not_of(' ');
  if (first != std::string::npos && first == text.find_first_of("=+-@")) text.insert(0, "'");
  if (text.find('"') == std::string::npos) return text;
  std::string quoted = "\"";
  for (const char letter : text) quoted.append(letter == '"' ? 2 : 1, letter);
  return quoted + '"';
}

/// Hands out the words and the captions of each state that has a line.
void for_each_line(
    const std::vector<Scene>& scenes,
    const std::function<void(const std::string&, const std::vector<Caption>&)>& visit) {
  for (const Scene& scene : scenes) {
    const std::vector<RunPtr> runs = scene.filmed();
    for (std::size_t state = 0; state <= scene.steps(); ++state) {
      if (const std::string words = line_at(runs, state); !words.empty())
        visit(words, new_captions_at(runs, state));
    }
  }
}

std::string start_of_line(const std::string& words) {
  constexpr std::size_t kLongestQuoted = 50;
  const std::u32string all = to_utf32(escape_controls(words));
  return to_utf8(all.substr(0, kLongestQuoted)) + (all.size() > kLongestQuoted ? "…" : "");
}

}  // namespace

bool is_name_of_line(const std::string& stem) {
  constexpr std::size_t kHashDigits = 8;
  return stem.size() - (stem.find_last_not_of("0123456789abcdef") + 1) == kHashDigits;
}

std::vector<Line> lines_of(const std::vector<Scene>& scenes) {
  std::vector<Line> lines;
  std::set<std::string> known{""};
  for (const Scene& scene : scenes) {
    for (std::size_t state = 0; state <= scene.steps(); ++state) {
      const std::string words = line_at(scene.filmed(), state);
      if (known.insert(words).second)
        lines.push_back({name_of_line(words), words, scene.captions(state)});
    }
  }
  return lines;
}

std::string table_of_lines(const std::vector<Line>& lines) {
  std::string text = "name\tline\tcaption\n";
  for (const Line& line : lines)
    text += fmt::format("{}\t{}\t{}\n", line.name, table_cell(line.words),
                        table_cell(escape_controls(line.caption)));
  return text;
}

Narration::Narration(const std::vector<Scene>& scenes,
                     const std::function<void(const std::string&)>& warn) {
  Pronouncer& pronouncer = pronouncer_.emplace();
  for_each_line(scenes, [&](const auto&, const auto& captions) { pronouncer.learn(captions); });
  std::set<char32_t> warned;
  for_each_line(scenes, [&](const std::string& words, const std::vector<Caption>& captions) {
    const auto [text, unspoken] = pronouncer.say(captions);
    std::u32string newly_unspoken;
    std::ranges::copy_if(unspoken, std::back_inserter(newly_unspoken),
                         [&](char32_t character) { return warned.insert(character).second; });
    if (!newly_unspoken.empty())
      warn(fmt::format("the built-in voice cannot say '{}', and leaves it out of \"{}\"",
                       start_of_line(to_utf8(newly_unspoken)), start_of_line(words)));
    SoundPtr& sound = voiced_[{words, text}];
    if (sound) return;
    if (text.size() > kLongestSpeech)
      warn(fmt::format("the built-in voice says only the start of the long line \"{}\"",
                       start_of_line(words)));
    sound = std::make_shared<const Sound>(synthesise(text, usual_speaking_time(words)));
    SoundPtr& longest = sounds_[words];
    if (!longest || longest->size() < sound->size()) longest = sound;
  });
}

Narration::Narration(const std::vector<Line>& lines, const fs::path& folder,
                     const std::function<void(const fs::path&)>& on_read) {
  std::map<std::string, std::set<fs::path>> files = files_by_stem(folder);
  std::vector<std::string> faults;
  for (const Line& line : lines) {
    std::string fault =
        fmt::format("{}.* is missing: \"{}\"", (folder / line.name).string(), line.words);
    // A file of the same name that is no sound, such as the line's text, is passed over.
    std::vector<std::string> readable;
    for (const fs::path& path : files[line.name]) {
      on_read(path);
      try {
        sounds_[line.words] = std::make_shared<const Sound>(read_recording(path));
        readable.push_back(path);
      } catch (const std::runtime_error& error) {
        fault = fmt::format("{} cannot be read: {}", path.string(), error.what());
      }
    }
    if (readable.size() > 1)
      fault = fmt::format("{} and {} are recordings of the same line: keep only one", readable[0],
                          readable[1]);
    if (readable.size() != 1) faults.push_back(fault);
  }
  if (!faults.empty()) throw RecordingsError(std::move(faults));
}

SoundPtr Narration::sound_for(const std::string& words,
                              const std::vector<Caption>& captions) const {
  return pronouncer_ ? voiced_.at({words, pronouncer_->say(captions).text}) : sounds_.at(words);
}

std::vector<Utterance> Narration::speech_in(const Film& film) const {
  std::vector<Utterance> speech;
  for (const Cue& cue : cues_of(film)) {
    const std::vector<RunPtr> runs = cue.scene->filmed();
    const std::string words = line_at(runs, cue.state);
    if (words.empty()) continue;
    const double start = static_cast<double>(cue.start) / 1000 - 1.0 * kLeadIn / kSampleRate;
    speech.push_back({std::max(start, 0.0), sound_for(words, new_captions_at(runs, cue.state))});
  }
  return speech;
}

}  // namespace grasp
