#include "motion/player.h"

#include "support/framing.h"

namespace grasp {
namespace {

const Timeline kTimeline(10, {.morph = 1, .hold = 1, .final_hold = 2});

/// Where a player is at each tenth of a second, as steps.
std::vector<double> positions(const Player& player) {
  std::vector<double> all;
  for (int tenth = 0; tenth <= player.duration() * 10; ++tenth) {
    const Moment moment = player.at(tenth / 10.0);
    all.push_back(static_cast<double>(moment.state) + moment.motion);
  }
  return all;
}

TEST(Player, BackRunsTheMorphBackwards) {
  const std::vector<double> way = positions(Player(kTimeline, parse_script("next:2 back")));
  const auto furthest = std::ranges::max_element(way);
  EXPECT_EQ(*furthest, 2);
  EXPECT_EQ(way.back(), 1);
  EXPECT_TRUE(std::is_sorted(furthest, way.end(), std::greater{}));
  EXPECT_GE(std::count_if(furthest, way.end(), [](double at) { return at > 1 && at < 2; }), 9);
}

TEST(Player, FastForwardAndRewindPassThroughTheStepsQuickly) {
  const Player player(kTimeline, parse_script("fast-forward rewind"));
  const std::vector<double> way = positions(player);
  EXPECT_EQ(std::ranges::max(way), 10);
  EXPECT_EQ(way.back(), 0);
  EXPECT_THAT(way, testing::Contains(testing::AllOf(testing::Gt(4), testing::Lt(6))));
  EXPECT_LT(player.duration(), kTimeline.duration() / 2);
}

TEST(Player, PlayPauseAndPressesPastTheEnds) {
  EXPECT_EQ(positions(Player(kTimeline, parse_script("back play:3"))).back(), 3);
  EXPECT_EQ(positions(Player(kTimeline, parse_script("play next:1000000"))).back(), 10);
  EXPECT_NEAR(Player(kTimeline, parse_script("pause:2.5")).duration(), 1 + 2.5 + 2, 1e-9);
}

TEST(Player, APressShowsAndLetsGo) {
  const Player player(kTimeline, parse_script("next"));
  EXPECT_EQ(player.at(0.5).control, Control::None);
  EXPECT_EQ(std::pair(player.at(1.1).control, player.at(1.1).pressed),
            std::pair(Control::Next, 1.0));
  EXPECT_EQ(player.at(3).pressed, 0);
}

TEST(Scene, SteppersPlayInStepAtOneScaleAndTheFirstToEndWaits) {
  Typeface typeface;
  const Film film(scenes_named("side-by-side"), {}, {}, typeface, {1920, 1080});
  const std::vector<const Workspace*> steppers = workspaces_of(film);
  ASSERT_EQ(steppers.size(), 2U);
  EXPECT_NEAR(steppers[0]->term_scale(), steppers[1]->term_scale(), 1e-9);
  EXPECT_EQ(film.last_position(), 9U);
  CairoPainter painter(typeface);
  const auto drawn = [&](const Moment& moment) {
    steppers[1]->draw(painter, moment);
    return painter.take(1920, 1080, {}).marks;
  };
  EXPECT_TRUE(drawn({steppers[1]->steps(), 1, 0}) == drawn({8, 0.3, 0.5}));
}

}  // namespace
}  // namespace grasp
