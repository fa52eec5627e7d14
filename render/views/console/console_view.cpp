#include "views/console/console_view.h"

#include <cmath>
#include <sstream>

#include "style/phases.h"
#include "syntax/unicode.h"
#include "views/parts/card.h"
#include "words/wording.h"

namespace grasp {
namespace {

constexpr int kColumns = 36;
constexpr double kConsoleLines = 6;
constexpr double kConsoleLineHeight = 2.1;

/// Breaks text into lines as a terminal does, so that more text never moves what is there. The last
/// line is the one being written, which may be empty.
std::vector<std::string> lines_of(const std::string& text) {
  std::vector<std::string> lines(1);
  int column = 0;
  for (const char32_t character : to_utf32(text)) {
    const std::string glyph = character == U'\t' ? std::string(8 - column % 8, ' ')
                                                 : escape_controls(to_utf8({&character, 1}));
    if (character == U'\n' || column + display_width(glyph) > kColumns) {
      lines.emplace_back();
      column = 0;
    }
    if (character == U'\n') continue;
    lines.back() += glyph;
    column += display_width(glyph);
  }
  return lines;
}

double used(const std::vector<std::string>& lines) {
  return static_cast<double>(lines.size()) - (lines.back().empty() ? 1 : 0);
}

constexpr Switch kConsole{"console", "No panel for what is printed"};

void add_console_view(Surroundings& views, const RunPtr& run, const Look& look,
                      const Switches& switches) {
  if (!switches.is_on(kConsole.name)) return;
  auto view = std::make_unique<ConsoleView>(run, look);
  if (view->is_needed()) views.cards.push_back(std::move(view));
}

std::vector<std::string> console_lines(const Run& run, std::size_t state,
                                       const Switches& switches) {
  if (!switches.is_on(kConsole.name)) return {};
  std::vector<std::string> lines;
  std::istringstream printed(run.state(state)->console);
  for (std::string line; std::getline(printed, line);) lines.push_back("> " + line);
  return lines;
}

}  // namespace

ConsoleView::ConsoleView(RunPtr run, const Look& look) : run_(std::move(run)), look_(look) {
  for (std::size_t i = 0; i <= run_->size(); ++i) {
    const std::vector<std::string> lines = lines_of(run_->state(i)->console);
    largest_.height =
        std::max(largest_.height, std::min(used(lines), kConsoleLines) * kConsoleLineHeight);
    for (const std::string& line : lines)
      largest_.width = std::max(largest_.width, look.measurer.measure(line, Face::Regular));
  }
}

Size ConsoleView::size() const { return headed_card_around(largest_, worded("console")); }

ConsoleView::Change ConsoleView::change(std::size_t state, bool moves) const {
  const std::string old = run_->state(state)->console;
  if (!moves) return {lines_of(old), lines_of(old)};
  const StepPtr step = run_->step(state);
  // A flood of text replaces all that was there.
  if (step->output.size() >= step->after.console.size())
    return {lines_of(""), lines_of(step->after.console)};
  return {lines_of(old), lines_of(old + step->output)};
}

double ConsoleView::first_line(const std::vector<std::string>& lines) const {
  return std::max(used(lines) - std::round(largest_.height / kConsoleLineHeight), 0.0);
}

/// Printed text lands where the last line ends.
std::optional<Point> ConsoleView::locate(const Anchor& anchor, std::size_t step, Side /*side*/,
                                         double width) const {
  if (anchor.site != Anchor::Site::Console) return std::nullopt;
  const auto [before, after] = change(step, true);
  const double line = std::max(static_cast<double>(before.size()) - 1 - first_line(after), 0.0);
  const Rect text{look_.measurer.measure(before.back(), Face::Regular), line * kConsoleLineHeight,
                  width, kConsoleLineHeight};
  return text.moved(kUnderHeading.x, kUnderHeading.y).centre();
}

void ConsoleView::draw(Painter& painter, const Moment& moment) const {
  const auto [before, after] = change(moment.state, moment.motion > 0);
  draw_headed_card(painter, largest_, worded("console"), look_);
  const auto inside = painter.translate(kUnderHeading.x, kUnderHeading.y);
  const double first = mix(first_line(before), first_line(after), ease(moment.motion));
  for (std::size_t i = 0; i < after.size(); ++i) {
    const double y = (static_cast<double>(i) - first) * kConsoleLineHeight;
    const auto faded = painter.with_intensity(
        1 - ramp(std::max(-y, y + kConsoleLineHeight - largest_.height), 0, 0.6));
    const auto write = [&](const std::string& text) {
      if (!text.empty())
        painter.draw_text({0, y + kConsoleLineHeight / 2}, text, Face::Regular, look_.theme.text);
    };
    const double arrived =
        i < before.size() && before[i] == after[i] ? 1 : morph_phase::kArrive.rise(moment.motion);
    if (i < before.size() && arrived < 1) write(before[i]);
    const auto arriving = painter.with_intensity(arrived);
    write(after[i]);
  }
}

ViewKind console_view() { return {{kConsole}, add_console_view, console_lines}; }

}  // namespace grasp
