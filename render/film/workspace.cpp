#include "film/workspace.h"

#include "film/flights.h"
#include "film/split.h"
#include "views/term/term_view.h"

namespace grasp {
namespace {

/// In pixels of a 1080p frame.
constexpr double kPanelGap = 20;

class Workspace final : public Tile {
 public:
  Workspace(RunPtr run, std::vector<ViewPtr> panels, std::unique_ptr<TermView> term,
            const Look& look)
      : run_(std::move(run)),
        panels_(Axis::Beside, look.gap(kPanelGap)),
        term_(std::move(term)),
        views_{term_.get()},
        look_(look) {
    for (ViewPtr& panel : panels) views_.push_back(panels_.add(std::move(panel)));
  }

  Size extent(Size limit) const override {
    const Split split = split_of(limit);
    const Size term = term_->extent(split.term.size());
    return larger(split.panels, {split.term.x + term.width, split.term.y + term.height});
  }
  bool is_flexible() const override { return true; }
  std::size_t steps() const override { return run_->size(); }

  void arrange(const Rect& room) override {
    Tile::arrange(room);
    const Split split = split_of(room.size());
    panels_.turn(split.axis);
    panels_.arrange({room.x, room.y, split.panels.width, split.panels.height});
    term_->align({0, split.term.y > 0 ? 0.5 : 0});
    term_->arrange(split.term.moved(room.x, room.y));
  }

  void draw(Painter& painter, const Moment& moment) const override {
    panels_.draw(painter, moment);
    term_->draw(painter, moment);
    draw_flights(painter, moment, *run_, views_, look_);
  }

  void each(const std::function<void(Tile&)>& visit) override {
    visit(*this);
    panels_.each(visit);
    term_->each(visit);
  }

 private:
  Split split_of(Size room) const {
    return best_split(room, panels_, term_->framing().natural(), look_);
  }

  RunPtr run_;
  TileRow panels_;
  std::unique_ptr<TermView> term_;
  std::vector<const View*> views_;
  const Look& look_;
};

}  // namespace

TilePtr make_workspace(const RunPtr& run, std::vector<ViewPtr> panels, const Look& look,
                       bool highlights) {
  auto term = std::make_unique<TermView>(run, look, highlights);
  if (panels.empty()) return term;
  return std::make_unique<Workspace>(run, std::move(panels), std::move(term), look);
}

}  // namespace grasp
