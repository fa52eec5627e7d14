#include "views/registry.h"

#include "views/calls/calls_view.h"
#include "views/caption/caption_view.h"
#include "views/console/console_view.h"
#include "views/definition/definition_view.h"
#include "views/environments/environments_view.h"
#include "views/heap/heap_view.h"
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

const std::vector<DiagramKind>& diagram_kinds() {
  static const std::vector<DiagramKind> kinds{calls_diagram(), environments_diagram(),
                                              heap_diagram()};
  return kinds;
}

std::vector<std::unique_ptr<DiagramView>> diagrams_of(const RunPtr& run, const Look& look,
                                                      const Views& views) {
  std::vector<std::unique_ptr<DiagramView>> diagrams;
  for (const DiagramKind& kind : diagram_kinds()) {
    if (views.*kind.flag) diagrams.push_back(kind.make(run, look));
  }
  std::erase_if(diagrams, [](const auto& diagram) { return diagram->is_blank(); });
  return diagrams;
}

std::vector<Switch> view_switches() {
  std::vector<Switch> all{kHighlight};
  for (const ViewKind& kind : view_kinds())
    all.insert(all.end(), kind.switches.begin(), kind.switches.end());
  return all;
}

}  // namespace grasp
