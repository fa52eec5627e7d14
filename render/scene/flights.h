#pragma once

#include "scene/console_panel.h"
#include "scene/stage.h"
#include "scene/store_panel.h"

namespace grasp {

/// Draws the values that are between the expression and a panel. Either panel may be null.
void draw_flights(Painter& painter, const Moment& moment, const Stage& stage,
                  const StorePanel* store, const ConsolePanel* console, const Look& look);

}  // namespace grasp
