#pragma once

#include "lecture/caption_groups.h"

namespace grasp {

// A lecture fits a run of any length into a budget of seconds. The lecture shows a step closely
// when the step is new to the viewer, and hurries past repeats. There are five stages:
//
// 1. Survey (surveyor.h). The program runs unseen. Each step leaves a StepSummary, which says what
//    the step does and how often the same code has done the same thing before.
// 2. Candidates (planner.cpp). A Candidate proposes to show a few summaries more closely.
//    Candidates are sorted by Priority: a teacher's notes come first, and a step's first time comes
//    before its second.
// 3. Detail levels (planner.cpp). Every summary starts at DetailLevel::Gap. The planner tries each
//    candidate in turn, and accepts the candidate if the lecture's estimated length still fits.
// 4. Grouping (caption_groups.h). The Grouper turns the detail levels into CaptionGroups, each a
//    move or a fast-forward. Every estimate in stage 3 is made from such groups.
// 5. Replay (plan_player.h). The program runs again, and the Merger makes one step for each move.
//    The LectureBuilder times the result, and may plan again with a corrected budget.
//
// For example, here are the captions between the question and the answer for
//
//     (define (sum n) (if (= n 0) 0 (+ n (sum (- n 1)))))
//     (sum 9)
//
// | --duration 40                               | why                      | --duration 20 |
// | ------------------------------------------- | ------------------------ | ------------- |
// | Call sum with n = 9                         | Full: the first step     | the same      |
// | (= 9 0) is #false                           | Full: a new test         | the same      |
// | The test is false: take the second branch   | Full: a new branch       | the same      |
// | (- 9 1) is 8                                | Full: a new step         | the same      |
// | Call sum with n = 8                         | Brisk: the second time   | (sum 8) is 36 |
// | (= 8 0) is false: take the second branch    | Brisk: two steps in one  |               |
// | The same from 7 to 1                        | Gap: a fast-forward      |               |
// | Call sum with n = 0                         | Full: leads to a branch  |               |
// | (= 0 0) is #true                            | Full: decides the branch |               |
// | The test is true: take the first branch     | Full: a new branch       |               |
// | (+ 1 0) is 1                                | Full: a new step         |               |
// | (+ 2 1) is 3                                | Brisk: the second time   |               |
// | The waiting calls return 6, 10, 15 and 21   | Gap: a fast-forward      |               |
// | (+ 7 21) is 28                              | Full: near the end       |               |
// | (+ 8 28) is 36                              | Full: near the end       |               |
// | (+ 9 36) is 45                              | Full: the last step      | the same      |
//
// In 20 seconds the base case does not fit, so all of `(sum 8)` stays one gap and becomes one move.

/// What a lecture shows of its runs.
struct LecturePlan {
  /// The caption groups of each run, or nothing for a run that the lecture has no time for.
  std::vector<std::optional<std::vector<CaptionGroup>>> runs;
  double seconds = 0;   ///< An estimate of the lecture's length.
  bool is_cut = false;  ///< More would be shown if there were time.
};

/// Which of the runs that end in an error are shown.
enum class Failures : std::uint8_t { All, AsTimeAllows };

/// Chooses what to show of the surveyed runs, so that the estimated length stays within `seconds`.
/// Notes, the last run and some failing runs are shown even beyond that budget. A step that has
/// been seen `repeats` times is no longer a reason to slow down.
LecturePlan plan_lecture(std::span<const Survey> surveys, std::uint32_t repeats, double seconds,
                         Failures failures);

}  // namespace grasp
