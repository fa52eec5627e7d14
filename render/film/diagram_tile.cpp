#include "film/diagram_tile.h"

#include "film/diagram_pane.h"
#include "film/label.h"
#include "film/tile_row.h"
#include "views/registry.h"

namespace grasp {
namespace {

class DiagramTile final : public ViewHost {
 public:
  DiagramTile(const RunPtr& run, const Views& views, const Look& look)
      : ViewHost(run),
        views_(views),
        look_(look),
        diagram_pane_(diagrams_of(run, look, views), look) {}

  Size extent(Size limit) const override {
    if (diagram_pane_.views().size() != 1) return diagram_pane_.empty() ? Size{} : limit;
    DiagramTile trial(run_, views_, look_);
    trial.arrange({0, 0, limit.width, limit.height});
    return {std::min(trial.taken_.width + 1, limit.width),
            std::min(trial.taken_.height + 1, limit.height)};
  }

  bool is_flexible() const override { return !diagram_pane_.empty(); }

  /// A handout shows only the last state, so only that state decides the size of the text.
  void arrange(const Rect& room) override {
    Tile::arrange(room);
    if (diagram_pane_.empty()) return;
    const bool is_handout = run_->is_handout();
    const StateRange planned{is_handout ? steps() : 0, steps() + 1};
    const DiagramPane::Fit fit =
        diagram_pane_.best_fit(diagram_pane_.size_options(planned), room, is_handout);
    taken_ = planned.first > 0 ? diagram_pane_.lay_out({0, planned.first}, fit) : Size{};
    taken_ = larger(taken_, diagram_pane_.lay_out(planned, fit));
  }

  std::vector<PlacedView> placed_views(const Moment& moment) const override {
    return diagram_pane_.placed_views(moment);
  }

 private:
  Views views_;
  const Look& look_;
  DiagramPane diagram_pane_;
  Size taken_;
};

}  // namespace

TilePtr make_diagrams(const RunPtr& run, const Views& views, const Look& look) {
  if (!look.is_grid()) return std::make_unique<DiagramTile>(run, views, look);
  auto column = std::make_unique<TileRow>(Axis::Below, 0);
  for (const DiagramKind& kind : diagram_kinds()) {
    if (!(views.*kind.flag)) continue;
    for (const std::string& line : kind.lines(*run, std::min(look.state, run->size())))
      column->add(std::make_unique<Label>(line, look, 1, Face::Regular));
  }
  return column;
}

}  // namespace grasp
