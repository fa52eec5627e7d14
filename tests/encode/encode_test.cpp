#include <fcntl.h>
#include <gmock/gmock.h>
#include <sys/resource.h>
#include <sys/stat.h>
#include <unistd.h>

#include <array>
#include <cmath>
#include <csignal>
#include <numeric>
#include <random>

#include "encode/files/output_file.h"
#include "encode/gif/palette.h"
#include "encode/sinks.h"
#include "encode/video/encoders.h"
#include "encode/video/video_sink.h"
#include "figure/pixel.h"
#include "image/compare.h"
#include "image/png.h"
#include "support/film.h"
#include "support/temp_dir.h"

namespace grasp {
namespace {

namespace fs = std::filesystem;
using testing::AllOf;
using testing::Contains;
using testing::Each;
using testing::ElementsAre;
using testing::Ge;
using testing::HasSubstr;
using testing::IsEmpty;
using testing::Not;

constexpr Colour kPaper{250, 248, 240};
constexpr Colour kRedInk{220, 30, 40};
constexpr Colour kGreenInk{20, 200, 60};

int colour_error(std::uint32_t a, std::uint32_t b) {
  return compare({1, 1, {a}}, {1, 1, {b}}, 0).worst;
}

void fill(Image& image, const PixelRect& rect, Colour colour) {
  const auto [left, top, width, height] = clip_to_image(rect, image);
  for (int y = top; y < top + height; ++y) {
    std::fill_n(&image.pixels[y * image.width + left], width, pixel_of(colour));
  }
}

/// A small film: a red box that slides under a still green bar.
struct Clip {
  std::vector<int> positions = {1, 4, 7, 7, 7, 12, 41};
  FilmFormat format{64, 48, 30, 1, {{kRedInk, kPaper}, {kGreenInk, kPaper}}};
  bool damage_everything = false;

  static PixelRect box(int position) { return {position, 21, 25, 20}; }
  PixelRect whole() const { return {0, 0, format.width, format.height}; }

  Image frame(std::size_t index) const {
    Image image{format.width, format.height};
    image.pixels.assign(format.width * format.height, format.transparent ? 0 : pixel_of(kPaper));
    fill(image, {0, 0, format.width, 16}, kGreenInk);
    fill(image, box(positions[index]), kRedInk);
    return image;
  }

  std::vector<PixelRect> damage(std::size_t index) const {
    if (index == 0 || damage_everything) return {whole()};
    if (positions[index] == positions[index - 1]) return {};
    return {box(positions[index - 1]), box(positions[index])};
  }

  std::unique_ptr<FrameSink> open(const fs::path& path) const {
    if (path.extension() == ".mp4") return open_mp4(path, format);
    if (path.extension() == ".webm") return open_webm(path, format);
    if (path.extension() == ".gif") return open_gif(path, format);
    if (path.extension() == ".y4m") return open_y4m(path, format);
    return open_png_sequence(path, format);
  }

  void play(FrameSink& sink) const {
    for (std::size_t i = 0; i < positions.size(); ++i) sink.write(frame(i), damage(i));
  }

  fs::path save(const fs::path& path) const {
    const auto sink = open(path);
    play(*sink);
    sink->finish();
    return path;
  }
};

void expect_colours_of(const Clip& clip, const fs::path& film, int tolerance) {
  const std::vector<Image> frames = read_frames(film);
  ASSERT_EQ(frames.size(), clip.positions.size());
  for (std::size_t i = 0; i < frames.size(); ++i) {
    const Image& frame = frames[i];
    EXPECT_LE(colour_error(pixel_row(frame, 6)[30], pixel_of(kGreenInk)), tolerance) << i;
    EXPECT_LE(colour_error(pixel_row(frame, 30)[clip.positions[i] + 12], pixel_of(kRedInk)),
              tolerance)
        << i;
    EXPECT_LE(colour_error(frame.pixels.back(), pixel_of(kPaper)), tolerance) << i;
  }
}

std::string error_of(const std::function<void()>& action) {
  try {
    action();
  } catch (const OutputError& error) {
    return error.what();
  }
  return "no error";
}

/// Acts as a full disk for as long as it lives.
class FileSizeLimit {
 public:
  explicit FileSizeLimit(rlim_t bytes) : handler_(std::signal(SIGXFSZ, SIG_IGN)) {
    getrlimit(RLIMIT_FSIZE, &before_);
    const rlimit limit{bytes, before_.rlim_max};
    setrlimit(RLIMIT_FSIZE, &limit);
  }
  ~FileSizeLimit() {
    setrlimit(RLIMIT_FSIZE, &before_);
    std::signal(SIGXFSZ, handler_);
  }

 private:
  void (*handler_)(int);
  rlimit before_{};
};

/// What `action` writes to a new FIFO, which must fit in the pipe's buffer.
std::string through_fifo(const fs::path& path, const std::function<void()>& action) {
  mkfifo(path.c_str(), 0600);
  const int reader = open(path.c_str(), O_RDONLY | O_NONBLOCK);
  action();
  std::string bytes(1 << 16, '\0');
  bytes.resize(std::max<ssize_t>(read(reader, bytes.data(), bytes.size()), 0));
  close(reader);
  return bytes;
}

TEST(OutputFile, ReplacesTheTargetOnlyOnCommit) {
  const TempDir dir;
  write_file(dir / "a", "old");
  OutputFile(dir / "a").write("abandoned");
  OutputFile file(dir / "a");
  file.write("new");
  EXPECT_EQ(file_bytes(dir / "a"), "old");
  file.commit();
  EXPECT_EQ(file_bytes(dir / "a"), "new");
  EXPECT_THAT(dir.entries(), ElementsAre("a"));
}

TEST(OutputFile, FailsOnOpeningWithOneLine) {
  const TempDir dir;
  EXPECT_EQ(error_of([&] { OutputFile file(dir / "no\nsuch/a"); }),
            "cannot write '" + dir.path().string() + "/no\\x0asuch/a': No such file or directory");
  EXPECT_THAT(error_of([&] { OutputFile file(dir.path()); }), HasSubstr("Is a directory"));
  EXPECT_THAT(error_of([&] { OutputFile file(dir / std::string(300, 'a')); }),
              HasSubstr("too long"));
  EXPECT_THROW(OutputFile(""), OutputError);
}

TEST(OutputFile, ObeysTheUmask) {
  const TempDir dir;
  const mode_t before = umask(027);
  write_file(dir / "a", "");
  umask(before);
  EXPECT_EQ(fs::status(dir / "a").permissions(), fs::perms{0640});
}

TEST(OutputFile, KeepsLinksAndFifos) {
  const TempDir dir;
  fs::create_symlink("target", dir / "link");
  write_file(dir / "link", "linked");
  EXPECT_EQ(file_bytes(dir / "target"), "linked");
  EXPECT_EQ(through_fifo(dir / "fifo", [&] { write_file(dir / "fifo", "piped"); }), "piped");
  EXPECT_TRUE(fs::is_fifo(dir / "fifo"));
}

TEST(OutputFile, TakesADashForStandardOutput) {
  testing::internal::CaptureStdout();
  write_file("-", "one ");
  write_file("-", "two");
  EXPECT_EQ(testing::internal::GetCapturedStdout(), "one two");
}

TEST(Mp4, HasTheTagsAndLengthThatPlayersNeed) {
  const TempDir dir;
  const FilmFacts facts = probe_film(Clip().save(dir / "a.mp4"));
  const std::map<std::string, std::string> expected{{"codec_name", "h264"},
                                                    {"pix_fmt", "yuv420p"},
                                                    {"color_range", "tv"},
                                                    {"color_space", "bt709"},
                                                    {"color_primaries", "bt709"},
                                                    {"color_transfer", "iec61966-2-1"},
                                                    {"r_frame_rate", "30/1"},
                                                    {"avg_frame_rate", "30/1"},
                                                    {"start_pts", "0"},
                                                    {"width", "64"},
                                                    {"height", "48"},
                                                    {"nb_frames", "7"}};
  for (const auto& [key, value] : expected) EXPECT_EQ(facts.stream.at(key), value) << key;
  EXPECT_NEAR(facts.seconds, 7.0 / 30, 1e-6);
  EXPECT_THAT(mp4_boxes(file_bytes(dir / "a.mp4")), ElementsAre("ftyp", "moov", "free", "mdat"));
}

TEST(Mp4, KeepsItsColours) {
  const TempDir dir;
  expect_colours_of(Clip(), Clip().save(dir / "a.mp4"), 6);
}

TEST(Video, SegmentsJoinIntoOneFilmWhateverTheJobs) {
  for (const std::string kind : {".mp4", ".webm"}) {
    const TempDir dir;
    Clip clip;
    clip.format.fps = 1;
    // A hold and a movement fall on the joins, and the last segment is one frame.
    clip.positions = {3, 3, 8, 8, 20, 20, 20, 9, 30, 30, 4, 4, 4, 16, 16, 28};
    const fs::path film = clip.save(dir / ("a" + kind));
    const std::vector<Image> frames = read_frames(film);
    ASSERT_EQ(frames.size(), clip.positions.size()) << kind;
    for (std::size_t i = 0; i < frames.size(); ++i) {
      const std::uint32_t* row = pixel_row(frames[i], 30);
      for (const int x : {clip.positions[i] + 4, clip.positions[i] + 20})
        EXPECT_LE(colour_error(row[x], pixel_of(kRedInk)), 24) << kind << i;
      EXPECT_LE(colour_error(row[clip.positions[i] + 29], pixel_of(kPaper)), 24) << kind << i;
    }
    clip.format.jobs = 3;
    EXPECT_TRUE(file_bytes(clip.save(dir / ("b" + kind))) == file_bytes(film)) << kind;
  }
}

TEST(Mp4, IsSilentAndNamesNoVersion) {
  const TempDir dir;
  testing::internal::CaptureStderr();
  const std::string bytes = file_bytes(Clip().save(dir / "a.mp4"));
  EXPECT_EQ(testing::internal::GetCapturedStderr(), "");
  EXPECT_THAT(bytes, AllOf(Not(HasSubstr("x264")), Not(HasSubstr("Lavf")), Not(HasSubstr("Lavc"))));
}

TEST(Mp4, TakesANameLikeAUrlForAFile) {
  const TempDir dir;
  const fs::path before = fs::current_path();
  fs::current_path(dir.path());
  EXPECT_NO_THROW(Clip().save("file:a.mp4"));
  fs::current_path(before);
  EXPECT_THAT(dir.entries(), ElementsAre("file:a.mp4"));
}

TEST(Mp4, IsFragmentedInAPipe) {
  const TempDir dir;
  const std::string bytes = through_fifo(dir / "fifo.mp4", [&] { Clip().save(dir / "fifo.mp4"); });
  EXPECT_THAT(mp4_boxes(bytes), Contains("moof"));
  write_file(dir / "a.mp4", bytes);
  EXPECT_EQ(read_frames(dir / "a.mp4").size(), 7U);
}

TEST(Mp4, RefusesAnOddSize) {
  const TempDir dir;
  EXPECT_THAT(error_of([&] { open_mp4(dir / "a.mp4", {63, 48, 30}); }), HasSubstr("even"));
}

TEST(Webm, HasTheTagsAndLengthThatPlayersNeed) {
  const TempDir dir;
  const fs::path film = Clip().save(dir / "a.webm");
  const FilmFacts facts = probe_film(film);
  const std::map<std::string, std::string> expected{
      {"codec_name", "vp9"},    {"pix_fmt", "yuv420p"},       {"color_range", "tv"},
      {"color_space", "bt709"}, {"color_primaries", "bt709"}, {"color_transfer", "iec61966-2-1"},
      {"r_frame_rate", "30/1"}, {"avg_frame_rate", "30/1"},   {"start_pts", "0"}};
  for (const auto& [key, value] : expected) EXPECT_EQ(facts.stream.at(key), value) << key;
  EXPECT_FALSE(facts.stream.contains("TAG:alpha_mode"));
  double seconds = 0;
  film_detail::probe(film, "-show_entries format=duration -of csv=p=0") >> seconds;
  EXPECT_NEAR(seconds, 7.0 / 30, 0.001);  // WebM counts milliseconds.
}

TEST(Webm, KeepsItsColoursEvenAtAnOddSize) {
  const TempDir dir;
  Clip clip;
  clip.format.width = 63;
  clip.format.height = 47;
  expect_colours_of(clip, clip.save(dir / "a.webm"), 6);
}

TEST(Webm, PlaysFromAPipe) {
  const TempDir dir;
  write_file(dir / "a.webm", through_fifo(dir / "p.webm", [&] { Clip().save(dir / "p.webm"); }));
  EXPECT_EQ(read_frames(dir / "a.webm").size(), 7U);
}

TEST(Webm, WritesTheSameBytesWhenItsThreadsShareAFrame) {
  const TempDir dir;
  Clip clip{{1, 4, 8, 8, 15, 250, 500, 509, 1000}};
  clip.format.width = 1100;  // A thread's column is at least 256 wide.
  for (const bool transparent : {false, true}) {
    clip.format.transparent = transparent;
    Clip other = clip;
    other.damage_everything = true;
    other.format.jobs = 3;
    EXPECT_TRUE(file_bytes(clip.save(dir / "a.webm")) == file_bytes(other.save(dir / "b.webm")));
  }
}

/// The frames with straight alpha. FFmpeg's own VP9 decoder would drop it.
std::vector<Image> read_frames_with_alpha(const fs::path& film, const FilmFormat& format) {
  film_detail::Pipe pipe("ffmpeg -v error -nostdin -xerror -c:v libvpx-vp9" +
                         film_detail::input(film) +
                         "-vf scale=flags=bilinear+accurate_rnd+full_chroma_int "
                         "-fps_mode passthrough -pix_fmt rgb32 -f rawvideo -");
  std::vector<Image> frames;
  Image frame{format.width, format.height};
  frame.pixels.resize(static_cast<std::size_t>(format.width) * format.height);
  while (pipe.read(frame.pixels.data(), frame.pixels.size() * 4)) frames.push_back(frame);
  pipe.finish();
  return frames;
}

/// A premultiplied disc on nothing, sharp at the left and ever softer to the right.
Image disc(const FilmFormat& format, Colour ink, int centre) {
  Image image{format.width, format.height};
  for (int y = 0; y < format.height; ++y) {
    for (int x = 0; x < format.width; ++x) {
      const double depth = (16 - std::hypot(x - centre, y - 24)) / std::max(1, (x - centre) / 2);
      const auto cover = [&](int full) {
        return static_cast<int>(std::lround(full * std::clamp(depth, 0.0, 1.0)));
      };
      image.pixels.push_back(
          pack_pixel(cover(ink.red), cover(ink.green), cover(ink.blue), cover(255)));
    }
  }
  return image;
}

void expect_one_ink(const Image& decoded, const Image& drawn, Colour ink) {
  int alpha_error = 0;
  int ink_error = 0;
  for (std::size_t i = 0; i < drawn.pixels.size(); ++i) {
    const int alpha = alpha_of(decoded.pixels[i]);
    alpha_error = std::max(alpha_error, std::abs(alpha - alpha_of(drawn.pixels[i])));
    if (alpha < 16) continue;
    ink_error = std::max(ink_error, colour_error(decoded.pixels[i] | 0xff000000, pixel_of(ink)));
  }
  EXPECT_LE(alpha_error, 24);
  EXPECT_LE(ink_error, 16);
  EXPECT_EQ(alpha_of(decoded.pixels.back()), 0);
  EXPECT_GE(alpha_of(pixel_row(decoded, 24)[24]), 253);
}

TEST(Webm, CarriesAlphaWithoutDarkFringes) {
  constexpr Colour kAmber{255, 200, 60};
  const TempDir dir;
  const FilmFormat format{.width = 75, .height = 61, .fps = 30, .transparent = true};
  const std::vector drawn{disc(format, kAmber, 23), disc(format, kAmber, 28)};
  const auto sink = open_webm(dir / "a.webm", format);
  for (const Image& image : drawn) sink->write(image, std::array{PixelRect{0, 0, 75, 61}});
  sink->finish();
  EXPECT_EQ(probe_film(dir / "a.webm").stream.at("TAG:alpha_mode"), "1");
  const std::vector<Image> decoded = read_frames_with_alpha(dir / "a.webm", format);
  ASSERT_EQ(decoded.size(), drawn.size());
  for (std::size_t i = 0; i < drawn.size(); ++i) expect_one_ink(decoded[i], drawn[i], kAmber);
}

TEST(MissingEncoder, IsNamedAndLeavesNothing) {
  const TempDir dir;
  const VideoSpec recipe{.container = "webm", .encoder = "libnone"};
  EXPECT_THAT(error_of([&] { open_video(dir / "a.webm", Clip().format, recipe); }),
              HasSubstr("a.webm': this libavcodec has no libnone encoder; .mp4, .webm, .gif"));
  EXPECT_THAT(dir.entries(), IsEmpty());
}

TEST(MissingEncoder, OffersOnlyFormatsThatWouldWork) {
  const auto only = [](std::string_view name) {
    return [name](const char* asked) { return name == asked; };
  };
  EXPECT_EQ(missing_encoder_cause(kWebmEncoder, false, only("libx264")),
            "this libavcodec has no libvpx-vp9 encoder; .mp4, .gif, .y4m or .png frames would work "
            "instead");
  EXPECT_THAT(missing_encoder_cause(kMp4Encoder, false, only("libvpx-vp9")),
              HasSubstr("no libx264 encoder; .webm, .gif"));
  EXPECT_THAT(missing_encoder_cause(kMp4Encoder, false, only("")), HasSubstr("encoder; .gif"));
  EXPECT_THAT(missing_encoder_cause(kWebmEncoder, true, only("libx264")),
              HasSubstr("encoder; .png frames, which have alpha too, would"));
}

TEST(Y4m, KeepsItsColoursEvenAtAnOddSize) {
  const TempDir dir;
  Clip clip;
  clip.format.width = 63;
  clip.format.height = 47;
  expect_colours_of(clip, clip.save(dir / "a.y4m"), 2);
}

TEST(Gif, LoopsAndStoresHoldsAsDelays) {
  const TempDir dir;
  const Clip clip;
  const fs::path film = clip.save(dir / "a.gif");
  EXPECT_THAT(file_bytes(film), HasSubstr(std::string("NETSCAPE2.0\3\1\0\0\0", 16)));
  EXPECT_THAT(gif_delays(film), ElementsAre(3, 4, 10, 3, 3));
  EXPECT_TRUE(read_frames(film) == (std::vector{clip.frame(0), clip.frame(1), clip.frame(2),
                                                clip.frame(5), clip.frame(6)}));
}

TEST(Gif, KeepsItsLengthAndLastPictureAboveFiftyFramesASecond) {
  const TempDir dir;
  const std::vector<std::tuple<int, std::vector<int>, int>> cases{
      {60, {0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11}, 20},
      {100, {0, 1, 2, 3, 4}, 5},     // The last picture replaces the one before,
      {100, {0, 0, 0, 0, 0, 9}, 6},  // or shortens it.
      {240, {0}, 2}};
  for (const auto& [fps, positions, length] : cases) {
    Clip clip{positions};
    clip.format.fps = fps;
    const std::vector<int> delays = gif_delays(clip.save(dir / "a.gif"));
    EXPECT_THAT(delays, Each(Ge(2)));
    EXPECT_EQ(std::accumulate(delays.begin(), delays.end(), 0), length);
    EXPECT_TRUE(read_frames(dir / "a.gif").back() == clip.frame(positions.size() - 1)) << fps;
  }
}

TEST(Gif, SplitsAHoldTooLongForOneDelay) {
  const TempDir dir;
  Clip clip{std::vector<int>(700, 1)};
  clip.format.fps = 1;
  EXPECT_THAT(gif_delays(clip.save(dir / "a.gif")), ElementsAre(65533, 70000 - 65533));
}

TEST(Gif, KeepsNoiseThatOverflowsTheDictionary) {
  const TempDir dir;
  Clip clip;
  clip.format.width = clip.format.height = 200;
  const Palette palette(clip.format.blends);
  Image noise = clip.frame(0);
  std::mt19937 random(1);
  for (auto& pixel : noise.pixels) pixel = palette.colours()[random() % palette.colours().size()];
  const auto sink = clip.open(dir / "a.gif");
  sink->write(noise, clip.damage(0));
  sink->finish();
  EXPECT_TRUE(read_frames(dir / "a.gif") == std::vector{noise});
}

TEST(Gif, KeepsRunsOfEveryLengthAcrossFreshDictionaries) {
  const TempDir dir;
  Clip clip;
  clip.format.width = clip.format.height = 1000;
  const Palette palette(clip.format.blends);
  Image runs = clip.frame(0);
  std::mt19937 random(1);
  for (auto at = runs.pixels.begin(); runs.pixels.end() - at > 512;) {
    const std::uint32_t colour = palette.colours()[random() % 5];
    at = std::fill_n(at, 1 + random() % (1 << random() % 10), colour);
  }
  const auto sink = clip.open(dir / "a.gif");
  sink->write(runs, clip.damage(0));
  sink->finish();
  EXPECT_TRUE(read_frames(dir / "a.gif") == std::vector{runs});
}

/// Ten inks on each of eight pale papers.
std::vector<Blend> crowded_blends() {
  const Colour inks[] = {{30, 30, 40},   kRedInk,       kGreenInk,     {30, 80, 200},
                         {140, 60, 180}, {200, 120, 0}, {0, 130, 140}, {120, 120, 120},
                         {120, 70, 30},  {200, 40, 140}};
  const Colour papers[] = {kPaper,          {255, 255, 255}, {249, 248, 240}, {255, 240, 190},
                           {225, 235, 250}, {225, 245, 225}, {250, 225, 225}, {235, 235, 235}};
  std::vector<Blend> blends;
  for (const Colour paper : papers) {
    for (const Colour ink : inks) blends.push_back({ink, paper});
  }
  return blends;
}

int worst_error_along(const Blend& blend, Palette& palette) {
  int worst = 0;
  for (int cover = 0; cover <= 255; ++cover) {
    const auto mix = [&](int ink, int paper) {
      return (ink * cover + paper * (255 - cover)) / 255;
    };
    const std::uint32_t pixel =
        pack_pixel(mix(blend.ink.red, blend.paper.red), mix(blend.ink.green, blend.paper.green),
                   mix(blend.ink.blue, blend.paper.blue));
    worst = std::max(worst, colour_error(pixel, palette.colours()[palette.nearest(pixel)]));
  }
  return worst;
}

TEST(Palette, HasEveryInkAndPaperExactlyAndTheirShadesNearly) {
  const std::vector<Blend> blends = crowded_blends();
  Palette palette(blends);
  for (std::size_t rank = 0; rank < blends.size(); ++rank) {
    for (const std::uint32_t exact : {pixel_of(blends[rank].ink), pixel_of(blends[rank].paper)}) {
      EXPECT_EQ(palette.colours()[palette.nearest(exact)], exact);
    }
    EXPECT_LE(worst_error_along(blends[rank], palette), rank < 10 ? 12 : 22) << rank;
  }
}

TEST(Palette, IsGreyWithoutBlends) {
  Palette palette({});
  EXPECT_LE(worst_error_along({{0, 0, 0}, {255, 255, 255}}, palette), 4);
}

TEST(PngSequence, WritesEveryFrameOnlyAtTheEnd) {
  const TempDir dir;
  const Clip clip;
  const auto sink = clip.open(dir / "new/frames/");
  clip.play(*sink);
  EXPECT_FALSE(fs::exists(dir / "new/frames/00000.png"));
  sink->finish();
  EXPECT_EQ(dir.entries().size(), 2 + clip.positions.size());
  const std::vector<Image> frames = read_frames(dir / "new/frames/%05d.png");
  ASSERT_EQ(frames.size(), clip.positions.size());
  for (std::size_t i = 0; i < frames.size(); ++i) EXPECT_TRUE(frames[i] == clip.frame(i)) << i;
}

TEST(PngSequence, TakesOtherPercentSignsAsText) {
  const TempDir dir;
  Clip{{1, 2}}.save(dir / "%s%n{}-%03d%.png");
  EXPECT_THAT(dir.entries(), ElementsAre("%s%n{}-000%.png", "%s%n{}-001%.png"));
  for (const char* path : {"frames/", "%d.png", "a/b%05d.png"})
    EXPECT_TRUE(is_sequence_pattern(path)) << path;
  for (const char* path :
       {"", "a.png", "100%.png", "%d/a.png", "%d%d.png", "a%20dog.png", "%099999999999d.png"}) {
    EXPECT_FALSE(is_sequence_pattern(path)) << path;
  }
}

TEST(PngSequence, LeavesEarlierFramesWhenOneCannotBeReplaced) {
  const TempDir dir;
  write_file(dir / "0.png", "old");
  fs::create_directory(dir / "1.png");
  EXPECT_THAT(error_of([&] { Clip().save(dir / "%d.png"); }), HasSubstr("1.png': Is a directory"));
  EXPECT_EQ(file_bytes(dir / "0.png"), "old");
  EXPECT_THAT(dir.entries(), ElementsAre("0.png", "1.png"));
}

TEST(PngSequence, RemovesTheTailOfALongerOne) {
  const TempDir dir;
  Clip().save(dir / "%d.png");
  Clip{{1, 2, 3}}.save(dir / "b%d.png");
  Clip{{1, 2}}.save(dir / "%d.png");
  EXPECT_THAT(dir.entries(), ElementsAre("0.png", "1.png", "b0.png", "b1.png", "b2.png"));
}

TEST(PngSequence, KeepsTheTailUnlessFinished) {
  const TempDir dir;
  Clip{{1, 2, 3}}.save(dir / "%d.png");
  Clip{{1}}.play(*Clip().open(dir / "%d.png"));
  EXPECT_THAT(dir.entries(), ElementsAre("0.png", "1.png", "2.png"));
}

TEST(PngSequence, StopsRemovingAtAnythingButItsOwnFrame) {
  const Image image = Clip().frame(0);
  const std::vector<std::function<void(const fs::path&)>> strangers{
      [](const fs::path&) {},
      [](const fs::path& path) { write_file(path, ""); },
      [&](const fs::path& path) { write_file(path, encode_png(image)); },
      [&](const fs::path& path) { write_file(path, PngEncoder("other").encode(image, {})); },
      [](const fs::path& path) { fs::create_symlink("0.png", path); },
      [](const fs::path& path) { fs::create_directory(path); },
      [](const fs::path& path) { mkfifo(path.c_str(), 0600); }};
  for (const auto& make_stranger : strangers) {
    const TempDir dir;
    Clip{{1, 2, 3, 4}}.save(dir / "%d.png");
    fs::remove(dir / "2.png");
    make_stranger(dir / "2.png");
    std::vector<std::string> expected = dir.entries();
    std::erase(expected, "1.png");
    Clip{{1}}.save(dir / "%d.png");
    EXPECT_EQ(dir.entries(), expected);
  }
}

TEST(PngSequence, WritesHeldFramesAsFilesOfTheirOwn) {
  const TempDir dir;
  Clip{{1, 1}}.save(dir / "%d.png");
  std::ofstream(dir / "0.png") << "retouched";
  EXPECT_TRUE(decode_png(file_bytes(dir / "1.png")) == Clip().frame(0));
}

/// What every sink promises. The parameter is the name of an output.
class EverySink : public testing::TestWithParam<const char*> {
 protected:
  static std::string bytes_of(const Clip& clip) {
    const TempDir folder;
    clip.save(folder / GetParam());
    std::string bytes;
    for (const std::string& name : folder.entries()) {
      if (fs::is_regular_file(folder / name)) bytes += file_bytes(folder / name);
    }
    return bytes;
  }

  TempDir dir;
  fs::path path = dir / GetParam();
};

TEST_P(EverySink, WritesTheSameBytesWhateverTheDamageAndTheJobs) {
  for (const int fps : {30, 90}) {
    Clip clip;
    clip.format.fps = fps;
    const std::string damaged = bytes_of(clip);
    clip.damage_everything = true;
    clip.format.jobs = 4;
    EXPECT_TRUE(bytes_of(clip) == damaged) << fps;
  }
}

TEST_P(EverySink, LeavesNothingUnlessFinished) {
  Clip().play(*Clip().open(path));
  EXPECT_THAT(dir.entries(), IsEmpty());
}

TEST_P(EverySink, ReportsAFullDiskAndLeavesNothing) {
  const std::string error = error_of([&] {
    const FileSizeLimit limit(100);
    Clip().save(path);
  });
  EXPECT_THAT(error,
              AllOf(HasSubstr(dir.path()), HasSubstr("File too large"), Not(HasSubstr(".tmp"))));
  EXPECT_THAT(dir.entries(), IsEmpty());
}

TEST_P(EverySink, FailsOnOpeningAnUnwritablePath) {
  write_file(dir / "file", "");
  EXPECT_THAT(error_of([&] { Clip().open(dir / "file" / GetParam()); }),
              HasSubstr("Not a directory"));
}

INSTANTIATE_TEST_SUITE_P(Formats, EverySink,
                         testing::Values("a.mp4", "a.webm", "a.gif", "a.y4m", "frames/"));

}  // namespace
}  // namespace grasp
