#include "encode/video/segmented_encoder.h"

#include <algorithm>
#include <cassert>
#include <chrono>

namespace grasp {
namespace {

/// Each worker holds an encoder and about a segment of patches, so more would take more memory.
constexpr int kMostWorkers = 4;
constexpr std::size_t kMostWaitingBytes = std::size_t{64} << 20U;

}  // namespace

struct SegmentedEncoder::Segment {
  std::int64_t first_frame = 0;
  ThreadPool* worker = nullptr;
  // Only the worker's thread touches the encoder and the picture.
  AvPtr<AVCodecContext> encoder;
  AvPtr<AVFrame> picture;
};

AvPtr<AVFrame> new_picture(const AVCodecContext& encoder, const Muxer& muxer) {
  AvPtr<AVFrame> picture = av_own(av_frame_alloc());
  picture->format = encoder.pix_fmt;
  picture->width = encoder.width;
  picture->height = encoder.height;
  picture->pts = 0;
  muxer.check_call(av_frame_get_buffer(picture.get(), 0));
  return picture;
}

SegmentedEncoder::SegmentedEncoder(const Muxer& muxer, OpenEncoder open, const FilmFormat& format)
    : muxer_(muxer),
      open_(std::move(open)),
      segment_frames_(std::int64_t{kSegmentSeconds} * format.fps) {
  while (std::ssize(workers_) < std::clamp(format.jobs, 1, kMostWorkers))
    workers_.emplace_back(format.jobs > 1 ? 1 : 0);
}

void SegmentedEncoder::add(const AVFrame& picture, std::span<const PixelRect> changed) {
  assert(!is_closed_);
  const PixelRect whole{0, 0, picture.width, picture.height};
  if (frames_ % segment_frames_ == 0) {
    end_segment();
    segment_ = std::make_shared<Segment>(
        Segment{frames_, &workers_[frames_ / segment_frames_ % workers_.size()]});
    changed = {&whole, 1};
  }
  ++frames_;
  PicturePatch patch(picture, changed);
  waiting_bytes_ += patch.size();
  results_.push_back(
      segment_->worker->start([this, segment = segment_, patch = std::move(patch)]() mutable {
        // The task lives until its result is taken, so the patch is moved out to be freed now.
        const PicturePatch used = std::move(patch);
        assert(waiting_bytes_ >= used.size());
        waiting_bytes_ -= used.size();
        return encode(*segment, used);
      }));
}

void SegmentedEncoder::end_segment() {
  if (!segment_) return;
  results_.push_back(segment_->worker->start([this, segment = segment_] {
    Packets last = segment->encoder ? packets_of(*segment, nullptr) : Packets{};
    segment->encoder.reset();
    segment->picture.reset();
    return last;
  }));
}

void SegmentedEncoder::close() {
  end_segment();
  is_closed_ = true;
}

std::optional<Packets> SegmentedEncoder::take() {
  if (results_.empty()) return std::nullopt;
  const bool is_full = waiting_bytes_ > kMostWaitingBytes ||
                       std::ssize(results_) > segment_frames_ * std::ssize(workers_);
  if (!is_closed_ && !is_full &&
      results_.front().wait_for(std::chrono::seconds(0)) != std::future_status::ready)
    return std::nullopt;
  Packets packets = results_.front().get();
  results_.pop_front();
  return packets;
}

Packets SegmentedEncoder::encode(Segment& segment, const PicturePatch& patch) {
  if (!segment.picture) {
    segment.encoder = open_();
    segment.picture = new_picture(*segment.encoder, muxer_);
  }
  muxer_.check_call(av_frame_make_writable(segment.picture.get()));
  patch.apply_to(*segment.picture);
  Packets packets = packets_of(segment, segment.picture.get());
  ++segment.picture->pts;
  return packets;
}

Packets SegmentedEncoder::packets_of(const Segment& segment, const AVFrame* picture) const {
  Packets packets = muxer_.encode(*segment.encoder, picture);
  for (const AvPtr<AVPacket>& packet : packets) {
    packet->pts += segment.first_frame;
    packet->dts += segment.first_frame;
    packet->duration = 1;  // Without a duration, the last frame would take no time.
  }
  return packets;
}

}  // namespace grasp
