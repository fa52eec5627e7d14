#pragma once

#include "encode/sound/sound.h"
#include "encode/video/muxer.h"

namespace grasp {

/// A film's speech, with silence between the lines, encoded as the pictures go by.
class SoundTrack {
 public:
  /// Adds a stream to a muxer that has not started. Throws OutputError.
  SoundTrack(Muxer& muxer, const char* encoder, std::vector<Utterance> speech);

  /// Encodes the whole blocks of samples that end by `seconds`.
  void run_to(double seconds);
  /// Encodes the rest, up to the film's end.
  void finish(double seconds);

 private:
  void encode_block(std::int64_t samples);

  Muxer& muxer_;
  std::vector<Utterance> speech_;
  AvPtr<AVCodecContext> encoder_;
  const AVStream* stream_;
  std::int64_t done_ = 0;  ///< How many samples have been encoded.
  std::size_t next_ = 0;   ///< The first utterance that is not over.
};

}  // namespace grasp
