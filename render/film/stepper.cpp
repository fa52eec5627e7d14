#include "film/stepper.h"

#include "film/bare_term.h"
#include "film/diagram_tile.h"
#include "film/label.h"
#include "film/opening.h"
#include "film/tile_row.h"
#include "film/tiles/registry.h"
#include "film/workspace.h"
#include "views/registry.h"

namespace grasp {
namespace {

// In pixels of a 1080p frame.
constexpr double kTitleFont = 48;
constexpr double kStepperGap = 32;

/// In character output, a stepper is its term above the lines of each view that has a text form.
void add_in_characters(TileRow& stepper, const Run& run, const Look& look,
                       const Switches& switches) {
  const std::size_t state = std::min(look.state, run.size());
  stepper.add(make_boxes(run.state(state)->term, look));
  for (const ViewKind& kind : view_kinds()) {
    if (kind.lines == nullptr) continue;
    for (const std::string& line : kind.lines(run, state, switches))
      stepper.add(std::make_unique<Label>(line, look, 1, Face::Regular));
  }
}

}  // namespace

TilePtr make_title(const std::string& text, const Look& look) {
  return std::make_unique<Label>(text, look, kTitleFont, Face::Bold);
}

TilePtr make_stepper(const RunPtr& run, const Look& look, const Switches& switches,
                     const Views& diagrams, const std::string& title) {
  auto stepper = std::make_unique<TileRow>(Axis::Below, look.gap(kStepperGap));
  if (!title.empty()) stepper->add(make_title(title, look));
  if (run->is_handout() && diagrams.any()) {
    stepper->add(make_diagrams(run, diagrams, look));
    return stepper;
  }
  if (look.is_grid()) {
    add_in_characters(*stepper, *run, look, switches);
    stepper->add(make_diagrams(run, diagrams, look));
    return stepper;
  }
  Surroundings views = surroundings_of(run, look, switches);
  const bool is_bare = !switches.by_default && !switches.is_on(kHighlight.name) && !views.panel &&
                       views.cards.empty() && !run->views().any() && !run->has_drawings();
  const bool opens =
      switches.is_on(kPanel.name) && run->opening_steps() > 0 && !run->definitions().empty();
  TilePtr workspace = std::make_unique<Workspace>(run, views, look, switches, diagrams);
  if (is_bare) workspace = make_bare_term(run, std::move(workspace), look);
  if (opens) workspace = make_opening(run, std::move(workspace), look);
  stepper->add(std::move(workspace));
  for (TilePtr& footer : views.footers) stepper->add(std::move(footer));
  return stepper;
}

}  // namespace grasp
