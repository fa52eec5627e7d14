#include "cli/targets.h"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <filesystem>

#include "cli/console.h"
#include "encode/sinks.h"

namespace grasp {
namespace {

constexpr Canvas kFilmSize{1920, 1080};
constexpr Canvas kSmallSize{1280, 720};
constexpr int kFilmFps = 30;
constexpr int kGifFps = 25;

constexpr std::array<std::pair<std::string_view, Format>, 12> kExtensions{{
    {"mp4", Format::Mp4},
    {"webm", Format::Webm},
    {"gif", Format::Gif},
    {"y4m", Format::Y4m},
    {"png", Format::Png},
    {"svg", Format::Svg},
    {"pdf", Format::Pdf},
    {"html", Format::Html},
    {"vtt", Format::Subtitles},
    {"txt", Format::Text},
    {"json", Format::Json},
    {"tsv", Format::Lines},
}};

std::optional<Format> format_named(std::string name) {
  for (char& letter : name)
    letter = static_cast<char>(std::tolower(static_cast<unsigned char>(letter)));
  for (const auto& [extension, format] : kExtensions) {
    if (name == extension || name == "." + std::string(extension)) return format;
  }
  return std::nullopt;
}

std::string known_formats() {
  std::string names;
  for (const auto& [extension, format] : kExtensions) names += fmt::format(" .{}", extension);
  return names;
}

/// A known extension wins over `asked`, which is the value of `--format`.
std::optional<Format> format_by_name(const std::string& path, const std::string& asked) {
  const std::optional<Format> format = format_named(std::filesystem::path(path).extension());
  return format ? format : format_named(asked);
}

Format format_of(const std::string& path, const std::string& asked) {
  if (path.empty()) throw UsageError("-o needs a path");
  if (takes_frames(path, asked)) return Format::Frames;
  if (const std::optional<Format> format = format_by_name(path, asked)) return *format;
  const std::string extension = std::filesystem::path(path).extension();
  if (path == "-") throw UsageError("-o - needs --format, such as --format y4m");
  throw UsageError(fmt::format("'{}' has {}: use one of{}, or end a folder for frames with /", path,
                               extension.empty() ? "no extension" : "an unknown extension",
                               known_formats()));
}

void check_size(Canvas size, std::size_t max_pixels) {
  if (static_cast<std::size_t>(size.width) * static_cast<std::size_t>(size.height) > max_pixels) {
    throw UsageError(fmt::format("{}x{} is past the limit of {} pixels; raise it with --max-pixels",
                                 size.width, size.height, max_pixels));
  }
  constexpr int kLongestSide = 16384;
  if (std::max(size.width, size.height) > kLongestSide) {
    throw UsageError(fmt::format(
        "no side of a frame can be over {} pixels, the most that encoders take", kLongestSide));
  }
}

/// Video that halves its colour resolution needs even sides.
void make_even(Target& target, const Console& console) {
  const Canvas odd = target.size;
  target.size = {odd.width + odd.width % 2, odd.height + odd.height % 2, odd.fit};
  if (target.size == odd) return;
  console.note(fmt::format("'{}' needs an even size: using {}x{} for {}x{}", target.path,
                           target.size.width, target.size.height, odd.width, odd.height));
}

}  // namespace

std::vector<std::string> format_names() {
  std::vector<std::string> names;
  names.reserve(kExtensions.size());
  for (const auto& [extension, format] : kExtensions) names.emplace_back(extension);
  return names;
}

bool takes_frames(const std::string& path, const std::string& format) {
  return path.ends_with('/') ||
         (format_by_name(path, format) == Format::Png && is_sequence_pattern(path));
}

bool is_of_format(const Target& target, const std::string& format) {
  return format_named(format) == (target.format == Format::Frames ? Format::Png : target.format);
}

std::vector<Format> formats_of(const Options& options) {
  std::vector<Format> formats;
  for (const std::string& path : options.outputs) {
    if (path.empty()) continue;
    if (takes_frames(path, options.format) || format_by_name(path, options.format))
      formats.push_back(format_of(path, options.format));
  }
  if (!options.golden.folder.empty()) formats.push_back(Format::Golden);
  return formats;
}

std::vector<Target> targets_of(const Options& options, const Console& console) {
  if (!options.format.empty() && !format_named(options.format)) {
    throw UsageError(
        fmt::format("--format takes one of{}, not '{}'", known_formats(), options.format));
  }
  if (options.size) check_size(*options.size, options.max_pixels);
  std::vector<Target> targets;
  for (const std::string& path : options.outputs) {
    Target target{path, format_of(path, options.format)};
    const bool gif = target.format == Format::Gif;
    target.size =
        options.size.value_or(gif || target.format == Format::Html ? kSmallSize : kFilmSize);
    target.fps = options.fps.value_or(gif ? kGifFps : kFilmFps);
    if (target.format == Format::Mp4 || target.format == Format::Webm ||
        target.format == Format::Y4m)
      make_even(target, console);
    const bool opaque = gif || target.format == Format::Mp4 || target.format == Format::Y4m;
    if (opaque && options.style.transparent) {
      throw UsageError(fmt::format("'{}' cannot be transparent: use .webm or .png", path));
    }
    targets.push_back(target);
  }
  if (!options.golden.folder.empty()) {
    targets.push_back({options.golden.folder, Format::Golden, options.size.value_or(kFilmSize)});
  }
  return targets;
}

}  // namespace grasp
