#include "output/frames.h"

#include <cmath>
#include <deque>
#include <future>

#include "paint/raster.h"

namespace grasp {
namespace {

/// A frame on its way: where it differs from the one before, and the pixels there.
struct Pending {
  std::vector<PixelRect> damage;
  std::future<std::vector<Image>> patches;
};

Pending start_frame(std::shared_ptr<const Picture> picture, const Picture* before, bool threaded) {
  std::vector<PixelRect> damage =
      before != nullptr ? damage_between(*before, *picture)
                        : std::vector<PixelRect>{{0, 0, picture->width, picture->height}};
  const auto draw = [picture = std::move(picture), damage] {
    std::vector<Image> patches;
    patches.reserve(damage.size());
    for (const PixelRect& area : damage) patches.push_back(rasterise(*picture, area));
    return patches;
  };
  const auto launch = threaded && !damage.empty() ? std::launch::async : std::launch::deferred;
  return {std::move(damage), std::async(launch, draw)};
}

void paste(const Image& patch, const PixelRect& area, Image& canvas) {
  for (std::ptrdiff_t row = 0; row < area.height; ++row) {
    std::copy_n(patch.pixels.begin() + row * area.width, area.width,
                canvas.pixels.begin() + (area.y + row) * canvas.width + area.x);
  }
}

}  // namespace

std::size_t frame_count(const Film& film, int fps) {
  return static_cast<std::size_t>(std::clamp(std::round(film.duration() * fps), 1.0, 1e18));
}

void render_frames(Film& film, int fps, int jobs, std::span<FrameSink* const> sinks,
                   const std::function<void(std::size_t)>& on_frame) {
  const std::size_t count = frame_count(film, fps);
  Image canvas{film.width(), film.height()};
  canvas.pixels.resize(static_cast<std::size_t>(canvas.width) * canvas.height);
  std::shared_ptr<const Picture> last;
  std::deque<Pending> queue;
  for (std::size_t started = 0, done = 0; done < count; queue.pop_front()) {
    for (; started < count && std::ssize(queue) < jobs; ++started) {
      // However short the final hold, the film ends on its ending.
      const double time = started + 1 == count ? film.duration() : 1.0 * started / fps;
      auto picture = std::make_shared<const Picture>(film.at_time(time));
      queue.push_back(start_frame(picture, last.get(), jobs > 1));
      last = std::move(picture);
    }
    Pending& frame = queue.front();
    const std::vector<Image> patches = frame.patches.get();
    for (std::size_t i = 0; i < patches.size(); ++i) paste(patches[i], frame.damage[i], canvas);
    for (FrameSink* sink : sinks) sink->write(canvas, frame.damage);
    on_frame(++done);
  }
}

}  // namespace grasp
