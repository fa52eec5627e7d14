#pragma once

#include <memory>
#include <vector>

#include "encode/video/libav.h"

namespace grasp {

/// Converts audio frames to one channel at kSampleRate, and joins them. Each frame may have its own
/// layout, format and rate.
class Resampler {
 public:
  /// Throws std::runtime_error if the frame cannot be converted, or the sound grows past ten
  /// minutes.
  void add(AVFrame& frame);
  std::vector<float> finish();

 private:
  void convert(const AVFrame* frame);

  AvPtr<SwrContext> context_;
  AvPtr<AVFrame> format_;  ///< The frame that `context_` was set up by.
  std::vector<float> samples_;
};

}  // namespace grasp
