#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include "diagrams.h"

namespace grasp {
namespace {

std::string chosen_for(const RunPtr& run) {
  std::string names;
  for (const ViewName& view : kViewNames) {
    if (view.flag != nullptr && run->views().*view.flag) names += view.name;
  }
  return names;
}

TEST(AutomaticView, SuitsWhatTheRunDoes) {
  for (const auto& [name, view] : std::map<std::string, std::string>{{"fact", ""},
                                                                     {"gcd", ""},
                                                                     {"lists", ""},
                                                                     {"fib", "calls"},
                                                                     {"hanoi", "calls"},
                                                                     {"change", "calls"},
                                                                     {"merge-sort", "calls"},
                                                                     {"tallies", "environments"},
                                                                     {"accounts", "environments"},
                                                                     {"reverse", "heap"},
                                                                     {"queue", "heap"},
                                                                     {"bubble", "heap"}})
    EXPECT_EQ(chosen_for(run_of_case(name, with_views({"auto"}))), view) << name;
  const RunOptions automatic = with_views({"auto"});
  EXPECT_EQ(chosen_for(run_of("(append '(1) y)", "(define y (list 2))", automatic)), "heap");
  EXPECT_EQ(
      chosen_for(run_of("(let ((n 0)) (let loop ((i 2)) (set! n i) (if (> i 0) (loop (- i 1)) n)))",
                        "", automatic)),
      "");
}

TEST(NoView, IsNotWatched) {
  const RunPtr run = run_of_case("tallies", {});
  EXPECT_EQ(run->state(3)->snapshot, nullptr);
  EXPECT_TRUE(run->call_log().calls.empty());
}

}  // namespace
}  // namespace grasp
