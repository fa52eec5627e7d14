#include <deque>
#include <fstream>
#include <utility>

#include "encode/files/output_file.h"
#include "encode/files/output_folder.h"
#include "encode/sequence/sequence_pattern.h"
#include "encode/sinks.h"
#include "image/png.h"
#include "image/thread_pool.h"

namespace grasp {
namespace {

namespace fs = std::filesystem;

/// Marks a PNG as a frame that grasp-render wrote, and may delete. Existing frames carry this text,
/// so it must never change.
constexpr std::string_view kSignature = "grasp-render frame";

// Frames are written as regular files, so a link is the user's even if it leads to a frame.
bool is_our_frame(const fs::path& path) {
  std::error_code absent;
  if (!fs::is_regular_file(fs::symlink_status(path, absent))) return false;
  std::string start(128, '\0');
  std::ifstream(path, std::ios::binary).read(start.data(), std::ssize(start));
  return is_png_signed_by(start, kSignature);
}

/// Encodes what is new in each picture, and writes a file for every frame.
class PngSequenceSink final : public FrameSink {
 public:
  PngSequenceSink(SequencePattern pattern, int jobs)
      : pattern_(std::move(pattern)),
        folder_(pattern_.folder),
        encoder_(kSignature, jobs),
        file_writer_(jobs > 1 ? 1 : 0) {}

  // A held frame is a copy and not a hard link, so that retouching it leaves the others alone.
  void write(const Image& image, std::span<const PixelRect> damage) override {
    if (!damage.empty()) png_ = std::make_shared<const std::string>(encoder_.encode(image, damage));
    unwritten_.push_back(file_writer_.start(
        [this, frame = written_++, png = png_] { folder_.add(pattern_.file_name(frame), *png); }));
    constexpr std::size_t kMostUnwritten = 16;
    await_all_but(kMostUnwritten);
  }

  void finish() override {
    await_all_but(0);
    folder_.commit([this] { remove_stale_frames(); });
  }

 private:
  void await_all_but(std::size_t latest) {
    for (; unwritten_.size() > latest; unwritten_.pop_front()) unwritten_.front().get();
  }

  fs::path path_of(std::size_t frame) const { return pattern_.folder / pattern_.file_name(frame); }

  // Removes the tail of an earlier, longer film, which would play on after this one. The last frame
  // goes first, so that a failure leaves no gap for the next run to stop at.
  void remove_stale_frames() const {
    std::size_t end = written_;
    while (is_our_frame(path_of(end))) ++end;
    while (end-- > written_) {
      std::error_code error;
      fs::remove(path_of(end), error);
      if (error) throw OutputError(path_of(end), "a stale frame stays: " + error.message());
    }
  }

  SequencePattern pattern_;
  OutputFolder folder_;
  PngEncoder encoder_;
  std::shared_ptr<const std::string> png_ = std::make_shared<const std::string>();
  std::size_t written_ = 0;
  std::deque<std::future<void>> unwritten_;
  /// Declared last, so that the thread ends before the folder is cleaned up.
  ThreadPool file_writer_;
};

}  // namespace

std::unique_ptr<FrameSink> open_png_sequence(const std::string& pattern, const FilmFormat& format) {
  auto parsed = parse_sequence_pattern(pattern);
  if (!parsed)
    throw OutputError(pattern, "a sequence needs a name like frames/%05d.png or frames/");
  return std::make_unique<PngSequenceSink>(std::move(*parsed), format.jobs);
}

}  // namespace grasp
