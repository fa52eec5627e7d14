#include "film/stepper.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <sstream>

#include "film/flights.h"
#include "film/label.h"
#include "film/tile_row.h"
#include "film/tiles/registry.h"
#include "views/definition/definition_view.h"
#include "views/term/term_view.h"

namespace grasp {
namespace {

// In pixels of a 1080p frame.
constexpr double kTitleFont = 48;
constexpr double kStepperGap = 32;
constexpr double kStageGap = 44;
constexpr double kPanelGap = 20;

/// A way to share the room: where the panels go, and the most of it that they take.
struct Arrangement {
  bool above;
  Axis axis;  ///< Of the panels among themselves.
  double share;
};
constexpr std::array<Arrangement, 7> kArrangements{{{true, Axis::Beside, 0.46},
                                                    {true, Axis::Beside, 0.32},
                                                    {false, Axis::Below, 0.42},
                                                    {false, Axis::Below, 0.3},
                                                    {true, Axis::Below, 0.62},
                                                    {false, Axis::Beside, 0.42},
                                                    {false, Axis::Beside, 0.55}}};
/// Text any larger than this is no easier to read.
constexpr double kAmpleFont = 52;
constexpr double kPreferenceForAbove = 1.1;

/// The panels and the expression, one way round or the other: whichever leaves both larger.
class Workspace final : public Tile {
 public:
  Workspace(std::unique_ptr<TileRow> panels, std::unique_ptr<Stage> stage, const Look& look)
      : panels_(std::move(panels)), stage_(std::move(stage)), look_(look) {
    panels_->each([&](const Tile& tile) {
      if (const auto* store = dynamic_cast<const StorePanel*>(&tile)) store_ = store;
      if (const auto* console = dynamic_cast<const ConsolePanel*>(&tile)) console_ = console;
    });
  }

  Size extent(Size limit) const override {
    const Split split = best_split(limit);
    const Size stage = stage_->extent(split.stage.size());
    return larger(split.panels, {split.stage.x + stage.width, split.stage.y + stage.height});
  }
  bool is_flexible() const override { return true; }
  std::size_t steps() const override { return stage_->steps(); }

  void arrange(const Rect& room) override {
    Tile::arrange(room);
    const Split split = best_split(room.size());
    panels_->arrange({room.x, room.y, split.panels.width, split.panels.height});
    stage_->align({0, split.stage.y > 0 ? 0.5 : 0});
    stage_->arrange(split.stage.moved(room.x, room.y));
  }

  void draw(Painter& painter, const Moment& moment) const override {
    panels_->draw(painter, moment);
    stage_->draw(painter, moment);
    draw_flights(painter, moment, *stage_, store_, console_, look_);
  }

  void each(const std::function<void(Tile&)>& visit) override {
    visit(*this);
    panels_->each(visit);
    stage_->each(visit);
  }

 private:
  struct Split {
    Size panels;
    Rect stage;
    double merit;
  };

  /// Leaves the panels turned to suit.
  Split split(Size room, Arrangement way) const {
    const bool above = way.above;
    panels_->turn(way.axis);
    const Size ideal = panels_->extent({1e6, 1e6});
    const Size panels = panels_->extent(above ? Size{room.width, room.height * way.share}
                                              : Size{room.width * way.share, room.height});
    const double gap = look_.gap(kStageGap);
    const Point corner{above ? 0 : panels.width + gap, above ? panels.height + gap : 0};
    const Rect stage{corner.x, corner.y, std::max(room.width - corner.x, 1.0),
                     std::max(room.height - corner.y, 1.0)};
    const double legible = std::min(fitting_scale(ideal, panels), 1.0);
    return {panels, stage,
            merit(stage.size()) * std::sqrt(legible) * (above ? kPreferenceForAbove : 1)};
  }

  /// The size of text at which the expression fits. If that is small, the expression is wrapped and
  /// followed, and what counts is how much of it is in view.
  double merit(Size window) const {
    const Size natural = stage_->framing().natural();
    const double font = fitting_scale(natural, window) / look_.cell(1);
    const double cell = look_.cell(kComfortableFont);
    const double seen = std::min(window.width / cell / natural.width, 1.0) *
                        std::min(window.height / cell / natural.height, 1.0);
    return seen < 1 ? kComfortableFont * seen : std::min(font, kAmpleFont);
  }

  Split best_split(Size room) const {
    return split(room, std::ranges::max(kArrangements, {},
                                        [&](Arrangement way) { return split(room, way).merit; }));
  }

  std::unique_ptr<TileRow> panels_;
  std::unique_ptr<Stage> stage_;
  const Look& look_;
  const StorePanel* store_ = nullptr;
  const ConsolePanel* console_ = nullptr;
};

TilePtr make_workspace(const RunPtr& run, const Look& look, const Parts& parts) {
  auto stage = std::make_unique<Stage>(run, look, parts.highlight);
  auto panels = std::make_unique<TileRow>(Axis::Beside, look.gap(kPanelGap));
  const auto add = [&](auto panel) {
    if (panel->is_needed()) panels->add(std::move(panel));
  };
  const auto definition_at = [run](std::size_t state) { return panel_at(*run, state); };
  if (parts.panel)
    add(std::make_unique<DefinitionPanel>(definition_at, run->size(), look, parts.highlight));
  if (parts.store) add(std::make_unique<StorePanel>(run, look));
  if (parts.console) add(std::make_unique<ConsolePanel>(run, look));
  if (panels->empty()) return stage;
  return std::make_unique<Workspace>(std::move(panels), std::move(stage), look);
}

/// In characters a stepper is its expression, over a line for each cell and each line printed.
void add_page(TileRow& stepper, const State& state, const Look& look, const Parts& parts) {
  const auto add_line = [&](const std::string& text) {
    stepper.add(std::make_unique<Label>(text, look, 1, Face::Regular));
  };
  stepper.add(make_boxes(state.term, look));
  for (const Store::Entry& entry : state.store.entries) {
    if (parts.store) add_line(entry.name + " = " + entry.content.text);
  }
  std::istringstream printed(parts.console ? state.console : "");
  for (std::string line; std::getline(printed, line);) add_line("> " + line);
}

}  // namespace

TilePtr make_title(const std::string& text, const Look& look) {
  return std::make_unique<Label>(text, look, kTitleFont, Face::Bold);
}

TilePtr make_stepper(const RunPtr& run, const Look& look, const Parts& parts,
                     const std::string& title) {
  auto stepper = std::make_unique<TileRow>(Axis::Below, look.gap(kStepperGap));
  if (!title.empty()) stepper->add(make_title(title, look));
  if (look.is_grid()) {
    add_page(*stepper, *run->state(std::min(look.state, run->size())), look, parts);
    return stepper;
  }
  stepper->add(make_workspace(run, look, parts));
  if (parts.caption || parts.counter || parts.progress)
    stepper->add(std::make_unique<CaptionBar>(run, look, parts));
  return stepper;
}

}  // namespace grasp
