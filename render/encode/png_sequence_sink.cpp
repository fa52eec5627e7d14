#include <algorithm>
#include <deque>
#include <future>
#include <utility>

#include "encode/output_file.h"
#include "encode/output_folder.h"
#include "encode/sequence_pattern.h"
#include "encode/sinks.h"
#include "image/pixel.h"
#include "image/png.h"

namespace grasp {
namespace {

// Each one holds a frame in memory.
constexpr int kMostEncoders = 8;

bool differ_within(const Image& a, const Image& b, const PixelRect& rect) {
  const auto [left, top, width, height] = clip_to_image(rect, a);
  for (int y = top; y < top + height; ++y) {
    const std::uint32_t* row = pixel_row(a, y) + left;
    if (!std::equal(row, row + width, pixel_row(b, y) + left)) return true;
  }
  return false;
}

/// A picture that is being encoded, and how many frames in a row show it.
struct Shot {
  std::future<std::string> png;
  std::size_t frames = 0;
};

/// Encodes each new picture once, several at a time, and writes a file for every frame.
class PngSequenceSink final : public FrameSink {
 public:
  PngSequenceSink(SequencePattern pattern, int jobs)
      : pattern_(std::move(pattern)),
        folder_(pattern_.folder),
        encoders_(std::clamp(jobs, 1, kMostEncoders)) {}

  void write(const Image& image, std::span<const PixelRect> damage) override {
    const auto differs = [&](const PixelRect& rect) { return differ_within(image, *last_, rect); };
    if (!last_ || std::ranges::any_of(damage, differs)) start_shot(image);
    ++shots_.back().frames;
  }

  void finish() override {
    while (!shots_.empty()) write_oldest_shot();
    folder_.commit();
  }

 private:
  void start_shot(const Image& image) {
    if (shots_.size() == encoders_) write_oldest_shot();
    last_ = std::make_shared<const Image>(image);
    const auto policy = encoders_ > 1 ? std::launch::async : std::launch::deferred;
    shots_.push_back({std::async(policy, [picture = last_] { return encode_png(*picture); })});
  }

  // Copies and not hard links, so that retouching one frame leaves the others alone.
  void write_oldest_shot() {
    Shot shot = std::move(shots_.front());
    shots_.pop_front();
    const std::string png = shot.png.get();
    for (std::size_t i = 0; i < shot.frames; ++i) folder_.add(pattern_.file_name(written_++), png);
  }

  SequencePattern pattern_;
  OutputFolder folder_;
  std::size_t encoders_;
  std::shared_ptr<const Image> last_;
  std::deque<Shot> shots_;
  std::size_t written_ = 0;
};

}  // namespace

std::unique_ptr<FrameSink> open_png_sequence(const std::string& pattern, const FilmFormat& format) {
  auto parsed = parse_sequence_pattern(pattern);
  if (!parsed)
    throw OutputError(pattern, "a sequence needs a name like frames/%05d.png or frames/");
  return std::make_unique<PngSequenceSink>(std::move(*parsed), format.jobs);
}

}  // namespace grasp
