#include "lecture/survey.h"

#include <algorithm>

namespace grasp {

void Stint::add(const Stint& next) {
  stride.end = next.stride.end;
  stride.number = next.stride.number;
  tally.add(next.tally);
  lowest = std::min(lowest, next.lowest);
}

std::size_t stint_at(const std::vector<Stint>& stints, std::size_t number) {
  const auto found = std::ranges::lower_bound(
      stints, number, {}, [](const Stint& stint) { return stint.stride.number; });
  return static_cast<std::size_t>(found - stints.begin());
}

Tally tally_between(const std::vector<Stint>& stints, std::size_t from, std::size_t to) {
  std::optional<Tally> sum;
  std::optional<std::size_t> loop_level;
  for (std::size_t i = stint_at(stints, from + 1);
       i < stints.size() && stints[i].stride.number <= to; ++i) {
    Tally tally = stints[i].tally;
    if (!loop_level && tally.rounds > 0) loop_level = stints[i].inside;
    if (stints[i].inside > loop_level && stints[i].form != Stint::Form::Blur) tally.rounds = 0;
    sum ? sum->add(tally) : void(sum = tally);
  }
  return sum.value_or(Tally{});
}

}  // namespace grasp
