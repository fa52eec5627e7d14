#pragma once

#include <span>
#include <unordered_map>

#include "trace/trace.h"

namespace grasp {

/// Replaces the heap's ids in a run's states with ids that are the same in every replay. The heap's
/// ids differ between replays, and a diagram is planned in one replay and drawn in another.
class Renumberer {
 public:
  /// Call this for each state in turn, with the flights of the step that leads to the state.
  void renumber(State& state, std::span<Flight> flights = {});

 private:
  /// From heap id to new id, for the last state.
  std::unordered_map<std::uint64_t, std::uint64_t> ids_;
  std::uint64_t count_ = 0;
};

}  // namespace grasp
