#include "encode/video/sound_track.h"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <cstring>
#include <span>

namespace grasp {
namespace {

constexpr int kSpeechBitRate = 64'000;

std::int64_t sample_at(double seconds) { return std::llround(seconds * kSampleRate); }

}  // namespace

SoundTrack::SoundTrack(Muxer& muxer, const char* encoder, std::vector<Utterance> speech)
    : muxer_(muxer), speech_(std::move(speech)) {
  const AVCodec* codec = avcodec_find_encoder_by_name(encoder);
  if (codec == nullptr)
    throw OutputError(muxer.file().path(),
                      fmt::format("this libavcodec has no {} encoder, for the voice", encoder));
  encoder_ = av_own(avcodec_alloc_context3(codec));
  av_channel_layout_default(&encoder_->ch_layout, 1);
  // With one channel, the planar and the packed format have the same bytes.
  encoder_->sample_fmt = codec->id == AV_CODEC_ID_AAC ? AV_SAMPLE_FMT_FLTP : AV_SAMPLE_FMT_FLT;
  encoder_->sample_rate = kSampleRate;
  encoder_->time_base = {1, kSampleRate};
  encoder_->bit_rate = kSpeechBitRate;
  encoder_->flags |= AV_CODEC_FLAG_GLOBAL_HEADER | AV_CODEC_FLAG_BITEXACT;
  muxer.check(avcodec_open2(encoder_.get(), codec,
                            AvDictionary(AvSettings{{"aac_coder", "fast"}}).address()));
  stream_ = &muxer.add_stream(*encoder_);
}

void SoundTrack::run_to(double seconds) {
  while (done_ + encoder_->frame_size <= sample_at(seconds)) encode_block(encoder_->frame_size);
}

void SoundTrack::finish(double seconds) {
  run_to(seconds);
  if (done_ < sample_at(seconds)) encode_block(sample_at(seconds) - done_);
  for (const auto& packet : muxer_.encode(*encoder_, nullptr)) muxer_.write(*packet, *stream_);
}

void SoundTrack::encode_block(std::int64_t samples) {
  const AvPtr<AVFrame> frame = av_own(av_frame_alloc());
  av_channel_layout_default(&frame->ch_layout, 1);
  frame->format = encoder_->sample_fmt;
  frame->sample_rate = kSampleRate;
  frame->nb_samples = static_cast<int>(samples);
  frame->pts = done_;
  muxer_.check(av_frame_get_buffer(frame.get(), 0));
  auto* block = reinterpret_cast<float*>(frame->data[0]);
  std::fill_n(block, samples, 0.0F);
  for (const auto& [start, sound] : std::span(speech_).subspan(next_)) {
    const std::int64_t offset = sample_at(start) - done_;
    if (offset >= samples) break;
    const std::int64_t end = offset + std::ssize(*sound);
    for (std::int64_t i = std::max<std::int64_t>(offset, 0); i < std::min(end, samples); ++i)
      block[i] = static_cast<float>((*sound)[i - offset]) / INT16_MAX;
    if (end <= samples) ++next_;
  }
  done_ += samples;
  for (const auto& packet : muxer_.encode(*encoder_, frame.get())) muxer_.write(*packet, *stream_);
}

}  // namespace grasp
