#include "output/page/page.h"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <map>
#include <nlohmann/json.hpp>

#include "output/frames.h"
#include "output/page/vector_frames.h"
#include "output/vector_text.h"
#include "paint/bracket.h"
#include "words/wording.h"

namespace grasp {
namespace {

/// Escapes `<`, which could end a script or a title, `&`, and the `"` that would end an attribute.
std::string without_markup(const std::string& text, bool in_json) {
  std::string escaped;
  for (const char letter : text) {
    if (letter == '<' || letter == '&' || (letter == '"' && !in_json)) {
      escaped += in_json ? fmt::format("\\u{:04x}", static_cast<int>(letter))
                         : fmt::format("&#{};", static_cast<int>(letter));
    } else {
      escaped += letter;
    }
  }
  return escaped;
}

std::string script_text(const nlohmann::json& data) {
  return without_markup(data.dump(-1, ' ', false, nlohmann::json::error_handler_t::replace), true);
}

/// Writes the places where the player stops, one for each state, and returns their frames.
/// A state normally has the caption of the step that led to it. A lecture or a note speaks of what
/// comes next, so in a film that has either, a state has the caption of the step that leaves it.
std::vector<std::size_t> write_steps(const Film& film, int fps, OutputFile& file) {
  std::vector<std::size_t> rests;
  const auto last = static_cast<double>(frame_count(film, fps) - 1);
  for (const Film::TimedScene& timed : film.timed_scenes()) {
    const Timeline& timeline = timed.player.timeline();
    const std::vector<RunPtr> runs = timed.scene->filmed();
    const bool looks_ahead = std::ranges::any_of(runs, &Run::has_tempos);
    const bool has_own_numbers =
        film.timed_scenes().size() == 1 && runs.size() == 1 && runs[0]->is_planned();
    for (std::size_t state = 0; state <= timeline.steps(); ++state) {
      // A scene's first stop waits until the scene has faded in.
      const double least =
          state == 0 && timed.start > 0 ? std::min(kSceneFade, timed.player.duration() / 8) : 0;
      const double rest =
          looks_ahead && state > 0 ? timeline.shifted(state) : timeline.settled(state);
      const double time = timed.start + std::max(rest, least);
      const bool is_own = looks_ahead || state == timeline.steps();
      const auto frame =
          static_cast<std::size_t>(std::clamp(std::ceil(time * fps - 1e-6), 0.0, last));
      const nlohmann::json step{
          {"frame", frame},
          {"number", has_own_numbers ? runs[0]->number(state) : rests.size()},
          {"text", timed.scene->expressions(state)},
          {"caption", is_own || state > 0 ? timed.scene->captions(is_own ? state : state - 1)
                                          : worded("The start", {})}};
      file.write((rests.empty() ? "" : ",") + script_text(step));
      rests.push_back(frame);
    }
  }
  return rests;
}

void write_frames(Film& film, int fps, std::vector<std::size_t> rests, OutputFile& file) {
  std::ranges::sort(rests);
  VectorFrames frames(file);
  const std::size_t count = frame_count(film, fps);
  for (std::size_t frame = 0; frame < count; ++frame) {
    frames.add(film.at_time(frame_time(film, fps, frame)),
               std::ranges::binary_search(rests, frame));
  }
  frames.finish();
}

/// The numbers that stand for the shapes of marks in the packed frames.
nlohmann::json shape_codes() {
  using enum Mark::Shape;
  return {{"text", Text},       {"leftEdge", LeftEdge}, {"rectangle", Rectangle},
          {"polygon", Polygon}, {"curve", Curve},       {"figure", Figure}};
}

/// The points of each segment of a bracket's outline.
nlohmann::json bracket_segments() {
  nlohmann::json segments;
  auto point = kBracketPoints.begin();
  for (const Outline::Verb verb : kBracketVerbs) {
    nlohmann::json& segment = segments.emplace_back();
    for (int i = 0; i < point_count(verb); ++i, ++point)
      segment.push_back({point->round_x, point->square_x, point->heights, point->radii});
  }
  return segments;
}

/// Replaces each `{{name}}` in one pass, so that a title with braces in it is left as it is. A name
/// that is not among `blanks`, such as `{{Rewind}}`, is an English label to be translated.
std::string fill_in(std::string_view form, const std::map<std::string_view, std::string>& blanks) {
  std::string page;
  for (std::size_t open = 0; (open = form.find("{{")) != std::string_view::npos;) {
    const std::size_t close = form.find("}}", open);
    const std::string_view name = form.substr(open + 2, close - open - 2);
    const auto blank = blanks.find(name);
    page.append(form.substr(0, open))
        .append(blank != blanks.end() ? blank->second : without_markup(worded(name, {}), false));
    form.remove_prefix(close + 2);
  }
  return page.append(form);
}

std::map<std::string_view, std::string> blanks_of(const Film& film, int fps, const Theme& theme) {
  const std::string title = film.title();
  return {{"title", without_markup(title.empty() ? "grasp-render" : title, false)},
          {"language", without_markup(wording_language(), false)},
          {"background", css_colour(theme.background)},
          {"text", css_colour(theme.text)},
          {"panel", css_colour(theme.panel)},
          {"edge", css_colour(theme.edge)},
          {"accent", css_colour(theme.redex.line)},
          {"width", std::to_string(film.width())},
          {"height", std::to_string(film.height())},
          {"fps", std::to_string(fps)},
          {"shapes", script_text(shape_codes())},
          {"bracket", script_text(bracket_segments())},
          {"style", std::string(page_style())},
          {"script", std::string(page_script())}};
}

/// Returns the text before `blank`, and leaves in `form` the text after it.
std::string_view take_until(std::string_view blank, std::string_view& form) {
  const std::string_view before = form.substr(0, form.find(blank));
  form.remove_prefix(before.size() + blank.size());
  return before;
}

}  // namespace

void write_page(Film& film, int fps, const Style& style, OutputFile& file) {
  const auto blanks = blanks_of(film, fps, style.theme);
  std::string_view form = page_template();
  file.write(fill_in(take_until("{{steps}}", form), blanks));
  std::vector<std::size_t> rests = write_steps(film, fps, file);
  file.write(fill_in(take_until("{{frames}}", form), blanks));
  write_frames(film, fps, std::move(rests), file);
  file.write(fill_in(form, blanks));
}

}  // namespace grasp
