#include "film/stepper.h"

#include "film/label.h"
#include "film/tile_row.h"
#include "film/tiles/registry.h"
#include "film/workspace.h"
#include "views/registry.h"

namespace grasp {
namespace {

// In pixels of a 1080p frame.
constexpr double kTitleFont = 48;
constexpr double kStepperGap = 32;

std::vector<ViewPtr> views_at(ViewKind::Place place, const RunPtr& run, const Look& look,
                              const Switches& switches) {
  std::vector<ViewPtr> views;
  for (const ViewKind& kind : view_kinds()) {
    if (ViewPtr view = kind.place == place ? kind.make(run, look, switches) : nullptr)
      views.push_back(std::move(view));
  }
  return views;
}

/// In characters a stepper is its term, over the lines of each view that has any.
void add_in_characters(TileRow& stepper, const State& state, const Look& look,
                       const Switches& switches) {
  stepper.add(make_boxes(state.term, look));
  for (const ViewKind& kind : view_kinds()) {
    if (kind.lines == nullptr) continue;
    for (const std::string& line : kind.lines(state, switches))
      stepper.add(std::make_unique<Label>(line, look, 1, Face::Regular));
  }
}

}  // namespace

TilePtr make_title(const std::string& text, const Look& look) {
  return std::make_unique<Label>(text, look, kTitleFont, Face::Bold);
}

TilePtr make_stepper(const RunPtr& run, const Look& look, const Switches& switches,
                     const std::string& title) {
  auto stepper = std::make_unique<TileRow>(Axis::Below, look.gap(kStepperGap));
  if (!title.empty()) stepper->add(make_title(title, look));
  if (look.is_grid()) {
    add_in_characters(*stepper, *run->state(std::min(look.state, run->size())), look, switches);
    return stepper;
  }
  stepper->add(make_workspace(run, views_at(ViewKind::Place::BesideTerm, run, look, switches), look,
                              switches.is_on(kHighlight.name)));
  for (ViewPtr& view : views_at(ViewKind::Place::Footer, run, look, switches))
    stepper->add(std::move(view));
  return stepper;
}

}  // namespace grasp
