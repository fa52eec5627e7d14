#include "paint/pango_paragraph.h"

#include <algorithm>
#include <cmath>

#include "paint/handles.h"
#include "syntax/unicode.h"

namespace grasp {
namespace {

/// The widest paragraph in ch, so that Pango's 32-bit widths cannot overflow.
constexpr double kWidestParagraph = 4000;

// Unicode's controls for the order of text.
constexpr char32_t kIsolateLeftToRight = 0x2066;
constexpr char32_t kEndIsolate = 0x2069;
constexpr char32_t kRightToLeftMark = 0x200F;

std::string control(char32_t character) { return to_utf8({&character, 1}); }

/// A paragraph as one string, and where in it each span's own text lies.
struct Joined {
  std::string text;
  std::vector<std::size_t> starts;
  std::vector<std::size_t> ends;
};

Joined join(const std::vector<Span>& spans) {
  Joined joined;
  for (const Span& span : spans) {
    if (span.is_code) joined.text += control(kIsolateLeftToRight);
    joined.starts.push_back(joined.text.size());
    joined.text += span.text;
    joined.ends.push_back(joined.text.size());
    if (span.is_code) joined.text += control(kEndIsolate);
  }
  return joined;
}

void set_styles(PangoLayout* layout, const Paragraph& paragraph, const Joined& joined) {
  const std::vector<Span>& spans = paragraph.spans;
  const Handle<PangoAttrList, pango_attr_list_unref> list(pango_attr_list_new());
  pango_attr_list_insert(list.get(), plain_glyphs());
  pango_attr_list_insert(list.get(), pango_attr_insert_hyphens_new(FALSE));
  for (std::size_t i = 0; i < spans.size(); ++i) {
    const auto add = [&](PangoAttribute* attribute) {
      attribute->start_index = static_cast<guint>(joined.starts[i]);
      attribute->end_index = static_cast<guint>(joined.ends[i]);
      pango_attr_list_insert(list.get(), attribute);
    };
    // A colour of its own keeps each span out of its neighbours' runs.
    add(pango_attr_foreground_new(static_cast<guint16>(i), 0, 0));
    if (spans[i].face == Face::Bold) add(pango_attr_weight_new(PANGO_WEIGHT_BOLD));
    if (spans[i].face == Face::Italic) add(pango_attr_style_new(PANGO_STYLE_ITALIC));
    // Pango would let a span that may not break run past the end of its line.
    const bool fits_a_line = display_width(spans[i].text) + 2 <= paragraph.width;
    if (spans[i].is_code && fits_a_line) add(pango_attr_allow_breaks_new(FALSE));
  }
  pango_layout_set_attributes(layout, list.get());
}

void add_line(const PangoLayoutLine& line, int number, const Joined& joined, double units_per_ch,
              std::vector<TextRun>& runs) {
  double x = 0;
  for (const GSList* link = line.runs; link != nullptr; link = link->next) {
    const auto& run = *static_cast<PangoGlyphItem*>(link->data);
    const auto start = static_cast<std::size_t>(run.item->offset);
    const auto span = static_cast<std::size_t>(std::ranges::upper_bound(joined.ends, start) -
                                               joined.ends.begin());
    const double width = pango_glyph_string_get_width(run.glyphs) / units_per_ch;
    if (width == 0 || span == joined.ends.size()) continue;
    std::string text = joined.text.substr(start, static_cast<std::size_t>(run.item->length));
    if ((run.item->analysis.flags & PANGO_ANALYSIS_FLAG_IS_ELLIPSIS) != 0) text = "…";
    // The run is shaped again on its own, where a space or a bracket would not know its direction.
    if (run.item->analysis.level % 2 == 1)
      text = control(kRightToLeftMark) + text + control(kRightToLeftMark);
    runs.push_back({span, std::move(text), number, x, width});
    x += width;
  }
}

void align_right(std::vector<TextRun>& runs) {
  if (runs.empty()) return;
  std::vector<double> widths(static_cast<std::size_t>(runs.back().line) + 1);
  for (const TextRun& run : runs) widths[run.line] = run.x + run.width;
  const double widest = std::ranges::max(widths);
  for (TextRun& run : runs) run.x += widest - widths[run.line];
}

}  // namespace

PangoAttribute* plain_glyphs() { return pango_attr_font_features_new("liga 0, calt 0"); }

std::vector<TextRun> set_with_pango(const Paragraph& paragraph, PangoLayout* layout,
                                    double units_per_ch) {
  const Joined joined = join(paragraph.spans);
  pango_layout_set_text(layout, joined.text.data(), static_cast<int>(joined.text.size()));
  set_styles(layout, paragraph, joined);
  pango_layout_set_width(
      layout,
      static_cast<int>(std::ceil(std::min(paragraph.width, kWidestParagraph) * units_per_ch)));
  pango_layout_set_wrap(layout, PANGO_WRAP_WORD_CHAR);
  pango_layout_set_ellipsize(layout, PANGO_ELLIPSIZE_END);
  pango_layout_set_height(layout, -paragraph.most_lines);
  std::vector<TextRun> runs;
  for (int line = 0; line < pango_layout_get_line_count(layout); ++line)
    add_line(*pango_layout_get_line_readonly(layout, line), line, joined, units_per_ch, runs);
  const bool right_to_left =
      pango_layout_get_line_readonly(layout, 0)->resolved_dir == PANGO_DIRECTION_RTL;
  if (right_to_left) align_right(runs);
  return runs;
}

}  // namespace grasp
