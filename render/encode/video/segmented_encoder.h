#pragma once

#include <atomic>
#include <deque>
#include <functional>
#include <optional>

#include "encode/video/muxer.h"
#include "encode/video/picture_patch.h"
#include "image/thread_pool.h"

namespace grasp {

/// The length of a segment. Each starts with a key frame, so shorter segments make a larger file.
constexpr int kSegmentSeconds = 5;

using Packets = std::vector<AvPtr<AVPacket>>;

/// Allocates a picture in an encoder's size and format.
AvPtr<AVFrame> new_picture(const AVCodecContext& encoder, const Muxer& muxer);

/// Encodes a film in segments of a few seconds, several at once, each with an encoder of its own.
/// This wastes less time than an encoder's own threads do, and the bytes do not depend on the
/// number of threads. A frame waits for its encoder as a patch of what changed, which is small.
class SegmentedEncoder {
 public:
  /// Opens the encoder for a segment. Any thread may call the function.
  using OpenEncoder = std::function<AvPtr<AVCodecContext>()>;

  SegmentedEncoder(const Muxer& muxer, OpenEncoder open, const FilmFormat& format);

  /// Queues a frame. `changed` is where the picture differs from the frame before.
  void add(const AVFrame& picture, std::span<const PixelRect> changed);
  /// Ends the film. No frame may be added afterwards.
  void close();
  /// The next packets in the film's order, or nothing if none are ready. Waits for the packets if
  /// the queue is full or the film is closed.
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
  /// Each pool has at most one thread, so a segment's frames are encoded in order. Declared last,
  /// so that the threads end before the members that they use.
  std::deque<ThreadPool> workers_;
};

}  // namespace grasp
