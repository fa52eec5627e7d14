#include "lecture/survey.h"

#include <algorithm>

namespace grasp {

void StepSummary::add(const StepSummary& next) {
  range.end = next.range.end;
  range.number = next.range.number;
  tally.add(next.tally);
  lowest_level = std::min(lowest_level, next.lowest_level);
}

std::size_t summary_at(const std::vector<StepSummary>& summaries, std::size_t number) {
  const auto found = std::ranges::lower_bound(
      summaries, number, {}, [](const StepSummary& summary) { return summary.range.number; });
  return static_cast<std::size_t>(found - summaries.begin());
}

Tally tally_between(const std::vector<StepSummary>& summaries, std::size_t from, std::size_t to) {
  std::optional<Tally> sum;
  std::optional<std::size_t> loop_level;
  for (std::size_t i = summary_at(summaries, from + 1);
       i < summaries.size() && summaries[i].range.number <= to; ++i) {
    Tally tally = summaries[i].tally;
    if (!loop_level && tally.rounds > 0) loop_level = summaries[i].own_level;
    if (summaries[i].own_level > loop_level && summaries[i].form != StepSummary::Form::AnySteps)
      tally.rounds = 0;
    sum ? sum->add(tally) : void(sum = tally);
  }
  return sum.value_or(Tally{});
}

}  // namespace grasp
