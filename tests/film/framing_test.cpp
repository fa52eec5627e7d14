// What every planned film must be like, whatever its program and its shape.
#include "support/framing.h"

#include <cmath>

#include "film/framing/legibility.h"
#include "film/framing/sequence.h"

namespace grasp {
namespace {

double median(std::vector<double> values) {
  std::ranges::sort(values);
  return (values[values.size() / 2] + values[(values.size() - 1) / 2]) / 2;
}

/// The sizes of text above the caption, over a film's stills.
struct TextSizes {
  double smallest = HUGE_VAL;
  double typical = 0;  ///< The middle character's, in the middle still.
  double flicker = 0;  ///< The share of stills whose smallest text differs by 15% from the last's.
};

TextSizes text_sizes(const std::string& name, const RunOptions& options, Typeface& typeface) {
  Film film(scenes_named(name, options), {}, {}, typeface, {1920, 1080});
  const Rect room = workspaces_of(film).at(0)->room();
  TextSizes sizes;
  std::vector<double> middles;
  double last = 0;
  for (std::size_t state = 0; state <= film.last_position(); ++state) {
    std::vector<double> fonts;
    for (const Mark& mark : film.at_position(static_cast<double>(state)).marks) {
      if (mark.shaped && mark.rect.y < room.bottom())
        fonts.insert(fonts.end(), mark.shaped->glyphs.size(), font_of(mark));
    }
    const double least = std::ranges::min(fonts);
    if (state > 0 && std::max(least, last) > 1.15 * std::min(least, last)) ++sizes.flicker;
    last = least;
    sizes.smallest = std::min(sizes.smallest, least);
    middles.push_back(median(fonts));
  }
  return {sizes.smallest, median(middles), sizes.flicker / static_cast<double>(middles.size())};
}

using LecturesWithView = testing::TestWithParam<std::string>;

TEST_P(LecturesWithView, CanBeReadFromTheBackRow) {
  RunOptions options;
  add_view(GetParam(), options.pictures.views);
  Typeface typeface;
  std::vector<double> typical;
  for (const std::string& name : lecture_names()) {
    const TextSizes sizes = text_sizes(name, options, typeface);
    EXPECT_GE(sizes.smallest, 28) << name;
    EXPECT_GE(sizes.typical, 36) << name;
    EXPECT_LE(sizes.flicker, 0.1) << name;
    typical.push_back(sizes.typical);
  }
  EXPECT_GE(median(typical), 42);
}

INSTANTIATE_TEST_SUITE_P(All, LecturesWithView,
                         testing::Values("none", "auto", "calls", "environments", "heap"),
                         kNamedByParameter);

void expect_redex_legible_and_in_view(const Workspace& workspace) {
  for (std::size_t state = 0; state <= workspace.steps(); ++state) {
    for (const Moment& moment :
         {Moment{state, 0, 0}, {state, 1, 0}, {state, 1, 0.5}, {state, 1, 1}}) {
      if (moment.motion > 0 && state == workspace.steps()) continue;
      const Placement at = workspace.placement(&Workspace::SpanPlacement::term, moment);
      const Rect lit =
          at.project(workspace.term().transition(state).highlight(moment).grown(-0.4, 0));
      ASSERT_TRUE(workspace.room().grown(1, 1).contains(lit))
          << "step " << state << " + " << moment.motion;
      ASSERT_GE(at.ch / 0.6, kLeastFont - 1e-3) << "step " << state;
    }
  }
}

/// Apart from its first and last picture, a film changes its framing seldom, and never there and
/// back.
void expect_calm(const Workspace& workspace) {
  std::vector<FramingSpan> spans;
  for (const Workspace::SpanPlacement& placed_span : workspace.placed_spans()) {
    const auto [first, end] = placed_span.span.range;
    if (end > 1 && first < workspace.steps()) spans.push_back(placed_span.span);
  }
  for (std::size_t i = 1; i + 1 < spans.size(); ++i) {
    const double font = spans[i].framing.term_font;
    const bool turns =
        (font - spans[i - 1].framing.term_font) * (spans[i + 1].framing.term_font - font) < 0;
    EXPECT_GE(spans[i].range.end - spans[i].range.first, turns ? 28U : 14U);
  }
}

void expect_apart(const Workspace& workspace) {
  for (const Workspace::SpanPlacement& placed_span : workspace.placed_spans()) {
    const auto area = [](const Placement& at, Size size) {
      return Rect{at.origin.x, at.origin.y, size.width, size.height};
    };
    const Rect panel = area(placed_span.panel, placed_span.sizes.panel);
    const Rect cards = area(placed_span.cards, placed_span.sizes.cards);
    EXPECT_FALSE(panel.width > 0 && cards.width > 0 && panel.overlaps(cards));
    for (std::size_t state = placed_span.span.range.first; state < placed_span.span.range.end;
         ++state) {
      for (const LayoutItem& item : workspace.term().transition(state).now().layout.items) {
        const Rect rect = placed_span.term.project(item.rect);
        ASSERT_TRUE(workspace.room().grown(1, 1).contains(rect)) << item.text << " at " << state;
        ASSERT_FALSE(panel.width > 0 && rect.overlaps(panel)) << item.text << " at " << state;
        ASSERT_FALSE(cards.width > 0 && rect.overlaps(cards)) << item.text << " at " << state;
      }
    }
  }
}

void expect_nothing_cut(Film& film) {
  const Rect frame{0, 0, 1.0 * film.width(), 1.0 * film.height()};
  for (std::size_t third = 0; third <= 3 * film.last_position(); ++third) {
    for (const Mark& mark : film.at_position(static_cast<double>(third) / 3).marks)
      ASSERT_TRUE(frame.contains(bounds_of(mark))) << mark.text << " in third " << third;
  }
}

using PlannedScene = testing::TestWithParam<std::string>;

TEST_P(PlannedScene, IsLegibleAndCalmAtEveryShape) {
  Typeface typeface;
  const std::vector<Scene> scenes = scenes_named(GetParam());
  for (const Canvas canvas : {Canvas{1920, 1080}, {1080, 1080}, {1080, 1920}}) {
    SCOPED_TRACE(std::to_string(canvas.width) + "x" + std::to_string(canvas.height));
    Film film(scenes, {.title = "A title"}, {}, typeface, canvas);
    expect_nothing_cut(film);
    ASSERT_FALSE(workspaces_of(film).empty());
    for (const Workspace* workspace : workspaces_of(film)) {
      expect_redex_legible_and_in_view(*workspace);
      expect_calm(*workspace);
      expect_apart(*workspace);
    }
  }
}
INSTANTIATE_TEST_SUITE_P(All, PlannedScene, testing::ValuesIn(all_case_names()), kNamedByParameter);

/// One lecture's term, step by step, as it is planned for 1080p.
class Lecture : public testing::TestWithParam<std::string> {
 protected:
  Typeface typeface;
  std::vector<Scene> scenes = scenes_named(GetParam());
  Film film{scenes, {}, {}, typeface, {1920, 1080}};
  const grasp::Run& run = *scenes[0].tracks[0].run;
  const TermView& term = workspaces_of(film).at(0)->term();
};

TEST_P(Lecture, NeverFoldsACallThatIsDue) {
  for (std::size_t state = 0; state < run.size(); ++state) {
    const LaidOut now = term.transition(state).now();
    const NodeId redex = run.step(state)->redex;
    ASSERT_FALSE(now.layout.folded[redex]) << state;
    for (const NodeId part : now.term.elements(redex)) {
      const bool is_operand = now.term[redex + 1].role != Role::Keyword;
      ASSERT_FALSE(is_operand && now.layout.folded[part]) << state;
    }
  }
}

TEST_P(Lecture, PrintsNoTextOverAnother) {
  const auto glyphs = [](const PlacedItem& placed) {
    return Rect{placed.rect.x, placed.rect.centre().y, placed.rect.width, 0}.grown(
        -0.05, 0.7 * placed.scale);
  };
  for (std::size_t state = 0; state < std::min<std::size_t>(run.size(), 40); ++state) {
    for (const double motion : {0.15, 0.3, 0.4, 0.5, 0.6, 0.8}) {
      std::vector<PlacedItem> texts = term.transition(state).placed_items({state, 1, motion});
      std::erase_if(texts, [](const PlacedItem& placed) {
        return placed.item->is_box() || placed.intensity < 0.25;
      });
      for (auto a = texts.begin(); a != texts.end(); ++a) {
        for (auto b = a + 1; b != texts.end(); ++b)
          ASSERT_FALSE(glyphs(*a).overlaps(glyphs(*b)))
              << a->item->text << " and " << b->item->text << " at " << state << " + " << motion;
      }
    }
  }
}

TEST_P(Lecture, KeepsNearlyAllBreaksOutsideTheRedex) {
  const auto starts_row = [](LaidOut side, NodeId node) {
    return side.layout.rects[node].y > side.layout.rects[side.term[node].parent].y;
  };
  double kept = 1;
  double changed = 0;
  for (std::size_t state = 0; state + 1 < run.size(); ++state) {
    const Transition& step = term.transition(state);
    const StepPtr links = run.step(state);
    for (NodeId node = 1; node < step.next().term.size(); ++node) {
      const NodeId origin = links->origins[node];
      if (origin <= 0 || step.next().term.contains(links->result, node)) continue;
      if (step.now().layout.folded[origin] || step.next().layout.folded[node]) continue;
      ++(starts_row(step.now(), origin) == starts_row(step.next(), node) ? kept : changed);
    }
  }
  EXPECT_LT(changed / (kept + changed), 0.03);
}
INSTANTIATE_TEST_SUITE_P(All, Lecture, testing::ValuesIn(lecture_names()), kNamedByParameter);

/// Where a small and a large framing take turns to cost less, in spans of so many rows.
std::vector<std::size_t> starts_for(const std::vector<std::size_t>& spans) {
  CostTable table;
  for (bool large = true; const std::size_t rows : spans) {
    table.insert(table.end(), rows,
                 large ? std::vector<float>{0.5, 0} : std::vector<float>{0, 0.6F});
    large = !large;
  }
  std::vector<std::size_t> rows;
  for (const FramingStart& cut :
       choose_framings(table, {{.term_font = 40}, {.term_font = 60}}, table.size()).starts)
    rows.push_back(cut.row);
  return rows;
}

TEST(FramingSequence, ChangeForALastingGainAndNeverThereAndBack) {
  EXPECT_THAT(starts_for({30, 40, 30}), testing::ElementsAre(0, 30, 70));
  EXPECT_THAT(starts_for({30, 4, 30}), testing::ElementsAre(0));
  EXPECT_THAT(starts_for({15, 15, 15, 15, 15, 15, 15}).size(), testing::Le(3U));
}

}  // namespace
}  // namespace grasp
