#include "views/registry.h"

#include "views/caption/caption_view.h"
#include "views/console/console_view.h"
#include "views/definition/definition_view.h"
#include "views/store/store_view.h"

namespace grasp {

const std::vector<ViewKind>& view_kinds() {
  static const std::vector<ViewKind> kinds{definition_view(), store_view(), console_view(),
                                           caption_view()};
  return kinds;
}

Surroundings surroundings_of(const RunPtr& run, const Look& look, const Switches& switches) {
  Surroundings views;
  for (const ViewKind& kind : view_kinds()) kind.add(views, run, look, switches);
  return views;
}

std::vector<Switch> view_switches() {
  std::vector<Switch> all{kHighlight};
  for (const ViewKind& kind : view_kinds())
    all.insert(all.end(), kind.switches.begin(), kind.switches.end());
  return all;
}

}  // namespace grasp
