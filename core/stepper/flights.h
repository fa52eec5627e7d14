#pragma once

#include <vector>

#include "stepper/readback/reading.h"
#include "trace/trace.h"

namespace grasp {

/// What a reduction sends between the expression and the panels. `printed` says whether the console
/// has grown.
std::vector<Flight> flights_of(const Report& report, const Reading& before, const Reading& after,
                               NodeId result, bool printed);

/// Moves the flights that arrive in the expression on through a further reduction, if they last.
void follow_flights(std::vector<Flight>& flights, const Origins& origins);

}  // namespace grasp
