#pragma once

#include <memory>
#include <string>
#include <unordered_map>

#include "encode/files/output_file.h"
#include "output/page/vector_clip.h"
#include "output/page/vector_figures.h"
#include "paint/cairo_painter.h"

namespace grasp {

/// Writes a film as marks for the page's script to draw. The result is a fraction of the size of a
/// video, is sharp at any zoom, and can be played backwards.
///
/// Frames are grouped into clips (see PageClip), and clips into reels. A reel is a run of clips
/// that is compressed on its own, so that neither this writer nor the page holds the tracks of a
/// whole film. Each reel is a line of Base64 that inflates to two lines of JSON. The first line has
/// the texts and images that no earlier reel drew, and the second has the reel's curves and clips.
/// script/types.js describes both.
class VectorFrames {
 public:
  explicit VectorFrames(OutputFile& file) : file_(file) {}

  /// `rests` says that the player stops on this frame. Such a frame ends a clip, and so is exact.
  void add(const Picture& picture, bool rests);
  void finish();

 private:
  PageMark encode(const Mark& mark);
  std::size_t text_index(const Mark& mark);
  std::size_t glyph_index(const Outline& outline);
  void end_clip();
  void end_reel();

  OutputFile& file_;
  JsonTable glyphs_;
  JsonTable texts_;
  VectorFigures figures_;
  std::unordered_map<const Outline*, std::size_t> known_glyphs_;
  std::unordered_map<std::shared_ptr<const ShapedText>, std::size_t>
      known_texts_;  ///< In this reel.

  PageClip clip_;
  Curves curves_;
  std::string clips_;
  std::size_t first_ = 0;  ///< The frame on which this reel starts.
  std::size_t frames_ = 0;
};

}  // namespace grasp
