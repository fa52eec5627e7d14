#include "stepper/flights.h"

#include <algorithm>

namespace grasp {

std::vector<Flight> flights_of(const RuleReport& report, const ReadbackTerm& before,
                               const ReadbackTerm& after, NodeId result, bool printed) {
  using Site = Anchor::Site;
  if (printed && before.operands.size() > 1)
    return {{Anchor::of_node(before.operands[1]), {Site::Console}}};
  if (report.written != nullptr) {
    const NodeId source = before.operands.empty() ? before.frames.back() : before.operands.back();
    return {{Anchor::of_node(source), {Site::Store, report.written->id, report.field}}};
  }
  if (const auto* cell = as<Cell>(report.read); cell != nullptr && cell->assigned)
    return {{{Site::Store, cell->id}, Anchor::of_node(result)}};
  // A choice comes back as the next redex.
  if (as<Continuation>(report.read) != nullptr && !after.frames.empty())
    return {{{Site::Store, report.read->id}, Anchor::of_node(after.frames.back())}};
  return {};
}

void follow_flights(std::vector<Flight>& flights, const Origins& origins) {
  std::vector<Flight> lasting;
  for (Flight flight : flights) {
    if (flight.to.is_node()) {
      const auto progeny = std::ranges::find(origins, flight.to.node());
      if (progeny == origins.end()) continue;
      flight.to = Anchor::of_node(static_cast<NodeId>(progeny - origins.begin()));
    }
    lasting.push_back(flight);
  }
  flights = std::move(lasting);
}

}  // namespace grasp
