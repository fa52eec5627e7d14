#include "output/frames.h"

#include "encode/sinks.h"
#include "image/compare.h"
#include "paint/raster.h"
#include "support/scheme.h"

namespace grasp {
namespace {

constexpr int kFps = 10;

/// A short film of one of the examples.
struct Shoot {
  std::string name;
  std::string example;
  std::string expression;
  RunOptions options;
  Canvas canvas;
  std::string_view theme = "light";
  bool transparent = false;
};

void PrintTo(const Shoot& shoot, std::ostream* out) { *out << shoot.name; }

Film film_of(const Shoot& shoot, Typeface& typeface) {
  Style style{.transparent = shoot.transparent};
  for (const auto& [name, theme] : builtin_themes()) {
    if (name == shoot.theme) style.theme = theme;
  }
  const std::string program = project_file("docs/examples/" + shoot.example + ".scm");
  return {stepper_scenes({run_of(shoot.expression, program, shoot.options)}),
          style,
          {},
          typeface,
          shoot.canvas};
}

/// Holds each frame that it is given against the same frame drawn whole.
class Judge final : public FrameSink {
 public:
  explicit Judge(Film& film) : film_(film) {}

  void write(const Image& image, std::span<const PixelRect> damage) override {
    const bool last = frames + 1 == frame_count(film_, kFps);
    const Picture picture = film_.at_time(last ? film_.duration() : 1.0 * frames / kFps);
    const Image whole = rasterise(picture);
    if (image != whole) {
      const Difference difference = compare(whole, image, 0);
      ADD_FAILURE() << "frame " << frames << " differs in " << difference.pixels
                    << " pixels, by up to " << difference.worst;
    }
    ++frames;
    if (damage.empty()) ++held;
    if (!damage.empty() && damage[0].height < image.height) ++partial;
  }
  void finish() override {}

  std::size_t frames = 0;
  int held = 0;
  int partial = 0;

 private:
  Film& film_;
};

/// The parameter is a film.
class Frames : public testing::TestWithParam<Shoot> {
 protected:
  /// Every file that the sinks write, by name.
  std::map<std::string, std::string> outputs(int jobs) {
    const TempDir dir;
    FilmFormat format{film.width(), film.height(), kFps, jobs};
    format.transparent = GetParam().transparent;
    const std::array owners{open_mp4(dir / "a.mp4", format), open_webm(dir / "a.webm", format),
                            open_gif(dir / "a.gif", format),
                            open_png_sequence(dir / "%d.png", format)};
    std::vector<FrameSink*> sinks;
    for (const auto& sink : owners) sinks.push_back(sink.get());
    render_frames(film, kFps, jobs, sinks, [](std::size_t) {});
    for (FrameSink* sink : sinks) sink->finish();
    std::map<std::string, std::string> files;
    for (const std::string& name : dir.entries()) files[name] = file_bytes(dir / name);
    return files;
  }

  Typeface typeface;
  Film film = film_of(GetParam(), typeface);
};

TEST_P(Frames, EqualFullRedrawsWhateverTheJobs) {
  for (const int jobs : {1, 4}) {
    Judge judge(film);
    render_frames(film, kFps, jobs, std::array<FrameSink*, 1>{&judge}, [](std::size_t) {});
    EXPECT_EQ(judge.frames, frame_count(film, kFps));
    // Or else the film would not try the paths that it is here for.
    EXPECT_GT(judge.held, 0);
    EXPECT_GT(judge.partial, 0);
  }
}

TEST_P(Frames, MakeTheSameFilesWhateverTheJobs) {
  const auto alone = outputs(1);
  EXPECT_EQ(alone.size(), 3 + frame_count(film, kFps));
  EXPECT_TRUE(outputs(4) == alone);
}

const RunOptions kDeep{.steps = {.first = 58, .last = 66}};

INSTANTIATE_TEST_SUITE_P(
    Films, Frames,
    testing::Values(Shoot{"plain", "fact", "(! 2)", {}, {640, 360}},
                    Shoot{"deep", "fact", "(! 20)", kDeep, {360, 640}},
                    Shoot{"deep_transparent", "fact", "(! 20)", kDeep, {360, 640}, "dark", true},
                    Shoot{"dark", "lists", "(map - '(1 2))", {}, {854, 480}, "dark"}),
    [](const auto& info) { return info.param.name; });

TEST(RenderFrames, StopsWhenToldWithFramesStillBeingDrawn) {
  Typeface typeface;
  Film film = film_of({"", "fact", "(! 2)", {}, {640, 360}}, typeface);
  Judge judge(film);
  const auto stop = [](std::size_t done) {
    if (done == 7) throw std::runtime_error("stop");
  };
  EXPECT_THROW(render_frames(film, kFps, 4, std::array<FrameSink*, 1>{&judge}, stop),
               std::runtime_error);
  EXPECT_EQ(judge.frames, 7U);
}

}  // namespace
}  // namespace grasp

/// Pango matches fonts on threads of its own, and hands the results over under GLib's locks, which
/// ThreadSanitizer cannot see. No thread of ours but the main one calls Pango or Fontconfig.
extern "C" const char* __tsan_default_suppressions() { return "race:libfontconfig.so\n"; }
