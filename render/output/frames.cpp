#include "output/frames.h"

#include <cassert>
#include <cmath>

#include "image/thread_pool.h"
#include "paint/damage.h"
#include "paint/raster.h"

namespace grasp {
namespace {

/// The memory for frames drawn ahead. One thread feeds the encoders, so more would only wait.
constexpr std::size_t kMostPixelsAhead = 16'000'000;

/// The place where one frame at a time is drawn.
struct FrameSlot {
  Rasteriser rasteriser;
  std::vector<PixelRect> damage;  ///< Where the frame differs from the one before.
  /// Ready when the frame is drawn. A frame with no damage needs no drawing, and has no future.
  std::future<void> drawn;
};

std::size_t slot_count(const Film& film, int jobs) {
  const std::size_t affordable = kMostPixelsAhead / film.width() / film.height();
  return std::clamp<std::size_t>(jobs, 1, std::max<std::size_t>(affordable, 2));
}

/// Draws a film's frames in order, a few ahead of the one that was last asked for.
class FramePipeline {
 public:
  FramePipeline(Film& film, int fps, int jobs)
      : film_(film),
        fps_(fps),
        count_(frame_count(film, fps)),
        slots_(slot_count(film, jobs)),
        pool_(jobs > 1 ? static_cast<int>(slots_.size()) : 0) {
    for (FrameSlot& slot : slots_) start_frame(slot);
  }

  /// Turns the last frame into the next, and returns where it changed.
  std::vector<PixelRect> advance(Image& canvas) {
    assert(taken_ < started_);
    FrameSlot& slot = slots_[taken_++ % slots_.size()];
    if (slot.drawn.valid()) slot.drawn.get();
    std::vector<PixelRect> damage = paste_changes(slot.rasteriser.image(), slot.damage, canvas);
    if (taken_ == 1) damage = slot.damage;
    start_frame(slot);
    return damage;
  }

 private:
  void start_frame(FrameSlot& slot) {
    assert(!slot.drawn.valid() && "no thread is still drawing in the slot");
    if (started_ == count_) return;
    const double time = frame_time(film_, fps_, started_);
    ++started_;
    const auto picture = std::make_shared<const Picture>(film_.at_time(time));
    slot.damage = last_ ? damage_between(*last_, *picture)
                        : std::vector<PixelRect>{{0, 0, picture->width, picture->height}};
    last_ = picture;
    if (!slot.damage.empty())
      slot.drawn = pool_.start([picture, &slot] { slot.rasteriser.draw(*picture, slot.damage); });
  }

  Film& film_;
  int fps_;
  std::size_t count_;
  std::size_t started_ = 0;
  std::size_t taken_ = 0;
  std::shared_ptr<const Picture> last_;
  std::vector<FrameSlot> slots_;
  ThreadPool pool_;  ///< Declared last, so that the threads end before the slots are freed.
};

}  // namespace

std::size_t frame_count(const Film& film, int fps) {
  return static_cast<std::size_t>(std::clamp(std::round(film.duration() * fps), 1.0, 1e18));
}

double frame_time(const Film& film, int fps, std::size_t frame) {
  return frame + 1 == frame_count(film, fps) ? film.duration() : static_cast<double>(frame) / fps;
}

void render_frames(Film& film, int fps, int jobs, std::span<FrameSink* const> sinks,
                   const std::function<void(std::size_t)>& on_frame) {
  const std::size_t count = frame_count(film, fps);
  Image canvas{film.width(), film.height()};
  canvas.pixels.resize(static_cast<std::size_t>(canvas.width) * canvas.height);
  FramePipeline pipeline(film, fps, jobs);
  for (std::size_t done = 1; done <= count; ++done) {
    const std::vector<PixelRect> damage = pipeline.advance(canvas);
    for (FrameSink* sink : sinks) sink->write(canvas, damage);
    on_frame(done);
  }
}

}  // namespace grasp
