#include <fmt/format.h>

#include <algorithm>
#include <cassert>
#include <deque>

#include "encode/files/output_file.h"
#include "encode/gif/gif_blocks.h"
#include "encode/gif/gif_canvas.h"
#include "encode/sinks.h"
#include "image/thread_pool.h"

namespace grasp {
namespace {

/// Decides which frames a GIF shows, and for how long. Times are in hundredths of a second.
class GifSink final : public FrameSink {
 public:
  GifSink(const std::filesystem::path& path, const FilmFormat& format)
      : file_(path), canvas_(format), fps_(format.fps), compressor_(format.jobs > 1 ? 1 : 0) {
    file_.write(gif_header(format.width, format.height, canvas_.palette().colours()));
  }

  void write(const Image& image, std::span<const PixelRect> damage) override {
    // Changes that would be shown for less than the shortest delay are merged with this frame's.
    if (canvas_.has_changes() && now() - changed_at_ >= kGifShortestDelay) show_changes();
    if (!canvas_.has_changes()) changed_at_ = now();
    canvas_.update(image, damage);
    ++frames_;
  }

  void finish() override {
    const std::int64_t end = std::max<std::int64_t>(now(), kGifShortestDelay);
    if (canvas_.has_changes()) {
      make_time_for_last_picture(end);
      show_changes();
    }
    end_showing_at(end);
    write_all_but(0);
    file_.write(kGifTrailer);
    file_.commit();
  }

 private:
  struct Shown {
    std::future<std::string> picture;
    std::int64_t delay;
  };

  // Rounding the clock, and not each delay, keeps the error from adding up.
  std::int64_t now() const { return (frames_ * 100 + fps_ / 2) / fps_; }

  void show_changes() {
    end_showing_at(changed_at_);
    showing_ = compressor_.start(
        [patch = canvas_.take_changes()] { return gif_picture(patch.rect, patch.indexes); });
    shown_at_ = changed_at_;
  }

  void end_showing_at(std::int64_t time) {
    constexpr std::size_t kMostUnwritten = 8;
    assert(!showing_.valid() || time - shown_at_ >= kGifShortestDelay);
    if (showing_.valid()) unwritten_.push_back({std::move(showing_), time - shown_at_});
    write_all_but(kMostUnwritten);
  }

  void write_all_but(std::size_t latest) {
    for (; unwritten_.size() > latest; unwritten_.pop_front())
      file_.write(gif_frame(unwritten_.front().picture.get(), unwritten_.front().delay));
  }

  // The last picture is never dropped. If it would be too brief, it takes time from the picture
  // before, or replaces that picture.
  void make_time_for_last_picture(std::int64_t end) {
    changed_at_ = std::min(changed_at_, end - kGifShortestDelay);
    if (changed_at_ - shown_at_ >= kGifShortestDelay) return;
    changed_at_ = shown_at_;
    showing_ = {};
    canvas_.forget_sent();
  }

  OutputFile file_;
  GifCanvas canvas_;
  int fps_;
  ThreadPool compressor_;
  std::int64_t frames_ = 0;
  std::int64_t changed_at_ = 0;
  std::future<std::string> showing_;  ///< The latest picture, whose delay is not yet known.
  std::int64_t shown_at_ = 0;
  std::deque<Shown> unwritten_;
};

}  // namespace

std::unique_ptr<FrameSink> open_gif(const std::filesystem::path& path, const FilmFormat& format) {
  if (std::max(format.width, format.height) > kGifLargestNumber) {
    throw OutputError(path, fmt::format("a GIF has at most {} pixels a side", kGifLargestNumber));
  }
  return std::make_unique<GifSink>(path, format);
}

}  // namespace grasp
