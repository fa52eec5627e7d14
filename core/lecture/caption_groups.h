#pragma once

#include "lecture/survey.h"

namespace grasp {

/// What a lecture shows under one caption: a single move, or a fast-forward.
///
/// A *move* is one animated step of a lecture, and may cover many evaluation steps: `(sum 8)` can
/// become `36` in one move. A *fast-forward* is a few quick moves that share a caption.
/// A move's *main reduction* gives the move its rule and tints: see ReductionRange::main.
struct CaptionGroup {
  enum class Topic : std::uint8_t {
    MainCaption,     ///< The main reduction's own caption will do.
    Work,            ///< One move that fits no other topic, such as some arithmetic.
    Drops,           ///< A conditional passes over `drops` clauses.
    Choice,          ///< A conditional passes over `drops` clauses, and takes one.
    CallToNextCall,  ///< A call, as far as the next call of the same procedure.
    Whole,           ///< A call, all the way to its value.
    Calls,           ///< A fast-forward through calls.
    Rounds,          ///< A fast-forward through the rounds of a loop.
    Returns,         ///< A fast-forward through returns.
    Mixed,           ///< A fast-forward that fits no other topic.
    Steps,           ///< One move whose caption only counts the steps skipped.
  };

  Topic topic = Topic::MainCaption;
  Tempo tempo = Tempo::Repeat;
  /// One range for each move.
  std::vector<ReductionRange> ranges;
  std::size_t drops = 0;  ///< The number of clauses passed over.
  std::size_t level = 0;  ///< How many calls are under way at the first step.
  /// How many calls, rounds or returns a fast-forward's moves were sampled from.
  std::size_t parts = 0;
  bool is_alike = false;      ///< The calls all take the same path through the code.
  bool is_sampled = false;    ///< Some moves stand for several calls or returns.
  std::size_t note_step = 0;  ///< The number of the step whose notes are shown here, or 0.
  /// An estimate of the caption's length, for planning time. A caption of several steps is worded
  /// only after planning, so the default is a guess at a short sentence.
  std::size_t letters = 30;
};

/// How closely a StepSummary is shown.
enum class DetailLevel : std::uint8_t {
  Gap,    ///< Only enough to lead from the shown steps before the gap to the ones after the gap.
  Brisk,  ///< A call, a whole conditional, and the work between them are a move each.
  Full,   ///< The summary is a move of its own.
};

/// Turns the summaries of one surveyed run into caption groups. The survey must outlive the
/// Grouper.
class Grouper {
 public:
  explicit Grouper(const Survey& survey);

  /// `details` has an entry for each summary. A *gap* is a row of summaries at DetailLevel::Gap. A
  /// stretch of a gap that would take more than `max_moves` moves becomes a fast-forward or a
  /// single move. A descent through alike calls, or a row of returns with no call between them,
  /// becomes a fast-forward even if it is short. If `max_moves` is 0, each gap is at most one short
  /// fast-forward.
  std::vector<CaptionGroup> groups(const std::vector<DetailLevel>& details,
                                   std::size_t max_moves) const;

 private:
  const std::vector<StepSummary>& summaries_;
  /// For a summary that enters a call, the index just past the call's return, if that is known.
  std::vector<std::size_t> ends_;
};

}  // namespace grasp
