#include <fmt/format.h>

#include <set>

#include "figure/pixel.h"
#include "image/compare.h"
#include "image/png.h"
#include "output/svg/svg_document.h"
#include "support/browser.h"
#include "support/shell.h"

namespace grasp {
namespace {

class Storyboard : public Shell {
 protected:
  /// A part of an SVG as Chromium draws it, which is nothing if it is not well-formed.
  Image shown(const std::string& svg, const PixelRect& area, int zoom = 1) {
    write("a.html", fmt::format(R"~(<body><script>
      const image = new Image(), canvas = Object.assign(document.createElement("canvas"), {{width: {}, height: {}}});
      image.onload = () => {{
        canvas.getContext("2d").drawImage(image, {}, {}, image.width * {zoom}, image.height * {zoom});
        document.body.textContent = `\n${{canvas.toDataURL()}}\n`;
      }};
      image.src = "{svg}";</script>)~",
                                area.width, area.height, -area.x, -area.y, fmt::arg("zoom", zoom),
                                fmt::arg("svg", svg)));
    return decode_png(ok(kChromium +
                         "--allow-file-access-from-files --dump-dom \"file://$PWD/a.html\" | "
                         "sed -n 's|^data:image/png;base64,||p' | base64 -d"));
  }

  /// Two rasterisers differ a little along every edge.
  void expect_like_still(const Image& image) {
    const Image still = decode_png(read("a.png"));
    EXPECT_LT(compare(still, image, 100).pixels, 40U);
    EXPECT_LT(compare(still, image, 8).pixels, still.pixels.size() / 50);
  }
};

TEST_F(Storyboard, ALaterCellLooksLikeItsStill) {
  const std::string command = kFact + "--expr '(! 2)' --view calls --size 900x600 ";
  ok(command + "-o a.svg; " + command + "--at 4 -o a.png");
  expect_like_still(shown("a.svg", {918, 618, 900, 600}, 3));
}

TEST_F(Storyboard, AStillInMidMorphLooksLikeItsPng) {
  write("a.scm", R"((string-append "</svg>]]>&<" "\x1;é"))");
  ok("grasp-render a.scm --title '<&>' --size 900x600 --theme dark --at 0.7 -o a.svg -o a.png");
  expect_like_still(shown("a.svg", {0, 0, 900, 600}));
}

TEST_F(Storyboard, ImagesKeepTheirCropsPensAndBitmaps) {
  write("a.rkt", R"(#lang racket
    (require 2htdp/image)
    (define dot (circle 30 'solid 'red))
    (beside (rotate 30 (crop 0 0 40 30 dot)) (freeze dot) (text "a<b" 30 'blue)
            (scale/xy 2 1 (square 30 'outline (pen 'green 4 'long-dash 'butt 'miter)))
            (overlay (star 20 'outline 'black) (square 50 100 'orange))))");
  ok("last=$(grasp-render a.rkt | tail -n +2 | wc -l); "
     "grasp-render a.rkt --size 900x600 -o a.png -o a.svg --at $last");
  expect_like_still(shown("a.svg", {0, 0, 900, 600}));
  EXPECT_EQ(ok("grep -c '<image' a.svg"), "1\n");
}

TEST_F(Storyboard, ACellIsClippedToItsFrame) {
  const Mark wide{
      .shape = Mark::Shape::Rectangle, .colour = {255, 0, 0}, .rect = {-50, 0, 200, 20}};
  SvgDocument document("A cell", "Red on blue");
  write("a.svg", document.opening({60, 20}, {0, 0, 255}) +
                     document.cell({20, 20, {}, {wide}}, {20, 0}, 1) +
                     std::string(SvgDocument::kClosing));
  const Image image = shown("a.svg", {0, 10, 60, 1});
  EXPECT_EQ(std::ranges::count(image.pixels, pack_pixel(255, 0, 0)), 20);
  EXPECT_EQ(std::ranges::count(image.pixels, pack_pixel(0, 0, 255)), 40);
}

TEST_F(Storyboard, WhatIsDrawnAgainIsNotDefinedAgain) {
  ok("grasp-render \"$EXAMPLES/fib.scm\" --expr '(fib 10)' -o a.svg");
  EXPECT_EQ(ok("grep ' id=' a.svg | sed 's/ id=\"[^\"]*\"//' | sort | uniq -d"), "");
  EXPECT_LT(read("a.svg").size(), 2'000'000U);
}

TEST_F(Storyboard, SeveralInOnePageLookAsTheyDoAlone) {
  const std::string still = kFact + "--size 400x200 --expr '(! 2)' --at ";
  ok(still + "1 -o 1.svg; " + still + "1 --theme dark -o 2.svg; " + still + "4 -o 3.svg");
  const auto screenshot = [&](const std::string& pictures) {
    ok("(echo '<!doctype html><style>svg, img { display: block }</style>'; " + pictures +
       ") >a.html && " + kChromium +
       "--window-size=500,800 --screenshot=a.png \"file://$PWD/a.html\"");
    return decode_png(read("a.png"));
  };
  const Image alone = screenshot("printf '<img src=%s>' [123].svg");
  EXPECT_GT(std::set(alone.pixels.begin(), alone.pixels.end()).size(), 100U);
  EXPECT_EQ(compare(alone, screenshot("cat [123].svg"), 8).pixels, 0U);
  EXPECT_EQ(ok("grep -oh ' id=\"[^\"]*' 1.svg 3.svg | sort | uniq -d"), "");
}

TEST_F(Storyboard, HasATitleAndADescription) {
  EXPECT_THAT(
      ok(kFact + "--expr '(! 1)' --format svg -o -"),
      testing::HasSubstr("<title>(! 1)</title>\n<desc>The evaluation, drawn as boxes: (! 1) "
                         "— Call ! with n = 1 … 1 — The value is 1</desc>"));
  EXPECT_THAT(ok("grasp-render --expr '(* 2 (+ 1 2))' --at 1 --format svg -o -"),
              testing::HasSubstr(": (* 2 3) — (+ 1 2) is 3</desc>"));
  write("a.scm", "(+ 1 2) (< 1 2)");
  EXPECT_THAT(ok("grasp-render a.scm --title 'A & B' --at 2 --format svg -o -"),
              testing::HasSubstr("<title>A &#38; B</title>\n<desc>The evaluation, drawn as boxes: "
                                 "(&#60; 1 2) — (&#60; 1 2) is #true</desc>"));
  write("a.rkt", "#lang racket\n(require 2htdp/image)\n(rectangle 30 20 'solid 'red)");
  EXPECT_THAT(
      ok("grasp-render a.rkt --value --format svg -o -"),
      testing::HasSubstr("<title>An image</title>\n<desc>An image, 30 pixels wide and 20 high"));
}

}  // namespace
}  // namespace grasp
