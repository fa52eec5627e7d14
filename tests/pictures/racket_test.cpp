#include <fmt/format.h>
#include <fmt/ranges.h>
#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <random>
#include <sstream>

#include "figure/pixel.h"
#include "image/png.h"
#include "output/figure_file.h"
#include "support/graphics_backend.h"
#include "support/judges.h"
#include "support/scheme.h"
#include "support/seeds.h"

namespace grasp {
namespace {

const std::string kImages = "#lang racket\n(require 2htdp/image)";

// In a pattern, I is an image, L a length, N a number, A an angle, C a colour, F a mode and what it
// draws with, K a colour or a pen, X and Y places, and P a posn.
constexpr std::string_view kShapes[] = {
    "(circle L F)",
    "(ellipse L L F)",
    "(rectangle L L F)",
    "(square L F)",
    "(triangle L F)",
    "(right-triangle L L F)",
    "(isosceles-triangle L A F)",
    "(rhombus L 50 F)",
    "(star L F)",
    "(regular-polygon L 7 F)",
    "(star-polygon L 7 3 F)",
    "(radial-star 6 L L F)",
    "(wedge L 130 F)",
    "(wedge L 290 F)",
    "(pulled-regular-polygon L 4 1/3 30 F)",
    "(line N N K)",
    "(polygon (list P P P P) F)",
    "(polygon (list P (make-pulled-point 1/2 20 N N 1/4 -40) P) F)",
    "(empty-scene L L)",
    "(empty-scene L L C)",
    "(triangle/sss 40 31 22 F)",
    "(triangle/sas L 70 L F)",
    "(triangle/ass 100 L L F)",
    "(triangle/ssa L L 40 F)",
    "(triangle/aas 40 70 L F)",
    "(triangle/asa 50 L 60 F)",
    "(triangle/saa L 35 80 F)"};
constexpr std::string_view kCompounds[] = {
    "(overlay I I I)",
    "(underlay I I)",
    "(overlay/align X Y I I)",
    "(underlay/align X Y I I I)",
    "(overlay/xy I N N I)",
    "(underlay/xy I N N I)",
    "(overlay/offset I N N I)",
    "(underlay/offset I N N I)",
    "(overlay/align/offset X Y I N N I)",
    "(underlay/align/offset X Y I N N I)",
    "(beside I I I)",
    "(beside/align Y I I)",
    "(above I I)",
    "(above/align X I I I)",
    "(place-image I N N I)",
    "(put-image I N N I)",
    "(place-image/align I N N X Y I)",
    "(place-images (list I I) (list P P) I)",
    "(place-images/align (list I I) (list P P) X Y I)",
    "(add-line I N N N N K)",
    "(add-polygon I (list P P P) F)",
    "(scene+line I N N N N K)",
    "(scene+polygon I (list P P P) F)",
    "(scene+curve I N N A 1/2 N N A 1/3 K)",
    "(add-curve (overlay I (square 90 0 C)) 30 30 A 1/3 60 50 A 1/3 K)",
    "(rotate A I)",
    "(rotate 90 I)",
    "(scale 3/2 I)",
    "(scale/xy 2 3/4 (beside (rotate A (ellipse L L F)) (star L F)))",
    "(flip-horizontal I)",
    "(flip-vertical I)",
    "(crop 2 3 L L I)",
    "(crop/align X Y L L I)",
    "(frame I)",
    "(color-frame C I)",
    "(clear-pinhole (overlay/pinhole (put-pinhole N N I) I))",
    "(clear-pinhole (underlay/pinhole (rotate A (put-pinhole N N I)) (beside (center-pinhole I) "
    "I)))"};

class ImageMaker {
 public:
  explicit ImageMaker(std::uint32_t seed) : random_(seed) {}

  std::string image(int depth) {
    return filled(depth == 0 ? one_of(kShapes) : one_of(kCompounds), depth);
  }

 private:
  template <typename Choices>
  std::string_view one_of(const Choices& choices) {
    return std::data(choices)[random_() % std::size(choices)];
  }
  std::string any(std::initializer_list<std::string_view> patterns) {
    return filled(one_of(patterns), 0);
  }
  std::string number(int least, int most) {
    return std::to_string(least + static_cast<int>(random_() % (most - least)));
  }

  std::string filled(std::string_view pattern, int depth) {
    std::string text;
    for (const char letter : pattern) {
      switch (letter) {
        case 'I':
          text += image(static_cast<int>(random_() % depth));
          break;
        case 'L':
          text += number(12, 60);
          break;
        case 'N':
          text += number(-12, 45);
          break;
        case 'A':
          text += number(-170, 350);
          break;
        case 'P':
          text += any({"(make-posn N N)"});
          break;
        case 'C':
          text += any({"\"red\"", "'navy", "\"light brown\"", "\"cadet blue\"",
                       "(make-color 20 160 90 140)"});
          break;
        case 'K':
          text += any({"C", "(make-pen C 4 \"solid\" \"round\" \"bevel\")",
                       "(pen C 3 'solid 'projecting 'round)"});
          break;
        case 'F':
          text += any({"\"solid\" C", "'solid C", "120 C", "\"outline\" K"});
          break;
        case 'X':
          text += any({"\"left\"", "'center", "\"right\""});
          break;
        case 'Y':
          text += any({"\"top\"", "\"middle\"", "'bottom", "\"baseline\""});
          break;
        default:
          text += letter;
      }
    }
    return text;
  }

  std::mt19937 random_;
};

std::vector<std::string> generated_images(std::uint32_t usual) {
  std::vector<std::string> images;
  for (std::uint32_t seed = 0; seed < seed_count(usual); ++seed)
    images.push_back(ImageMaker(seed).image(static_cast<int>(seed % 4)));
  return images;
}

/// Evaluates each in one session.
std::vector<Ending> endings_of(const std::vector<std::string>& expressions) {
  Session session(
      {decode_source("test.rkt", fmt::format("{}\n{}", kImages, fmt::join(expressions, "\n")))},
      fail_on_warning);
  std::vector<Ending> endings;
  while (const Code* form = session.next_expression()) endings.push_back(session.evaluate(form));
  return endings;
}

/// The questions that Racket answers otherwise, with both answers.
std::vector<std::string> disagreements(const std::vector<std::string>& questions) {
  std::string commands;
  for (const std::string& question : questions) commands += "(ask " + question + ")";
  std::istringstream answers(ask("racket", "tests/pictures/judge.rkt", commands));
  const std::vector<Ending> endings = endings_of(questions);
  std::vector<std::string> all;
  for (std::size_t i = 0; i < questions.size(); ++i) {
    std::string theirs;
    std::getline(answers, theirs);
    const std::string ours =
        endings.at(i).outcome == Ending::Outcome::Value ? endings[i].text : "error";
    if (ours != theirs)
      all.push_back(fmt::format("{}\n  is {}, and in Racket {}", questions[i], ours, theirs));
  }
  return all;
}

TEST(LikeRacket, Sizes) {
  std::vector<std::string> questions;
  // The factor keeps lengths off the halves, where the last bit of a sine decides how they round.
  for (const std::string& image : generated_images(400))
    questions.push_back(fmt::format(
        "(let ([i (scale 1.00137 {})]) (list (image-width i) (image-height i) (image-baseline i)))",
        image));
  for (const std::string_view exact :
       {"(square 5/2 'solid 'red)", "(scale 1/10 (square 35 'solid 'red))", "(line 10 0 'red)",
        "(rotate 90 (line 10 0 'red))", "empty-image", "(circle 0 'outline 'red)"})
    questions.push_back(fmt::format("(list (image-width {0}) (image-height {0}))", exact));
  EXPECT_THAT(disagreements(questions), testing::IsEmpty());
}

TEST(LikeRacket, Equality) {
  constexpr std::string_view kPairs[] = {
      "a b",
      "a (overlay a empty-image)",
      "(beside a b) (beside b a)",
      "(overlay a b) (underlay b a)",
      "(beside a b a) (beside a (beside b a))",
      "a (put-pinhole 1 1 a)",
      "(scale 1 a) a",
      "(overlay (square 400 'solid 'red) a) (overlay (square 400 'solid 'red) b)",
      "(place-image a 500 500 (empty-scene 30 30)) (empty-scene 30 30)"};
  const std::vector<std::string> images = generated_images(180);
  std::vector<std::string> questions;
  for (std::size_t i = 1; i < images.size(); ++i)
    questions.push_back(fmt::format("(let ([a {}] [b {}]) (equal? {}))", images[i - 1], images[i],
                                    kPairs[i % std::size(kPairs)]));
  for (const std::string_view pair :
       {"(rotate 90 (rectangle 10 20 'solid 'red)) (rectangle 20 10 'solid 'red)",
        "(rotate 30 (circle 10 'solid 'red)) (circle 10 'solid 'red)",
        "(rotate 30 (circle 10 'outline 'red)) (circle 10 'outline 'red)",
        "(rotate 90 (ellipse 10 20 'outline 'red)) (ellipse 20 10 'outline 'red)",
        "(flip-vertical (flip-vertical (star 20 'solid 'red))) (star 20 'solid 'red)",
        "(rotate 120 (rotate 240 (triangle 20 'solid 'red))) (triangle 20 'solid 'red)",
        "(scale 2 (circle 10 'outline 'red)) (circle 20 'outline 'red)",
        "(circle 10 'solid 'red) (circle 10 'solid (make-color 255 0 0))",
        "(circle 10 'solid 'red) (circle 10 'solid (make-color 254 0 0))",
        "(square 10 0 'red) (square 10 'solid 'transparent)",
        "(square 10 'solid 'white) (square 10 0 'white)",
        "(freeze (square 10 'solid 'red)) (square 10 'solid 'red)",
        "(beside (text \"ab\" 12 'red) (text \"c\" 12 'red)) (text \"abc\" 12 'red)",
        "(text \"a\\nbc\" 12 'red) (above/align 'left (text \"a\" 12 'red) (text \"bc\" 12 'red))",
        "(text \"1\" 12 'red) (text \"2\" 12 'red)",
        "(list (square 1 'solid 'red)) (list (rectangle 1 1 'solid 'red))",
        "(image->color-list (beside (square 1 'solid 'red) (square 1 0 'red))) (list (color 255 0 "
        "0) (color 255 255 255 0))",
        "(color-list->bitmap '(red blue) 2 1) (beside (square 1 'solid 'red) (square 1 'solid "
        "'blue))"})
    questions.push_back(fmt::format("(equal? {})", pair));
  EXPECT_THAT(disagreements(questions), testing::IsEmpty());
}

TEST(LikeRacket, OtherAnswersAndErrors) {
  EXPECT_THAT(
      disagreements(
          {"(pinhole-x (center-pinhole (square 5 'solid 'red)))",
           "(pinhole-y (square 5 'solid 'red))",
           "(pinhole-y (scale 1/3 (put-pinhole 1 2 empty-image)))",
           "(pinhole-x (underlay/xy (put-pinhole 1 2 empty-image) -5 0 (square 5 'solid 'red)))",
           "(map image-color? '(red \"Light Grey\" \"reddish\" 5))",
           "(map mode? '(solid \"outline\" 255 256))",
           "(map y-place? '(baseline left))",
           "(color-alpha (make-color 1 2 3))",
           "(pen-style (pen 'red 1 \"dot\" 'butt 'miter))",
           "(image-height (text \"\" 20 'red))",
           "(circle -1 'solid 'red)",
           "(circle 1 'filled 'red)",
           "(circle 1 'solid 'reddish)",
           "(circle 1 'solid (pen 'red 1 'dot 'butt 'miter))",
           "(beside empty-image)",
           "(overlay empty-image 1)",
           "(scale 0 empty-image)",
           "(make-color 256 0 0)",
           "(text \"a\" 256 'red)",
           "(flip-vertical (text \"a\" 12 'red))",
           "(star-polygon 9 6 2 'solid 'red)",
           "(triangle/sss 1 1 5 'solid 'red)",
           "(overlay/align 'pinhole 'top empty-image empty-image)",
           "(polygon (list (make-posn 0 0)) 'solid 'red)",
           "(place-images (list empty-image) '() empty-image)"}),
      testing::IsEmpty());
}

/// The mean difference of a channel, of 255.
double mean_difference(const Image& a, const Image& b) {
  double sum = 0;
  for (int y = 0; y < std::min(a.height, b.height); ++y) {
    for (int x = 0; x < std::min(a.width, b.width); ++x) {
      for (const auto channel : {red_of, green_of, blue_of, alpha_of})
        sum += std::abs(channel(pixel_row(a, y)[x]) - channel(pixel_row(b, y)[x]));
    }
  }
  return sum / (4.0 * a.width * a.height);
}

TEST(LikeRacket, Pixels) {
  const TempDir dir;
  std::vector<std::string> images = generated_images(300);
  for (const std::string_view dash : {"dot", "long-dash", "short-dash", "dot-dash"})
    images.push_back(
        fmt::format("(above (line 80 9 (pen 'red 1 '{0} 'butt 'miter)) (line 80 9 (pen 'red 3 '{0} "
                    "'round 'miter)))",
                    dash));
  std::string commands;
  for (std::size_t i = 0; i < images.size(); ++i) {
    images[i] = fmt::format("(overlay/xy {} 0 0 (square 40 0 'red))", images[i]);
    commands += fmt::format("(picture {} \"{}\")", images[i], (dir / std::to_string(i)).string());
  }
  ask("racket", "tests/pictures/judge.rkt", commands);
  const std::vector<Ending> endings = endings_of(images);
  double total = 0;
  for (std::size_t i = 0; i < images.size(); ++i) {
    ASSERT_TRUE(endings[i].figure) << images[i] << endings[i].text;
    const double difference = mean_difference(decode_png(png_of(*endings[i].figure)),
                                              decode_png(file_bytes(dir / std::to_string(i))));
    EXPECT_LT(difference, 4) << images[i];
    total += difference;
  }
  EXPECT_LT(total / static_cast<double>(images.size()), 0.05);
}

TEST(LikeRacket, TheSizeOfAPng) {
  const TempDir dir;
  const std::vector<std::string> images{
      "(rectangle 4 84.2 'solid 'red)", "(rectangle 84.7 4 'solid 'red)",
      "(rectangle 5/2 7/2 'solid 'red)", "(triangle 20 'solid 'red)",
      "(rotate 45 (square 10 'outline 'red))"};
  std::string commands;
  for (std::size_t i = 0; i < images.size(); ++i)
    commands += fmt::format("(picture {} \"{}\")", images[i], (dir / std::to_string(i)).string());
  ask("racket", "tests/pictures/judge.rkt", commands);
  const std::vector<Ending> endings = endings_of(images);
  for (std::size_t i = 0; i < images.size(); ++i) {
    const Image ours = decode_png(png_of(*endings[i].figure));
    const Image theirs = decode_png(file_bytes(dir / std::to_string(i)));
    EXPECT_EQ(std::pair(ours.width, ours.height), std::pair(theirs.width, theirs.height))
        << images[i];
  }
}

}  // namespace
}  // namespace grasp
