#include "encode/sound/resampler.h"

#include <span>
#include <stdexcept>

#include "encode/sound/sound.h"

namespace grasp {
namespace {

constexpr std::size_t kMostSamples = std::size_t{600} * kSampleRate;

}  // namespace

void Resampler::add(AVFrame& frame) {
  if (frame.ch_layout.order == AV_CHANNEL_ORDER_UNSPEC)
    av_channel_layout_default(&frame.ch_layout, frame.ch_layout.nb_channels);
  const bool has_changed = !context_ || frame.format != format_->format ||
                           frame.sample_rate != format_->sample_rate ||
                           av_channel_layout_compare(&frame.ch_layout, &format_->ch_layout) != 0;
  if (has_changed) {
    if (context_) convert(nullptr);
    context_ = av_own(swr_alloc());
    format_ = av_own(av_frame_clone(&frame));
  }
  convert(&frame);
}

std::vector<float> Resampler::finish() {
  if (context_) convert(nullptr);
  return std::move(samples_);
}

void Resampler::convert(const AVFrame* frame) {
  const AvPtr<AVFrame> out = av_own(av_frame_alloc());
  av_channel_layout_default(&out->ch_layout, 1);
  out->format = AV_SAMPLE_FMT_FLT;
  out->sample_rate = kSampleRate;
  if (swr_convert_frame(context_.get(), out.get(), frame) < 0)
    throw std::runtime_error("its samples cannot be converted");
  const auto* first = reinterpret_cast<const float*>(out->data[0]);
  samples_.insert(samples_.end(), first, first + out->nb_samples);
  if (samples_.size() > kMostSamples) throw std::runtime_error("it lasts over ten minutes");
}

}  // namespace grasp
