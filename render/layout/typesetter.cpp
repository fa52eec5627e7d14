#include "layout/typesetter.h"

#include <algorithm>
#include <cassert>
#include <cmath>

#include "layout/lines.h"

namespace grasp {
namespace {

/// The most closing edges that stand side by side. More would waste width, and no one counts them.
constexpr int kMostEdges = 4;
/// The margin between the closing sides of nested data boxes, as a share of that of open boxes.
constexpr double kDataBoxStep = 0.7;
/// The widest setting worth keeping, in ch. No room is wider.
constexpr double kWidestSetting = 240;
constexpr std::uint8_t kTextWidths[] = {18, 26, 36, 48, 64, 88};
constexpr double kLongestName = 48;
constexpr int kMostLinesOfText = 8;

/// The penalty of a row when room is short, and not the usual 1. The value is above the penalties
/// for joining lines in breaks.cpp, so that the author's breaks then give way.
constexpr Penalty kRowWhenSaving = 2.1;
/// A list that changes its breaks since the last step. Text that jumps is worse than a further row.
constexpr Penalty kReflow = 3;
/// For each ch that a part of several lines starts to the right: 25 ch are as bad as a row.
constexpr Penalty kDrift = 0.04;
/// A part of several lines after another box on its row. A row of its own is slightly better.
constexpr Penalty kCrowded = 1.2;
/// A branch of several lines on the row of its test, where a reader would miss it. A row of its own
/// is better even when room is short.
constexpr Penalty kBuriedBranch = 4;
/// For each further line of an atom that wraps, so that lists break before atoms do.
constexpr Penalty kWrappedText = 2;
/// An atom that is cut short. The penalty is divided by the width, so a wider cut is preferred.
constexpr Penalty kLostText = 200;
/// A wider setting must be this much better to be kept, which keeps the frontiers short.
constexpr Penalty kLeastGain = 0.02;

void add_penalties(Typesetter::Setting& whole, const Typesetter::Setting& part) {
  whole.penalty += part.penalty;
  whole.reflows += part.reflows;
}

}  // namespace

const Breaks* breaks_of(const KnownBreaks& known, NodeId list) {
  const auto found = std::ranges::lower_bound(known, list, {}, &KnownBreaks::value_type::first);
  return found != known.end() && found->first == list ? &found->second : nullptr;
}

Typesetter::Typesetter(const Term& term, Blocks blocks, const Painter& measurer,
                       BreakPreferences preferences)
    : term_(term),
      blocks_(std::move(blocks)),
      measurer_(measurer),
      preferences_(std::move(preferences)),
      frontiers_(blocks_.size()),
      flats_(blocks_.size()),
      flat_widths_(blocks_.size()) {
  assert(std::ranges::is_sorted(preferences_.earlier, {}, &KnownBreaks::value_type::first));
  for (std::size_t i = 0; i < blocks_.size(); ++i) {
    const bool has_parts =
        blocks_[i].kind == Block::Kind::List || blocks_[i].kind == Block::Kind::Quotation;
    blocks_[i].picture ? set_picture(i) : has_parts ? set_list(i) : set_text(i);
    assert(!frontiers_[i].empty() && "every block has some setting, however wide");
    flat_widths_[i] = flats_[i].width;
  }
}

Penalty Typesetter::total_penalty(const Setting& setting) const {
  return setting.rows * (preferences_.saves_rows ? kRowWhenSaving : 1) + setting.penalty +
         kReflow * setting.reflows;
}

const Typesetter::Setting* Typesetter::best_in(Size room) const {
  const auto best =
      std::find_if(settings().rbegin(), settings().rend(),
                   [&](const Setting& setting) { return fits(setting.size(), room); });
  return best == settings().rend() ? nullptr : &*best;
}

std::vector<std::string> Typesetter::lines_of(const Block& text, int width) const {
  if (width == 0) return {text.text};
  return break_lines(text.text, face_of(text.ink), measurer_, width, kMostLinesOfText);
}

/// An atom that is too long to be a name may wrap, and is cut short after kMostLinesOfText lines.
void Typesetter::set_text(std::size_t index) {
  const Block& text = blocks_[index];
  Frontier& settings = frontiers_[index];
  flats_[index] = {text.width};
  const bool is_name = term_[text.node].kind == Kind::Symbol && text.width <= kLongestName;
  if (!std::isinf(text.width)) settings.push_back(flats_[index]);
  for (const std::uint8_t width : kTextWidths) {
    if (width >= text.width || is_name) break;
    Setting wrapped{.rows = 0, .breaks = {.width = width}};
    for (const std::string& line : lines_of(text, width)) {
      wrapped.width = std::max(wrapped.width, measurer_.measure(line, face_of(text.ink)));
      wrapped.penalty += ++wrapped.rows > 1 ? kWrappedText : 0;
    }
    // Among settings that all lose some text, the widest loses least.
    if (wrapped.rows == kMostLinesOfText) wrapped.penalty += kLostText / width;
    settings.push_back(wrapped);
  }
  keep_frontier(settings);
}

void Typesetter::set_picture(std::size_t index) {
  const Size size = blocks_[index].picture->size;
  const double rows = std::max(size.height / spacing::kRow, 1.0);
  flats_[index] = {
      .width = size.width, .rows = rows, .lead = rows, .edges = 1, .ends_in_data_box = true};
  frontiers_[index] = {flats_[index]};
}

void Typesetter::set_list(std::size_t index) {
  const Block& list = blocks_[index];
  assert(std::ranges::all_of(list.parts, [&](std::size_t part) { return part < index; }));
  if (list.parts.empty()) {
    flats_[index] = {.width = list.width + 2 * spacing::kTextMargin, .edges = 1};
    frontiers_[index] = {flats_[index]};
    return;
  }
  const Breaker breaker(term_, blocks_, flat_widths_, index, preferences_.fidelity);
  const Breaks* earlier = breaks_of(preferences_.earlier, list.node);
  if (earlier != nullptr && breaker.are_stale(*earlier)) earlier = nullptr;
  std::vector<Breaks> choices = breaker.choices();
  if (earlier != nullptr) choices.insert(choices.begin(), *earlier);
  std::vector<std::vector<PartPosition>> tried;
  for (const Breaks breaks : choices) {
    std::vector<PartPosition> positions = breaker.arrange(breaks);
    const bool reflows = earlier != nullptr && !tried.empty();
    if (std::ranges::find(tried, positions) != tried.end()) continue;
    if (!positions.empty())
      add_settings(list,
                   {.rows = 0,
                    .penalty = breaker.penalty(breaks, positions),
                    .reflows = reflows ? 1 : 0,
                    .breaks = breaks},
                   positions, frontiers_[index]);
    tried.push_back(std::move(positions));
  }
  keep_frontier(frontiers_[index]);
  add_flat(index, breaker, earlier);
}

void Typesetter::add_flat(std::size_t index, const Breaker& breaker, const Breaks* earlier) {
  const Block& list = blocks_[index];
  const std::vector<PartPosition> positions = breaker.arrange({});
  Setting& flat = flats_[index];
  flat.width = HUGE_VAL;
  if (std::ranges::count_if(positions, &PartPosition::starts_row) != 1) return;
  const bool reflows = earlier != nullptr && breaker.arrange(*earlier) != positions;
  flat = {.penalty = breaker.penalty({}, positions), .reflows = reflows ? 1 : 0};
  for (const std::size_t part : list.parts) {
    add_penalties(flat, flats_[part]);
    flat.rows = flat.lead = std::max(flat.rows, flats_[part].rows);
  }
  RowEnd{list, positions.back().x, 0}.widen(flat, flats_[list.parts.back()]);
}

/// The outlines of data boxes are faint, so inside an open box they count as two edges at most.
int Typesetter::RowEnd::edges_inside(const Setting& part) const {
  if (trailer > 0) return 0;
  return part.ends_in_data_box && !list.is_data && list.kind == Block::Kind::List
             ? std::min(part.edges, 2)
             : part.edges;
}

/// Past kMostEdges closing edges side by side, the outer boxes close at the same place, and read as
/// one heavier edge.
double Typesetter::RowEnd::right(const Setting& part) const {
  const double end = x + part.width + trailer;
  const int edges = edges_inside(part);
  if (list.kind == Block::Kind::Quotation || edges >= kMostEdges) return end;
  if (edges > 0) return end + spacing::kBoxMargin * (list.is_data ? kDataBoxStep : 1);
  return end + (list.is_data ? spacing::kDataBoxMargin : spacing::kTextMargin);
}

void Typesetter::RowEnd::widen(Setting& whole, const Setting& part) const {
  const double side = right(part);
  const int edges = edges_inside(part) + (list.kind == Block::Kind::List ? 1 : 0);
  // Rows that end at nearly the same place make one run of edges between them.
  if (side > whole.width + 1) whole.edges = 0;
  if (side > whole.width - 1) whole.edges = std::max(whole.edges, std::min(edges, kMostEdges));
  whole.width = std::max(whole.width, side);
  whole.ends_in_data_box =
      list.is_data || (list.kind == Block::Kind::Quotation && part.ends_in_data_box);
}

std::size_t Typesetter::RowEnd::widest(const Frontier& settings, std::size_t first,
                                       double allowance) const {
  while (first + 1 < settings.size() && right(settings[first + 1]) <= allowance) ++first;
  return first;
}

std::optional<Typesetter::RowEnd> Typesetter::row_end(const Block& list,
                                                      const std::vector<PartPosition>& positions,
                                                      std::size_t part) const {
  if (positions[part].trails) return std::nullopt;
  if (part + 1 == positions.size() || positions[part + 1].starts_row)
    return RowEnd{list, positions[part].x, 0};
  if (!positions[part + 1].trails) return std::nullopt;
  return RowEnd{list, positions[part].x,
                trailing_space(blocks_[list.parts[part + 1]]) + flat_widths_[list.parts[part + 1]]};
}

/// The penalty for letting the last part of a row have several lines.
Penalty Typesetter::tallness_penalty(const Block& list, const std::vector<PartPosition>& positions,
                                     std::size_t part) const {
  const Penalty drift = kDrift * positions[part].x;
  if (part < 2 || positions[part].starts_row) return drift;
  if (list.form.kind == FormStyle::Kind::If) return drift + kBuriedBranch;
  const Block& before = blocks_[list.parts[part - 1]];
  return drift + (before.kind == Block::Kind::List ? kCrowded : 0);
}

/// Adds the settings of a list for one choice of its own breaks. The first has every row at its
/// narrowest. Each further one allows just enough width to give some row a better setting.
void Typesetter::add_settings(const Block& list, Setting base,
                              const std::vector<PartPosition>& positions, Frontier& all) const {
  struct Row {
    const Frontier* last_part;
    RowEnd end;
    Penalty tallness;  ///< The penalty if the last part has several lines.
    double lead;       ///< The height of the parts before the last, in rows.
    std::size_t chosen = 0;
  };
  std::vector<Row> rows;
  double lead = 1;
  for (std::size_t i = 0; i < positions.size(); ++i) {
    const std::optional<RowEnd> end = row_end(list, positions, i);
    if (!end) {
      add_penalties(base, flats_[list.parts[i]]);
      lead = std::max(lead, flats_[list.parts[i]].rows);
      continue;
    }
    rows.push_back({&frontiers_[list.parts[i]], *end, tallness_penalty(list, positions, i),
                    std::exchange(lead, 1)});
  }
  for (double allowance = 0; allowance < kWidestSetting;) {
    Setting whole = base;
    whole.allowance = allowance;
    double next = kWidestSetting;
    for (Row& row : rows) {
      row.chosen = row.end.widest(*row.last_part, row.chosen, allowance);
      const Setting& part = (*row.last_part)[row.chosen];
      row.end.widen(whole, part);
      const double line = std::max(row.lead, part.lead);
      if (&row == rows.data()) whole.lead = line;
      whole.rows += std::max(line, (line - part.lead) / 2 + part.rows);
      add_penalties(whole, part);
      if (part.is_broken()) whole.penalty += row.tallness;
      if (row.chosen + 1 < row.last_part->size())
        next = std::min(next, row.end.right((*row.last_part)[row.chosen + 1]));
    }
    all.push_back(whole);
    assert(next > allowance && "each round allows more width, so the loop ends");
    allowance = std::max(next, whole.width);
  }
}

void Typesetter::keep_frontier(Frontier& settings) const {
  std::ranges::stable_sort(settings, {}, [&](const Setting& setting) {
    return std::pair(setting.width, total_penalty(setting));
  });
  std::size_t kept = 0;
  for (const Setting& setting : settings) {
    const bool is_worth_it =
        kept == 0 || (setting.width <= kWidestSetting &&
                      total_penalty(setting) < total_penalty(settings[kept - 1]) - kLeastGain);
    if (is_worth_it) settings[kept++] = setting;
  }
  settings.resize(kept);
}

}  // namespace grasp
