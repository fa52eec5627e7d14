#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <random>

#include "figure/pixel.h"
#include "image/png.h"
#include "support/browser.h"
#include "support/film.h"
#include "support/graphics_backend.h"
#include "support/project.h"
#include "support/scheme.h"
#include "support/shell.h"

namespace grasp {
namespace {

using testing::HasSubstr;
using testing::Not;

class Pictures : public Shell {
 protected:
  void SetUp() override {
    write("a.rkt",
          "#lang racket\n(require 2htdp/image 2htdp/universe)"
          "(define (doubled join i n) (if (= n 0) i (doubled join (join i i) (- n 1))))"
          "(define dot (circle 3 'solid 'red))"
          "(define flag (beside (square 30 'solid (color 200 30 160)) (square 30 'solid (color 90 "
          "210 20))))");
  }
  static std::string command(const std::string& expression, const std::string& options) {
    return "grasp-render a.rkt --expr \"" + expression + "\" " + options;
  }
};

long pixels_near(const Image& image, std::uint32_t colour, int tolerance) {
  return std::ranges::count_if(image.pixels, [&](std::uint32_t pixel) {
    return std::max({std::abs(red_of(pixel) - red_of(colour)),
                     std::abs(green_of(pixel) - green_of(colour)),
                     std::abs(blue_of(pixel) - blue_of(colour))}) <= tolerance;
  });
}

void expect_flag(const Image& image, int tolerance, const std::string& name) {
  for (const std::uint32_t colour : {pack_pixel(200, 30, 160), pack_pixel(90, 210, 20)})
    EXPECT_GT(pixels_near(image, colour, tolerance), 400) << name;
}

TEST_F(Pictures, HaveTheirColoursInEveryFormat) {
  ok(command("flag",
             "--size 480x270 --fps 5 --theme grey -o a.png -o a.gif -o a.mp4 -o a.webm -o a.pdf -o "
             "a.svg"));
  expect_flag(decode_png(read("a.png")), 0, "png");
  expect_flag(read_frames(dir / "a.gif").back(), 0, "gif");
  expect_flag(read_frames(dir / "a.mp4").back(), 6, "mp4");
  expect_flag(read_frames(dir / "a.webm").back(), 6, "webm");
  ok("pdftoppm -png -singlefile -r 72 -f 2 a.pdf page");
  expect_flag(decode_png(read("page.png")), 1, "pdf");
  EXPECT_EQ(ok("pdfimages -list a.pdf | tail -n +3"), "");
  EXPECT_THAT(read("a.svg"), testing::AllOf(HasSubstr("#c81ea0"), Not(HasSubstr("<image"))));
}

TEST_F(Pictures, AreDrawnByThePage) {
  ok(command("(beside (crop 0 0 30 30 flag) (freeze (crop 30 0 30 30 flag)))",
             "--size 480x270 --steps 9: -o a.html"));
  ok(kChromium + "--screenshot=shot.png \"file://$PWD/a.html\"");
  expect_flag(decode_png(read("shot.png")), 1, "html");
}

TEST_F(Pictures, AreDescribedInText) {
  EXPECT_EQ(ok(command("flag", "")), "flag\n#<image 60×30>\n");
  EXPECT_THAT(ok(command("flag", "-o - --format json")), HasSubstr("#<image 60×30>"));
  EXPECT_THAT(ok(command("flag", "-o - --format txt")), HasSubstr("#<image 60×30>"));
}

TEST_F(Pictures, TheValueIsWrittenAlone) {
  EXPECT_EQ(ok(command("flag", "--value -o a.png -o a.svg")), "");
  const Image image = decode_png(read("a.png"));
  EXPECT_EQ(std::pair(image.width, image.height), std::pair(60, 30));
  EXPECT_EQ(pixels_near(image, pack_pixel(200, 30, 160), 0), 900);
  EXPECT_THAT(read("a.svg"), HasSubstr("viewBox=\"0 0 60 30\""));
  expect_failure(command("5", "--value -o b.png"), 1, "it is not an image, but 5");
  expect_failure(command("empty-image", "--value -o b.png"), 1, "no area");
  expect_failure(command("flag", "--value -o b.gif"), 2, "only as .png or .svg");
  EXPECT_THAT(dir.entries(), testing::ElementsAre("a.png", "a.rkt", "a.svg"));
}

TEST_F(Pictures, WhatIsTooLargeIsRefusedButMayBeMeasured) {
  EXPECT_EQ(ok(command("(image-width (rotate 90 (doubled above dot 40)))", "--value")),
            "6597069766656\n");
  EXPECT_EQ(ok(command("(equal? (doubled overlay dot 50) (doubled overlay dot 50))", "--value")),
            "#t\n");
  for (const auto& [image, cause] : std::vector<std::pair<std::string, std::string>>{
           {"(doubled overlay dot 20)", "1048576 parts"},
           {"(square 1000000 'solid 'red)", "1000000×1000000 pixels"},
           {"(doubled overlay (circle 2000 99 'red) 16)", "deep on each other"},
           {"(for/fold ([i dot]) ([n 200]) (crop 0 0 9 9 (rotate 1 i)))", "cropped and turned"}}) {
    expect_failure(command(image, "--value -o a.png"), 1, cause);
    expect_failure(command(image, "--max-steps 0 --finish --size 320x180 -o film.png"), 0, cause);
  }
  expect_failure(command("(equal? dot (doubled overlay dot 20))", "--value"), 1,
                 "too large to draw");
}

TEST_F(Pictures, ADeepImageNeedsNoStack) {
  EXPECT_EQ(
      ok("ulimit -s 1024; " +
         command(
             "(equal? flag (flip-vertical (foldl (lambda (n i) (scale 1 i)) flag (range 30000))))",
             "--value")),
      "#t\n");
}

TEST_F(Pictures, BitmapsAreReadAsLoadReads) {
  ok(command("flag",
             "--value -o flag.png && mkdir sub && cp a.rkt fake.png && for e in jpg gif bmp; do "
             "ffmpeg -v error -i flag.png flag.$e; done"));
  for (const std::string extension : {"png", "bmp"})
    EXPECT_EQ(ok(command("(equal? flag (bitmap/file \\\"flag." + extension + "\\\"))", "--value")),
              "#t\n");
  ok(command("(beside (bitmap \\\"flag.gif\\\") (bitmap/file \\\"flag.jpg\\\"))",
             "--value -o two.png --depfile two.d"));
  EXPECT_GT(pixels_near(decode_png(read("two.png")), pack_pixel(200, 30, 160), 6), 700);
  EXPECT_THAT(read("two.d"), HasSubstr("flag.jpg"));
  expect_failure(command("(bitmap/file \\\"flag.png\\\")", "--value -o flag.png"), 2,
                 "is an input");
  expect_failure(command("(bitmap/file \\\"flag.png\\\")", "--value --load-root sub"), 1,
                 "outside --load-root");
  expect_failure(command("(bitmap/file \\\"a.rkt\\\")", "--value"), 1, "extension of a PNG");
  expect_failure(command("(bitmap/file \\\"fake.png\\\")", "--value"), 1, "it is not a PNG");
  expect_failure(command("(bitmap/url \\\"x\\\")", "--value"), 1, "cannot use the network");
}

TEST_F(Pictures, BesideStillMakesAScene) {
  EXPECT_EQ(ok(command("(beside (Stepper (beside dot dot)) (Stepper (+ 1 2)))", "--value")),
            "#<image 12×6>\n3\n");
}

TEST_F(Pictures, AWorldLeavesTheRestOfItsFile) {
  write("a.rkt",
        read("a.rkt") +
            "(big-bang 0 [on-tick add1] [to-draw (lambda (w) dot)] [stop-when negative?]) (+ 1 2)");
  const Finished finished = run("grasp-render a.rkt --value");
  EXPECT_EQ(finished.out, "1000\n3\n");
  EXPECT_THAT(finished.err, HasSubstr("--ticks"));
  EXPECT_EQ(ok(command("(big-bang '() [on-tick (curry cons 0)] [on-key (lambda (w k) (cons k w))] "
                       "[to-draw (const dot)])",
                       "--value --ticks 3 --keys a,b,3:comma --keys 3::")),
            "(\":\" \",\" 0 0 \"b\" 0 \"a\")\n");
  expect_failure(command("1", "--keys 3:a,2:b"), 2, "must be in order");
  expect_failure(command("1", "--keys x:a"), 2, "TICK:KEY");
}

TEST_F(Pictures, TheCompanionGivesScenesAndDrawings) {
  write("p.scm", "(define (twice x) (* 2 x)) (twice 1) (define late 4)");
  write("scenes.scm",
        "(define n (+ late 1)) (beside (Stepper (twice n)) (Stepper '((1) (2)) draw: trees))");
  EXPECT_EQ(ok("grasp-render p.scm --with scenes.scm --value"), "10\n((1) (2))\n");
  write("names.scm", "(define (twice x) 0) (define (thrice x) (* 3 x))");
  EXPECT_EQ(ok("grasp-render p.scm --with names.scm --expr '(thrice (twice 1))' --value"), "6\n");
  write("bad.scm", "(Drawing number? car) (beside (Stepper (twice 1)) (Stepper (twice 2)))");
  EXPECT_EQ(ok("grasp-render p.scm --with bad.scm --size 320x180 -o a.png --depfile a.d 2>&1 | "
               "grep -c warning"),
            "1\n");
  EXPECT_THAT(read("a.d"), HasSubstr("bad.scm"));
  expect_failure("grasp-render p.scm --with none.scm", 2, "cannot read 'none.scm'");
  expect_failure("grasp-render p.scm --draw boxes", 2, "trees, cells, cards, auto or none");
}

TEST_F(Pictures, DrRacketsOwnFormatIsRead) {
  const std::string folder = "\"$PROJECT/tests/pictures/drracket/\"";
  EXPECT_EQ(ok("grasp-render --value " + folder + "mixed.rkt"), "15\n#t\n30\n1/3\n");
  EXPECT_THAT(
      ok("grasp-render --expr '(Definition half)' -o - --format txt " + folder + "mixed.rkt"),
      HasSubstr("inside"));
  expect_failure("grasp-render " + folder + "copied.rkt", 2,
                 "copied.rkt:5:13: error: this is an image that was copied");
}

TEST(Wxme, DamageIsAnErrorAndNeverACrash) {
  const std::string whole = project_file("tests/pictures/drracket/mixed.rkt");
  std::mt19937 random(1);
  int refused = 0;
  for (int trial = 0; trial < 400; ++trial) {
    std::string bytes = whole;
    const std::size_t at = random() % bytes.size();
    trial % 2 == 0 ? bytes.resize(at) : void(bytes[at] = "09-(#\"\\ "[random() % 8]);
    try {
      read_all(decode_source("a.rkt", bytes));
    } catch (const SourceError&) {
      ++refused;
    }
  }
  EXPECT_GT(refused, 200);
}

}  // namespace
}  // namespace grasp
