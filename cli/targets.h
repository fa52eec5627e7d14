#pragma once

#include <string>
#include <vector>

#include "cli/options/options.h"

namespace grasp {

enum class Format : std::uint8_t {
  Mp4,
  Webm,
  Gif,
  Y4m,
  Frames,
  Html,
  Subtitles,
  Png,
  Svg,
  Pdf,
  Golden,
  Text,
  Json
};

/// One `-o` or `--golden`, with its defaults filled in.
struct Target {
  std::string path;
  Format format;
  Canvas size;
  int fps = 0;

  bool is_film() const { return format <= Format::Frames; }
  /// Whether the work to make it grows with the running time.
  bool is_timed() const { return format <= Format::Subtitles; }
  bool is_picture() const { return format <= Format::Golden; }
};

class Console;
/// Throws UsageError for an output of no known format.
std::vector<Target> targets_of(const Options& options, const Console& console);

}  // namespace grasp
