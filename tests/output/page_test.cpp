#include "output/page/page.h"

#include <nlohmann/json.hpp>
#include <sstream>

#include "output/frames.h"
#include "output/vector_tables.h"
#include "support/browser.h"
#include "support/graphics_backend.h"
#include "support/scheme.h"
#include "support/shell.h"

namespace grasp {
namespace {

/// A mark as the page has it: its shape, its text or figure, and then its numbers.
using Decoded = std::vector<double>;

struct PageCase {
  std::string name;
  std::string example;
  std::string expression;
  RunOptions options;
  int fps = 30;
  std::size_t stride = 1;  ///< Between the frames that are compared, besides those at rest.
  std::size_t least_reels = 1;
};

void PrintTo(const PageCase& page, std::ostream* out) { *out << page.name; }

/// The most that a page's marks are off.
struct PageError {
  double colour = 0;
  double length = 0;  ///< In pixels.
  bool has_other_marks = false;

  void add(const Mark& mark, const Decoded& got) {
    const double fine = mark.shape == Mark::Shape::Text ? 100 : 1;
    const auto [red, green, blue, alpha] = mark.colour;
    const std::vector<int> inks{red, green, blue, alpha};
    std::vector<double> lengths{
        mark.rect.x, mark.rect.y, mark.rect.width * fine, mark.rect.height * fine,
        mark.radius, mark.stroke};
    for (const Point point : mark.points) lengths.insert(lengths.end(), {point.x, point.y});
    if (got.size() != 6 + lengths.size() || got[0] != static_cast<int>(mark.shape)) {
      has_other_marks = true;
      return;
    }
    for (std::size_t i = 0; i < inks.size(); ++i)
      colour = std::max(colour, std::abs(got[2 + i] - inks[i]));
    for (std::size_t i = 0; i < lengths.size(); ++i) {
      // The thinnest stroke is a tenth of a pixel.
      const double wanted = i == 5 && lengths[i] > 0 ? std::max(lengths[i], 0.1) : lengths[i];
      length = std::max(length, std::abs(got[6 + i] / 10 - wanted));
    }
    // What is reported of a text is how many glyphs it has, and of a figure its width.
    const double detail = mark.shaped   ? static_cast<double>(mark.shaped->glyphs.size())
                          : mark.figure ? mark.figure->size.width
                                        : 0;
    has_other_marks |= std::abs(got[1] - detail) > 0.01;
  }
};

class PageData : public Shell, public testing::WithParamInterface<PageCase> {
 protected:
  /// Has the page decode its frames, from the last to the first. A line for each.
  std::istringstream decoded_by_page() {
    write("driven.html",
          read("a.html") + "<script>const stride = " + std::to_string(GetParam().stride) + R"(;
      ready.then(film => {
        const detail = ([shape, index]) =>
          shape === shapes.text ? film.texts[index].length : shape === shapes.figure ? film.figures[index][0] : 0;
        const rests = new Set(steps.map(step => step.frame)), lines = [film.reels.length];
        for (let at = steps.at(-1).frame; at >= 0; --at) {
          if (at % stride !== 0 && !rests.has(at)) continue;
          lines.push(JSON.stringify([at, rests.has(at), marksAt(film, at).map(mark => [mark[0], detail(mark), ...mark.slice(2)])]));
        }
        document.body.textContent = lines.map(line => `\nDATA ${line}`).join("") + "\n";
      });</script>)");
    return std::istringstream(
        ok(kChromium + "--dump-dom \"file://$PWD/driven.html\" | sed -n 's/^DATA //p'"));
  }
};

TEST_P(PageData, IsExactAtRestAndWithinAQuarterPixelInMotion) {
  const PageCase& page = GetParam();
  Typeface typeface;
  const RunPtr run =
      run_of(page.expression, project_file("docs/examples/" + page.example), page.options);
  Film film(stepper_scenes({run}), {}, {}, typeface, {1280, 720});
  OutputFile file(dir / "a.html");
  write_page(film, page.fps, {}, file);
  file.commit();

  std::istringstream lines = decoded_by_page();
  std::string line;
  ASSERT_TRUE(std::getline(lines, line));
  EXPECT_GE(std::stoul(line), page.least_reels);
  std::size_t moving = 0;
  while (std::getline(lines, line)) {
    const auto [frame, rests, marks] =
        nlohmann::json::parse(line).get<std::tuple<std::size_t, bool, std::vector<Decoded>>>();
    const Picture picture = film.at_time(frame_time(film, page.fps, frame));
    ASSERT_EQ(marks.size(), picture.marks.size()) << frame;
    PageError error;
    for (std::size_t i = 0; i < marks.size(); ++i) error.add(picture.marks[i], marks[i]);
    ASSERT_FALSE(error.has_other_marks) << frame;
    ASSERT_LE(error.colour, rests ? 0 : 2) << frame;
    ASSERT_LE(error.length, (rests ? 0.05 : 0.25) + 1e-6) << frame;
    if (!rests) ++moving;
  }
  EXPECT_GT(moving, 20U);
}

INSTANTIATE_TEST_SUITE_P(
    Films, PageData,
    testing::Values(PageCase{"short", "fact.scm", "(! 2)"},
                    PageCase{"reels", "fib.scm", "(fib 10)", {}, 30, 37, 2},
                    PageCase{"diagrams",
                             "reverse.scm",
                             "(reverse! (list 1 2) '())",
                             {.steps = {.max_steps = 8},
                              .pictures = {.views = {.calls = true, .heap = true},
                                           .draw = {.cells = true}}},
                             24,
                             3},
                    PageCase{"lecture",
                             "fib.scm",
                             "(fib 4)",
                             {.pictures = {.views = {.automatic = true}}, .lecture = true},
                             60,
                             29},
                    PageCase{"images", "pictures/sierpinski.rkt", "(sierpinski 1)", {}, 25, 3}),
    testing::PrintToStringParamName());

using PageSize = Shell;

TEST_F(PageSize, TwoHundredStepsTakeUnder400Kilobytes) {
  ok("grasp-render \"$EXAMPLES/fib.scm\" --expr '(fib 10)' -o a.html");
  EXPECT_THAT(read("a.html"), testing::HasSubstr("\"number\":200"));
  EXPECT_LT(read("a.html").size(), 400'000U);
}

TEST(Numbering, NeverGivesOneNumberToTwoTextsEvenOnceItHasForgotten) {
  Numbering numbering;
  for (std::size_t i = 0; i < 60'000; ++i) {
    ASSERT_EQ(numbering.enter(std::to_string(i)).number, i);
  }
  EXPECT_FALSE(numbering.enter("59999").is_new);
  const auto [number, is_new] = numbering.enter("0");
  EXPECT_TRUE(is_new);
  EXPECT_EQ(number, 60'000U);
}

}  // namespace
}  // namespace grasp
