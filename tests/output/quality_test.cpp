#include "encode/sinks.h"
#include "figure/pixel.h"
#include "output/frames.h"
#include "paint/raster.h"
#include "support/film.h"
#include "support/scheme.h"

namespace grasp {
namespace {

constexpr int kQualityFps = 10;

double squared_error(const Image& a, const Image& b) {
  double sum = 0;
  for (std::size_t i = 0; i < a.pixels.size(); ++i) {
    for (const auto channel : {red_of, green_of, blue_of}) {
      const int error = channel(a.pixels[i]) - channel(b.pixels[i]);
      sum += error * error;
    }
  }
  return sum;
}

/// What a quality costs, and how far the last frame is from the one drawn.
struct Result {
  std::uintmax_t bytes;
  double error;
};

Result film_at(Quality quality, const std::string& extension) {
  Typeface typeface;
  const Style style;
  Film film(stepper_scenes({run_of("(! 2)", project_file("docs/examples/fact.scm"),
                                   {.steps = {.max_steps = 3}})}),
            style, {}, typeface, {480, 270});
  FilmFormat format{
      .width = film.width(), .height = film.height(), .fps = kQualityFps, .quality = quality};
  for (const auto& [ink, paper] : blends_of(style.theme)) format.blends.push_back({ink, paper});
  const TempDir dir;
  const std::filesystem::path path = dir / ("a." + extension);
  const auto open = extension == "mp4" ? open_mp4 : extension == "webm" ? open_webm : open_gif;
  const auto sink = open(path, format);
  render_frames(film, kQualityFps, 1, std::array{sink.get()}, [](std::size_t) {});
  sink->finish();
  return {std::filesystem::file_size(path),
          squared_error(read_frames(path).back(), rasterise(film.at_time(film.duration())))};
}

/// The parameter is the extension of a format that loses detail.
class Qualities : public testing::TestWithParam<std::string> {};

TEST_P(Qualities, TradeSizeForFidelity) {
  const Result draft = film_at(Quality::Draft, GetParam());
  const Result normal = film_at(Quality::Normal, GetParam());
  const Result high = film_at(Quality::High, GetParam());
  EXPECT_LT(draft.bytes, normal.bytes);
  EXPECT_LT(normal.bytes, high.bytes);
  EXPECT_GT(draft.error, normal.error);
  EXPECT_GT(normal.error, high.error);
}

INSTANTIATE_TEST_SUITE_P(Formats, Qualities, testing::Values("mp4", "webm", "gif"),
                         kNamedByParameter);

}  // namespace
}  // namespace grasp
