#include "output/subtitles.h"

#include <fmt/format.h>

#include <cmath>

#include "syntax/unicode.h"
#include "words/wording.h"

namespace grasp {
namespace {

constexpr long kTickMilliseconds = 10;
constexpr std::size_t kLongestChapterTitle = 60;

std::string timestamp(long milliseconds) {
  return fmt::format("{:02}:{:02}:{:02}.{:03}", milliseconds / 3'600'000,
                     milliseconds / 60'000 % 60, milliseconds / 1000 % 60, milliseconds % 1000);
}

/// A cue ends at an empty line, and its text is markup.
std::string cue_text(const std::string& text) {
  std::string escaped;
  for (const char letter : text) {
    if (letter == '\n' && (escaped.empty() || escaped.ends_with('\n'))) continue;
    const bool control = letter != '\n' && static_cast<unsigned char>(letter) < ' ';
    escaped += letter == '&'   ? "&amp;"
               : letter == '<' ? "&lt;"
               : letter == '>' ? "&gt;"
               : control       ? " "
                               : std::string(1, letter);
  }
  return escaped;
}

std::size_t captioned_state_at(const Player& player, long milliseconds) {
  return captioned_state(player.at(static_cast<double>(milliseconds) / 1000));
}

}  // namespace

std::size_t captioned_state(const Moment& moment) {
  return moment.state - (moment.state > 0 && !has_shifted(moment) ? 1 : 0);
}

std::vector<Cue> cues_of(const Film& film) {
  std::vector<Cue> cues;
  for (const Film::TimedScene& timed : film.timed_scenes()) {
    const std::vector<RunPtr> runs = timed.scene->filmed();
    const long offset = std::lround(timed.start * 1000);
    const long length = std::lround((timed.start + timed.player.duration()) * 1000) - offset;
    for (long start = 0, end = 0; start < length && !runs.empty(); start = end) {
      const std::size_t state = captioned_state_at(timed.player, start);
      while (end < length && captioned_state_at(timed.player, end) == state)
        end = std::min(end + kTickMilliseconds, length);
      std::string text = timed.scene->captions(state);
      if (start > 0 && !has_new_caption(runs, state) && cues.back().text == text) {
        cues.back().end = offset + end;
      } else {
        cues.push_back({offset + start, offset + end, std::move(text), timed.scene, state});
      }
    }
  }
  return cues;
}

std::string subtitles_of(const Film& film) {
  std::string text = "WEBVTT\n";
  for (const Cue& cue : cues_of(film))
    text += fmt::format("\n{} --> {}\n{}\n", timestamp(cue.start), timestamp(cue.end),
                        cue_text(cue.text));
  return text;
}

std::vector<Chapter> chapters_of(const Film& film) {
  std::vector<Chapter> chapters;
  for (const Film::TimedScene& timed : film.timed_scenes()) {
    std::u32string title = to_utf32(escape_controls(timed.scene->title()));
    if (title.size() > kLongestChapterTitle)
      title = title.substr(0, kLongestChapterTitle - 1) + U"…";
    chapters.push_back(
        {title.empty() ? worded("Scene {count}", {{"count", std::to_string(chapters.size() + 1)}})
                       : to_utf8(title),
         timed.start, timed.start + timed.player.duration()});
  }
  return chapters.size() > 1 ? chapters : std::vector<Chapter>{};
}

}  // namespace grasp
