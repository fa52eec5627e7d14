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
  /// The largest share of any one image that has this colour. The fill or line colour of a shape
  /// counts as 1.
  double share;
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
  int jobs = 1;  ///< How many threads to use. The bytes written do not depend on the number.
  /// The colour pairs that a GIF's palette must serve, the most used first.
  std::vector<Blend> blends;
  bool transparent = false;  ///< Whether a WebM keeps the alpha of its frames.
  Quality quality = Quality::Normal;
  std::string title;              ///< The title of an MP4 or WebM, or empty.
  std::vector<Chapter> chapters;  ///< The chapters of an MP4 or WebM.
  /// The colours of images, for a GIF's palette, the largest share first.
  std::vector<Swatch> swatches;
  /// The spoken lines in order. An MP4 or WebM has sound only if there are some.
  std::vector<Utterance> speech;
  std::vector<Chapter> subtitles;  ///< The subtitles to embed in an MP4.
  /// The language of the speech and the subtitles, as a tag such as "pt-BR".
  std::string language;
};

/// Turns frames into a file. A sink that is destroyed before `finish` leaves no file behind.
class FrameSink {
 public:
  FrameSink() = default;
  FrameSink(const FrameSink&) = delete;
  FrameSink& operator=(const FrameSink&) = delete;
  virtual ~FrameSink() = default;

  /// Takes the next frame. `damage` covers every pixel that differs from the frame before: the
  /// whole of the first frame, and nothing of a repeated frame. The caller reuses `image` after the
  /// call.
  virtual void write(const Image& image, std::span<const PixelRect> damage) = 0;
  /// Completes the output and gives it its name.
  virtual void finish() = 0;
};

}  // namespace grasp
