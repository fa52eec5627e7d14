#pragma once

#include <vector>

#include "stepper/readback/readback_term.h"
#include "trace/trace.h"

namespace grasp {

/// What a reduction sends between the expression and the panels. `printed` says whether the console
/// has grown.
std::vector<Flight> flights_of(const RuleReport& report, const ReadbackTerm& before,
                               const ReadbackTerm& after, NodeId result, bool printed);

/// Updates the flights that land in the expression for a further reduction. A flight is dropped if
/// the reduction removes its target.
void follow_flights(std::vector<Flight>& flights, const Origins& origins);

}  // namespace grasp
