#include "stepper/flights.h"

#include <algorithm>

namespace grasp {

std::vector<Flight> flights_of(const Report& report, const Reading& before, const Reading& after,
                               NodeId result, bool printed) {
  using Way = Flight::Way;
  if (printed && before.operands.size() > 1) return {{Way::ToConsole, before.operands[1]}};
  if (report.written != nullptr) {
    const NodeId source = before.operands.empty() ? before.frames.back() : before.operands.back();
    return {{Way::ToStore, source, report.written->id, report.half}};
  }
  if (const auto* cell = as<Cell>(report.read); cell != nullptr && cell->assigned)
    return {{Way::FromStore, result, cell->id}};
  // A choice comes back as the next redex.
  if (as<Continuation>(report.read) != nullptr && !after.frames.empty())
    return {{Way::FromStore, after.frames.back(), report.read->id}};
  return {};
}

void follow_flights(std::vector<Flight>& flights, const Origins& origins) {
  for (Flight& flight : flights) {
    if (flight.way != Flight::Way::FromStore) continue;
    const auto progeny = std::ranges::find(origins, flight.node);
    flight.node =
        progeny == origins.end() ? kNoNode : static_cast<NodeId>(progeny - origins.begin());
  }
  std::erase_if(flights, [](const Flight& flight) { return flight.node == kNoNode; });
}

}  // namespace grasp
