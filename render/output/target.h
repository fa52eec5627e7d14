#pragma once

#include <string>

#include "film/film.h"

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
  Json,
  Lines
};

/// One thing to write, with its defaults filled in.
struct Target {
  std::string path;
  Format format;
  Canvas size;
  int fps = 0;

  /// Whether the format takes every frame as pixels.
  bool is_film() const {
    using enum Format;
    return format == Mp4 || format == Webm || format == Gif || format == Y4m || format == Frames;
  }
  /// Whether the work of writing the target grows with the film's running time.
  bool is_timed() const {
    return is_film() || format == Format::Html || format == Format::Subtitles;
  }
  bool is_picture() const {
    return format != Format::Text && format != Format::Json && format != Format::Lines;
  }
};

}  // namespace grasp
