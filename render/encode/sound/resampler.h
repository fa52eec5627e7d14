#pragma once

#include <memory>
#include <vector>

#include "encode/video/libav.h"

namespace grasp {

/// Gathers frames of any layout, format and rate as one channel at kSampleRate. Each frame may
/// differ from the last.
class Resampler {
 public:
  /// Throws std::runtime_error, also if the whole would last over ten minutes.
  void add(AVFrame& frame);
  std::vector<float> finish();

 private:
  void convert(const AVFrame* frame);

  AvPtr<SwrContext> context_;
  AvPtr<AVFrame> format_;  ///< The frame that `context_` was set up by.
  std::vector<float> samples_;
};

}  // namespace grasp
