#pragma once

#include <span>
#include <unordered_map>

#include "trace/trace.h"

namespace grasp {

/// Gives the objects in a run's states ids of the run's own. The heap's differ each time that a
/// long run is replayed, and a diagram is planned in one replay and drawn in another.
class Renumberer {
 public:
  /// For each state in turn, with the flights of the step that leads to it.
  void renumber(State& state, std::span<Flight> flights = {});

 private:
  std::unordered_map<std::uint64_t, std::uint64_t> ids_;  ///< Of the last state's objects.
  std::uint64_t count_ = 0;
};

}  // namespace grasp
