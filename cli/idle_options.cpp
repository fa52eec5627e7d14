#include "cli/idle_options.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

#include "cli/console.h"
#include "cli/targets.h"
#include "trace/run_option_table.h"

namespace grasp {
namespace {

/// A set of kinds of output: a bit for each Format, and three high bits for kinds with no Format.
using OutputKinds = unsigned;

template <typename... Formats>
constexpr OutputKinds kinds_of(Formats... formats) {
  return ((1U << static_cast<unsigned>(formats)) | ...);
}

constexpr OutputKinds kPrintedSteps = 1U << 29U;
constexpr OutputKinds kValueAlone = 1U << 30U;
/// A lecture in any format. Timing options affect which steps a lecture shows, even in plain text.
constexpr OutputKinds kLectureSteps = 1U << 31U;

constexpr OutputKinds kCompressed = kinds_of(Format::Mp4, Format::Webm, Format::Gif);
constexpr OutputKinds kFilms = kCompressed | kinds_of(Format::Y4m, Format::Frames);
constexpr OutputKinds kStills = kinds_of(Format::Png, Format::Svg, Format::Pdf, Format::Golden);
constexpr OutputKinds kWebPage = kinds_of(Format::Html);
constexpr OutputKinds kPictures = kFilms | kStills | kWebPage;
constexpr OutputKinds kCharacters = kinds_of(Format::Text);
constexpr OutputKinds kSubtitles = kinds_of(Format::Subtitles);
constexpr OutputKinds kCaptions = kSubtitles | kinds_of(Format::Json, Format::Lines);
constexpr OutputKinds kTimed = kFilms | kWebPage | kSubtitles;

/// Options that bear on only some outputs.
struct OptionUse {
  std::vector<std::string_view> names;
  OutputKinds kinds;
  std::string_view users;  ///< `kinds` in words, for the warning.
};

/// The run options that affect only outputs with steps. `--order` is left out since it can change
/// the value too, and `--view` and `--draw` have rows of their own.
std::vector<std::string_view> options_of_steps() {
  std::vector<std::string_view> names;
  for (const RunOptionSpec& spec : run_option_table()) {
    if (spec.name != "order" && spec.name != "view" && spec.name != "draw")
      names.push_back(spec.name);
  }
  return names;
}

std::vector<OptionUse> option_uses() {
  return {{{"at"}, kinds_of(Format::Png, Format::Svg), "a .png or .svg of a step"},
          {{"quality"}, kCompressed, ".mp4, .webm and .gif"},
          {{"fps"}, kFilms | kWebPage, "films and .html"},
          {{"script"}, kFilms | kSubtitles, "films and .vtt"},
          {{"morph", "hold", "final-hold", "speed", "duration"},
           kTimed | kLectureSteps,
           "films, .html, .vtt and lectures"},
          {{"narrate", "recordings"},
           kTimed | kLectureSteps | kinds_of(Format::Lines),
           "films, .html, .vtt and lectures"},
          {{"size", "theme", "font", "no-highlight", "no-panel"}, kPictures, "pictures of steps"},
          {{"no-caption", "no-counter", "no-progress"}, kFilms | kStills, "films and stills"},
          {{"transparent"}, kFilms | kStills | kValueAlone, "frames, .webm, .png, .svg and .pdf"},
          {{"controls"}, kFilms | kStills | kCharacters, "films, stills and .txt"},
          {{"indent", "title", "bare", "no-store", "no-console"},
           kPictures | kCharacters,
           "pictures of steps and .txt"},
          {{"draw"}, kPictures | kSubtitles, "pictures of steps"},
          {{"view"}, kPictures | kCharacters | kCaptions | kLectureSteps, "steps that -o writes"},
          {{"wording"}, kPictures | kCaptions | kLectureSteps, "outputs that have captions"},
          {options_of_steps(), ~kValueAlone, "outputs that show steps"}};
}

OutputKinds kinds_made_by(const Options& options, const std::vector<Target>& targets,
                          const std::vector<Scene>& written) {
  if (options.value_only) return kValueAlone;
  OutputKinds kinds = targets.empty() ? kPrintedSteps : 0;
  for (const Target& target : targets) kinds |= kinds_of(target.format);
  const bool has_lecture =
      options.for_runs().lecture || std::ranges::any_of(runs_of(written), &Run::is_lecture);
  return kinds | (has_lecture ? kLectureSteps : 0);
}

std::string outputs_in_words(const Options& options, const std::vector<Target>& targets) {
  if (options.value_only) return "the value alone";
  std::vector<std::string> names;
  names.reserve(targets.size());
  for (const Target& target : targets)
    names.push_back(target.path == "-" ? "--format " + options.format : "'" + target.path + "'");
  return names.empty() ? "printed steps" : fmt::format("{}", fmt::join(names, " or "));
}

}  // namespace

void warn_of_idle_options(const Options& options, const std::vector<Target>& targets,
                          const std::vector<Scene>& written) {
  const auto warn = [&](std::string_view name, const std::string& reason) {
    if (const auto own = options.own.find(name); own != options.own.end())
      Console::warning(own->second, fmt::format("--{} does nothing {}", name, reason));
  };
  const OutputKinds made = kinds_made_by(options, targets, written);
  const std::string outputs = outputs_in_words(options, targets);
  for (const OptionUse& use : option_uses()) {
    if ((use.kinds & made) != 0) continue;
    for (const std::string_view name : use.names)
      warn(name, fmt::format("for {}: it is for {}", outputs, use.users));
  }
  if (std::ranges::none_of(targets,
                           [&](const Target& t) { return is_of_format(t, options.format); }))
    warn("format",
         fmt::format("for {}: it is for -o - and for a path with no known extension", outputs));
  for (const char* name : {"key-frames", "tolerance", "golden-report"}) {
    if (options.golden.folder.empty()) warn(name, "without --golden");
  }
  if (options.depfile.empty()) warn("depfile-for", "without --depfile");
  if (options.batch.empty()) warn("force", "without --batch");
}

}  // namespace grasp
