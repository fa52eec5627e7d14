#include <fmt/format.h>
#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <map>
#include <set>

#include "../stepper/generator.h"
#include "programs.h"
#include "support/framing.h"
#include "support/hard_cases.h"
#include "support/seeds.h"
#include "views/store/store_diagram.h"

namespace grasp {
namespace {

// What every diagram must be like, whatever its program.

constexpr double kTouching = 1e-3;

Rect inside(const Rect& rect) { return rect.grown(-kTouching, -kTouching); }

bool lies_on_rim(Point point, const Rect& rect) {
  const Rect spot{point.x, point.y};
  return rect.grown(kTouching, kTouching).contains(spot) && !inside(rect).contains(spot);
}

bool passes_through(Point from, Point to, const Rect& rect) {
  if (!united({from.x, from.y}, {to.x, to.y})
           .grown(kTouching / 2, kTouching / 2)
           .overlaps(inside(rect)))
    return false;
  const int samples = static_cast<int>(distance(from, to) * 10) + 1;
  for (int i = 0; i <= samples; ++i) {
    const Point point = mix(from, to, 1.0 * i / samples);
    if (inside(rect).contains({point.x, point.y})) return true;
  }
  return false;
}

std::string name_of(const Key& key) {
  return fmt::format("{}:{}:{}:{}", static_cast<int>(key.owner), key.id, static_cast<int>(key.part),
                     key.index);
}

void expect_no_overlap(const Diagram& diagram) {
  for (auto a = diagram.obstacles.begin(); a != diagram.obstacles.end(); ++a) {
    for (auto b = a + 1; b != diagram.obstacles.end(); ++b)
      ASSERT_FALSE(inside(a->rect).overlaps(inside(b->rect)))
          << name_of(a->key) << " and " << name_of(b->key);
  }
  std::set<Key> keys;
  std::vector<const Shape*> texts;
  for (const Shape& shape : diagram.shapes) {
    ASSERT_TRUE(keys.insert(shape.key).second) << name_of(shape.key);
    if (shape.form != Shape::Form::Text) continue;
    for (const Shape* other : texts)
      ASSERT_FALSE(inside(shape.rect).overlaps(inside(other->rect)))
          << shape.text << " and " << other->text;
    texts.push_back(&shape);
  }
}

/// An arrow may pass only through the thing that it starts in, and only as it sets out.
void expect_clear_arrows(const Diagram& diagram) {
  for (const Arrow& arrow : diagram.arrows) {
    const auto target = std::ranges::find(diagram.obstacles, arrow.target, &Obstacle::key);
    ASSERT_NE(target, diagram.obstacles.end()) << name_of(arrow.key);
    ASSERT_TRUE(lies_on_rim(arrow.path.back(), target->rect)) << name_of(arrow.key);
    for (const Obstacle& obstacle : diagram.obstacles) {
      const bool is_source = obstacle.rect.contains({arrow.path[0].x, arrow.path[0].y});
      for (std::size_t i = is_source ? 2 : 1; i < arrow.path.size() && obstacle.key != arrow.key;
           ++i)
        ASSERT_FALSE(passes_through(arrow.path[i - 1], arrow.path[i], obstacle.rect))
            << name_of(arrow.key) << " through " << name_of(obstacle.key) << " with "
            << arrow.path.size() << " points";
    }
  }
}

/// Children are below their parents, and of two with one parent the newer is on the right.
void expect_frames_in_order(const Diagram& diagram) {
  std::map<Key, std::map<std::uint64_t, Rect>> children;
  for (const Arrow& arrow : diagram.arrows) {
    if (arrow.key.owner != Key::Owner::Frame || arrow.key.part != Key::Part::Link) continue;
    const Rect& own = diagram.shape(arrow.key.with(Key::Part::Body))->rect;
    ASSERT_GT(own.y, diagram.shape(arrow.target)->rect.bottom());
    children[arrow.target][arrow.key.id] = own;
  }
  for (const auto& [parent, siblings] : children) {
    double right = -1;
    for (const auto& [number, rect] : siblings)
      ASSERT_GT(rect.x, std::exchange(right, rect.right()));
  }
}

void expect_well_drawn(const Diagram& diagram) {
  expect_no_overlap(diagram);
  expect_clear_arrows(diagram);
  expect_frames_in_order(diagram);
}

/// Gives how many arrows it has checked.
std::size_t check_film(const std::vector<RunPtr>& runs, Typeface& typeface, Canvas canvas) {
  const Film film(stepper_scenes(runs), {}, {}, typeface, canvas);
  std::size_t arrows = 0;
  for (const Workspace* workspace : workspaces_of(film)) {
    for (std::size_t state = 0; state <= workspace->steps() && !testing::Test::HasFailure();
         ++state) {
      SCOPED_TRACE("state " + std::to_string(state));
      const std::vector<PlacedView> placed = workspace->diagram_pane().placed_views({state});
      for (std::size_t i = 0; i < placed.size(); ++i) {
        const Diagram diagram =
            workspace->diagram_pane().views()[i]->diagram(state, Emphasis::NextStep);
        expect_well_drawn(diagram);
        EXPECT_TRUE(workspace->room().grown(1, 1).contains(
            placed[i].placement.project({0, 0, diagram.size.width, diagram.size.height})));
        arrows += diagram.arrows.size();
      }
    }
  }
  return arrows;
}

using EveryView = testing::TestWithParam<std::string>;

RunOptions brief_options(const std::string& view, std::uint32_t seed) {
  RunOptions options{.steps = {.max_steps = 16, .only_calls = seed % 2 == 0, .finish = true}};
  add_view(view, options.pictures.views);

  return options;
}

TEST_P(EveryView, DrawsGeneratedProgramsWithNoOverlapAndNoStrayArrow) {
  Typeface typeface;
  std::size_t arrows = 0;
  for (std::uint32_t seed = 0; seed < seed_count(12) && !HasFailure(); ++seed) {
    const Generated any = generate_program(seed, static_cast<Level>(seed % 3));
    for (const std::string& text : {diagram_program(seed), any.definitions + any.expression}) {
      SCOPED_TRACE(fmt::format("seed {}: {}", seed, text));
      arrows += check_film(record_runs({decode_source("test.scm", text)},
                                       brief_options(GetParam(), seed), fail_on_warning),
                           typeface, seed % 3 == 0 ? Canvas{1080, 1920} : Canvas{1920, 1080});
    }
  }
  EXPECT_GT(arrows, 100U);
}

TEST_P(EveryView, DrawsTheExamplesLikewise) {
  Typeface typeface;
  for (const std::string name :
       {"accounts", "queue", "amb", "sieve", "evaluator", "huffman", "list-200"}) {
    SCOPED_TRACE(name);
    check_film(record_runs({decode_source(name, text_of_case(name))}, brief_options(GetParam(), 0),
                           fail_on_warning),
               typeface, {1920, 1080});
  }
}

INSTANTIATE_TEST_SUITE_P(All, EveryView, testing::Values("calls", "environments", "heap"),
                         kNamedByParameter);

TEST(StoreDiagram, IsDrawnByTheSameRules) {
  Typeface typeface;
  const CairoPainter measurer(typeface);
  std::size_t arrows = 0;
  for (std::uint32_t seed = 0; seed < seed_count(30) && !HasFailure(); ++seed) {
    SCOPED_TRACE(diagram_program(seed));
    const RunPtr run = record_runs({decode_source("test.scm", diagram_program(seed))},
                                   {.steps = {.max_steps = 40}}, fail_on_warning)
                           .back();
    for (std::size_t state = 0; state <= run->size(); ++state) {
      const Diagram diagram = lay_out_store(run->state(state)->store, measurer).finish();
      expect_well_drawn(diagram);
      arrows += diagram.arrows.size();
    }
  }
  EXPECT_GT(arrows, 50U);
}

}  // namespace
}  // namespace grasp
