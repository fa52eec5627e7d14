// Shapes that touch are one solid block, wherever their edges fall among the pixels.
#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include "figure/pixel.h"
#include "image/png.h"
#include "paint/raster.h"
#include "support/browser.h"
#include "support/graphics_backend.h"
#include "support/scheme.h"
#include "support/shell.h"

namespace grasp {
namespace {

/// All of its colours have no green, so any green in a picture is the paper showing through.
const std::string kTiles = R"(#lang racket
(require 2htdp/image)
(define blue (color 0 0 128))
(define red (color 128 0 0))
(define (tile colour) (square 20 'solid colour))
(define wall (above (beside (tile blue) (tile blue) (tile blue)) (rectangle 60 21 'solid blue)))
(define (four a b) (above (beside a b) (beside b a)))
(define board (four (four (tile blue) (tile red)) (four (tile blue) (tile red))))
(define half (right-triangle 30 20 'solid blue))
(define cut (crop 5 5 20 20 (square 40 'solid red)))
(define (put x y scene) (place-image/align (tile blue) x y 'left 'top scene))
)";

FigurePtr tiles_figure(const std::string& expression) {
  return run_of(expression, kTiles)->ending().figure;
}

Image on_paper(const FigurePtr& figure, const Affine& place, int side) {
  const std::array<Point, 4> corners = corners_of(figure->size, place);
  return rasterise(Picture{side,
                           side,
                           {255, 255, 255},
                           {{.shape = Mark::Shape::Figure,
                             .points = {corners.begin(), corners.end()},
                             .figure = figure}}});
}

/// The most green in a pixel that has dark ones three pixels away on all sides.
int palest_inside(const Image& image) {
  constexpr int kAway = 3;
  constexpr int kDark = 8;
  const auto green = [&](int x, int y) { return green_of(pixel_row(image, y)[x]); };
  int palest = -1;
  for (int y = kAway; y < image.height - kAway; ++y) {
    for (int x = kAway; x < image.width - kAway; ++x) {
      // The steps are askew, so that they lead off a seam and not along it.
      if (std::max({green(x - kAway, y - 2), green(x + kAway, y + 2), green(x + 2, y - kAway),
                    green(x - 2, y + kAway)}) < kDark)
        palest = std::max(palest, green(x, y));
    }
  }
  return palest;
}

/// Some pixel is inside, and none is paler than rounding makes it.
const auto kIsSolid = testing::AllOf(testing::Ge(0), testing::Le(3));

TEST(Seams, DoNotShowAtAnyScaleOrAngle) {
  for (const std::string image :
       {"wall", "board", "(rotate 20 wall)", "(flip-horizontal board)",
        "(overlay half (rotate 180 half))", "(four cut (tile blue))",
        "(four (freeze (tile red)) (freeze (tile blue)))",
        "(put 0 0 (put 20 0 (put 0 20 (put 20 20 (rectangle 40 40 'solid 'white)))))"}) {
    const FigurePtr figure = tiles_figure(image);
    ASSERT_TRUE(figure) << image;
    for (const double zoom : {0.73, 1.0, 2.31}) {
      for (const double degrees : {0, 10}) {
        const Affine place =
            Affine::shift({10.4, 40.5}) * Affine::turn(degrees) * Affine::stretch(zoom, zoom);
        EXPECT_THAT(palest_inside(on_paper(figure, place, 260)), kIsSolid)
            << image << " times " << zoom << " at " << degrees;
      }
    }
  }
}

TEST(Seams, TheirPatchesFillNoGapAndStickOutNowhere) {
  const Affine place = Affine::shift({10, 10}) * Affine::stretch(4, 4);
  // Their edges fall between pixels, so each pair must come out the same.
  for (const auto& [parts, whole] : std::vector<std::pair<std::string, std::string>>{
           {"(beside (tile blue) (rectangle 1/4 10 'solid blue))",
            "(overlay/xy (tile blue) 10 5 (rectangle 41/4 10 'solid blue))"},
           {"(beside (tile blue) (rectangle 1/4 20 0 blue) (tile blue))",
            "(overlay (rectangle 1/4 20 'solid 'white) (rectangle 161/4 20 'solid blue))"},
           {"(beside (tile blue) (square 20 128 red))",
            "(overlay/xy (tile blue) 10 0 (rectangle 30 20 128 red))"}})
    EXPECT_TRUE(on_paper(tiles_figure(parts), place, 200) ==
                on_paper(tiles_figure(whole), place, 200))
        << parts;
}

using SeamsInFiles = Shell;

TEST_F(SeamsInFiles, DoNotShowInAnyFormat) {
  write("a.rkt", kTiles);
  ok("grasp-render a.rkt --expr '(beside wall board)' --steps 9: --size 640x360 -o a.png -o a.svg "
     "-o a.pdf -o a.html");
  ok("pdftocairo -png -singlefile -scale-to 700 a.pdf pdf");
  for (const std::string format : {"svg", "html"})
    ok(kChromium + "--screenshot=" + format + ".png \"file://$PWD/a." + format + "\"");
  for (const std::string framing : {"a.png", "pdf.png", "svg.png", "html.png"})
    EXPECT_THAT(palest_inside(decode_png(read(framing))), kIsSolid) << framing;
}

}  // namespace
}  // namespace grasp
