#pragma once

#include "lecture/survey.h"

namespace grasp {

/// What a lecture shows under one caption: a move, or the quick moves of a fast-forward.
struct CaptionGroup {
  enum class Topic : std::uint8_t {
    Own,      ///< The caption of its main reduction will do.
    Work,     ///< Some steps with no call or choice.
    Drops,    ///< It passes over `drops` clauses.
    Choice,   ///< It passes over `drops` clauses, and takes one.
    Lead,     ///< A call, as far as the next of the same procedure.
    Whole,    ///< A call to its value.
    Calls,    ///< A fast-forward through calls,
    Rounds,   ///< or rounds of a loop,
    Returns,  ///< or returns,
    Mixed,    ///< or whatever comes.
    Steps,    ///< One move past steps of any kind.
  };

  Topic topic = Topic::Own;
  Tempo tempo = Tempo::Repeat;
  std::vector<ReductionRange> ranges;
  std::size_t drops = 0;     ///< The clauses that it passes over.
  std::size_t level = 0;     ///< Of the call that it starts with.
  std::size_t parts = 0;     ///< The calls or rounds that a fast-forward was cut into.
  bool is_alike = false;     ///< Its calls all take the same path.
  bool is_sampled = false;   ///< Some of its moves stand for several calls or returns.
  std::size_t noted = 0;     ///< The number of the step whose remarks go with it, if any do.
  std::size_t letters = 30;  ///< A guess at the length of its caption.
};

/// How closely a stint is to be shown.
enum class DetailLevel : std::uint8_t {
  Gap,    ///< Only as far as is needed to get from what is shown before it to what is shown after.
  Brisk,  ///< A call, a whole conditional, and the work between them are a move each.
  Full,   ///< On its own.
};

/// Makes the episodes of surveyed runs.
class Grouper {
 public:
  explicit Grouper(const Survey& survey);

  /// With a grade for each stint. A part of a gap that would take more than `patience` moves
  /// becomes a fast-forward, and with no patience a whole gap does.
  std::vector<CaptionGroup> groups(const std::vector<DetailLevel>& details,
                                   std::size_t max_moves) const;

 private:
  const std::vector<StepSummary>& summaries_;
  std::vector<std::size_t> ends_;  ///< For each call, the stint after its return, if that is known.
};

}  // namespace grasp
