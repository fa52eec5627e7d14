#include "output/storyboard.h"

#include "output/subtitles.h"
#include "output/svg/svg_document.h"
#include "paint/pdf_document.h"
#include "syntax/unicode.h"
#include "words/wording.h"

namespace grasp {
namespace {

constexpr std::size_t kColumns = 3;
/// In pixels of the storyboard, which is as wide as one frame.
constexpr double kGutter = 6;
constexpr Colour kGutterColour{128, 128, 128, 90};
/// The longer side of a page, in points: that of a slide.
constexpr double kPageSide = 960;

Size size_of(const Film& film, double scale) {
  return {film.width() * scale, film.height() * scale};
}

/// The expression and the caption that a position shows.
std::string state_in_words(const Film& film, double position) {
  constexpr std::size_t kLongestExpression = 120;
  auto timed = film.timed_scenes().begin();
  for (; &*timed != &film.timed_scenes().back() && position >= timed->tile->steps() + 1.0; ++timed)
    position -= timed->tile->steps() + 1.0;
  if (timed->scene->tracks.empty()) return "";
  const Moment moment = moment_at(position, timed->tile->steps());
  std::u32string expression = to_utf32(timed->scene->expressions(moment.state));
  if (expression.size() > kLongestExpression)
    expression = expression.substr(0, kLongestExpression) + U"…";
  return to_utf8(expression) + " — " + timed->scene->captions(captioned_state(moment));
}

}  // namespace

void write_pdf(Film& film, Typeface& typeface, OutputFile& file) {
  const double scale = kPageSide / std::max(film.width(), film.height());
  PdfDocument document(size_of(film, scale), film.title(), typeface);
  for (const double position : film.stills()) {
    file.write(document.page(film.at_position(position), scale));
  }
  file.write(document.finish());
}

void write_svg(Film& film, std::optional<double> position, OutputFile& file) {
  const std::vector<double> stills = position ? std::vector{*position} : film.stills();
  const std::size_t count = stills.size();
  const std::size_t columns = std::min(count, kColumns);
  const std::size_t rows = (count + columns - 1) / columns;
  const double scale = 1.0 / static_cast<double>(columns);
  const Size pitch{size_of(film, scale).width + kGutter, size_of(film, scale).height + kGutter};
  const Size whole{pitch.width * static_cast<double>(columns) - kGutter,
                   pitch.height * static_cast<double>(rows) - kGutter};
  const std::string picture = worded("The evaluation, drawn as boxes", {});
  std::string description = picture + ": " + state_in_words(film, stills.front());
  if (count > 1) description += " … " + state_in_words(film, stills.back());
  SvgDocument document(film.title().empty() ? picture : film.title(), description);
  file.write(document.opening(whole, count > 1 ? kGutterColour : Colour{0, 0, 0, 0}));
  for (std::size_t state = 0; state < count; ++state) {
    const std::size_t row = state / columns;
    const Point corner{pitch.width * static_cast<double>(state % columns),
                       pitch.height * static_cast<double>(row)};
    file.write(document.cell(film.at_position(stills[state]), corner, scale));
  }
  file.write(SvgDocument::kClosing);
}

}  // namespace grasp
