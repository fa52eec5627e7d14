#pragma once

#include <span>
#include <string>
#include <vector>

#include "encode/sound/sound.h"
#include "figure/image.h"

namespace grasp {

/// Two colours that a film mixes, by anti-aliasing or fading.
struct Blend {
  Colour ink;
  Colour paper;
};

/// A colour of a program's images.
struct Swatch {
  std::uint32_t pixel;
  double share;  ///< The most that it has of any one image. A flat colour counts as the whole.
};

/// How an encoder trades time and size against fidelity.
enum class Quality : std::uint8_t { Draft, Normal, High };

/// A named span of a film, in seconds.
struct Chapter {
  std::string title;
  double start = 0;
  double end = 0;
};

/// What an encoder must know before the first frame.
struct FilmFormat {
  int width = 0;
  int height = 0;
  int fps = 0;
  int jobs = 1;               ///< Threads worth using. The bytes written do not depend on it.
  std::vector<Blend> blends;  ///< For a palette, the most used first.
  bool transparent = false;   ///< Whether a WebM keeps the alpha of its frames.
  Quality quality = Quality::Normal;
  std::string title;               ///< For MP4 and WebM, if there is one.
  std::vector<Chapter> chapters;   ///< For MP4 and WebM.
  std::vector<Swatch> swatches;    ///< For a palette too, the largest first.
  std::vector<Utterance> speech;   ///< In order. If there is any, MP4 and WebM have sound.
  std::vector<Chapter> subtitles;  ///< For an MP4 to carry.
  std::string language;            ///< Of the speech and the subtitles, as a tag such as "pt-BR".
};

/// Turns frames into a file. One destroyed before `finish` leaves nothing behind.
class FrameSink {
 public:
  FrameSink() = default;
  FrameSink(const FrameSink&) = delete;
  FrameSink& operator=(const FrameSink&) = delete;
  virtual ~FrameSink() = default;

  /// Takes the next frame. `damage` covers every pixel that differs from the last one: all of the
  /// first frame, and nothing of a held one. The image changes once this returns.
  virtual void write(const Image& image, std::span<const PixelRect> damage) = 0;
  /// Completes the output and gives it its name.
  virtual void finish() = 0;
};

}  // namespace grasp
