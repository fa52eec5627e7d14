#pragma once

#include "views/console/console_view.h"
#include "views/store/store_view.h"
#include "views/term/term_view.h"

namespace grasp {

/// Draws the values that are between the expression and a panel. Either panel may be null.
void draw_flights(Painter& painter, const Moment& moment, const Stage& stage,
                  const StorePanel* store, const ConsolePanel* console, const Look& look);

}  // namespace grasp
