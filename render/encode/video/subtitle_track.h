#pragma once

#include "encode/frame_sink.h"
#include "encode/video/muxer.h"

namespace grasp {

/// Subtitles inside an MP4, as 3GPP timed text.
class SubtitleTrack {
 public:
  /// Adds a stream to a muxer that has not started.
  SubtitleTrack(Muxer& muxer, std::vector<Chapter> subtitles);

  /// Writes the subtitles that start by `seconds`.
  void run_to(double seconds);
  /// Marks the track as off by default, since the captions are in the picture already. Call this
  /// after the muxer has finished.
  void switch_off();

 private:
  Muxer& muxer_;
  std::vector<Chapter> subtitles_;
  const AVStream* stream_;
  std::size_t next_ = 0;
};

}  // namespace grasp
