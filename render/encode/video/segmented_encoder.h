#pragma once

#include <atomic>
#include <deque>
#include <functional>
#include <optional>

#include "encode/video/muxer.h"
#include "encode/video/picture_patch.h"
#include "image/thread_pool.h"

namespace grasp {

/// Each leg starts with a key frame, so shorter ones make a larger file.
constexpr int kSegmentSeconds = 5;

using Packets = std::vector<AvPtr<AVPacket>>;

/// A picture for an encoder.
AvPtr<AVFrame> new_picture(const AVCodecContext& encoder, const Muxer& muxer);

/// Encodes a film in legs of a few seconds, each on an encoder of its own, and several at once.
/// That wastes less than an encoder's own threads do, and the bytes do not depend on how many run.
/// Frames wait for their turn as patches, which are small.
class SegmentedEncoder {
 public:
  /// It is called on any thread.
  using OpenEncoder = std::function<AvPtr<AVCodecContext>()>;

  SegmentedEncoder(const Muxer& muxer, OpenEncoder open, const FilmFormat& format);

  /// `changed` is where the picture differs from the last.
  void add(const AVFrame& picture, std::span<const PixelRect> changed);
  /// No frame may follow.
  void close();
  /// The next packets in the film's order, if that is ready or must be waited for.
  std::optional<Packets> take();

 private:
  struct Segment;

  void end_segment();
  Packets encode(Segment& segment, const PicturePatch& patch);
  Packets packets_of(const Segment& segment, const AVFrame* picture) const;

  const Muxer& muxer_;
  OpenEncoder open_;
  std::int64_t segment_frames_;
  std::int64_t frames_ = 0;
  bool is_closed_ = false;
  std::shared_ptr<Segment> segment_;
  std::atomic<std::size_t> waiting_bytes_ = 0;
  std::deque<std::future<Packets>> results_;
  std::deque<ThreadPool> workers_;  ///< One thread each. Last, so that they end first.
};

}  // namespace grasp
