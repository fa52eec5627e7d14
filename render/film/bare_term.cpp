#include "film/bare_term.h"

#include "layout/plain.h"
#include "views/parts/boxes.h"

namespace grasp {
namespace {

// The range of text sizes for the plain picture, in pixels of a 1080p frame. A run that would need
// smaller text is better served by folding, which the plain picture never does.
constexpr double kLeastPlainFont = 38;
constexpr double kLargestPlainFont = 80;

class BareTerm final : public Tile {
 public:
  BareTerm(RunPtr run, TilePtr framed, const Look& look)
      : run_(std::move(run)), framed_(std::move(framed)), look_(look) {}

  Size extent(Size limit) const override {
    const std::optional<double> ch = plain_ch(limit, HUGE_VAL);
    return ch ? Size{largest_.width * *ch, largest_.height * *ch} : framed_->extent(limit);
  }
  bool is_flexible() const override { return true; }
  std::size_t steps() const override { return run_->size(); }

  void arrange(const Rect& room) override {
    Tile::arrange(room);
    ch_ = plain_ch(room.size(), HUGE_VAL);
    if (!ch_) framed_->arrange(room);
  }

  double term_scale() const override { return ch_ ? *ch_ : framed_->term_scale(); }

  void limit_term_scale(double scale) override {
    ch_ = plain_ch(room().size(), scale);
    if (!ch_) framed_->limit_term_scale(scale);
  }

  void draw(Painter& painter, const Moment& scene_moment) const override {
    if (!ch_) return framed_->draw(painter, scene_moment);
    const Moment moment = own_moment(scene_moment, steps());
    const Point centre = room().centre();
    const auto moved = painter.translate(centre.x - largest_.width * *ch_ / 2,
                                         centre.y - largest_.height * *ch_ / 2);
    const auto scaled = painter.with_stretch(*ch_, *ch_);
    const Planned& now = planned(moment.state);
    draw_items(painter,
               moment.motion > 0 ? now.morph->crossing_at(moment.motion) : still(now.before),
               look_);
  }

 private:
  /// One state and its morph, which points into the layouts.
  struct Planned {
    std::size_t state;
    Layout before;
    Layout after;
    std::optional<Morph> morph;
  };

  Layout layout_of(const Term& term) const {
    return plain_layout(term, look_.measurer, look_.indent);
  }

  /// The width of a ch at which every state fits the room, or nothing if the text would be too
  /// small. Measuring stops at the first state that is too large.
  std::optional<double> plain_ch(Size room, double most) const {
    const double least = std::min(look_.ch(kLeastPlainFont), most);
    do {
      if (measured_ <= steps())
        largest_ = larger(largest_, layout_of(run_->state(measured_++)->term).size);
      if (fitting_scale(largest_, room) < least) return std::nullopt;
    } while (measured_ <= steps());
    return std::min({fitting_scale(largest_, room), most, look_.ch(kLargestPlainFont)});
  }

  const Planned& planned(std::size_t state) const {
    if (planned_ && planned_->state == state) return *planned_;
    const StatePtr before = run_->state(state);
    planned_ = {state, layout_of(before->term)};
    if (state == steps()) return *planned_;
    const StepPtr step = run_->step(state);
    planned_->after = layout_of(step->after.term);
    planned_->morph.emplace(LaidOut{before->term, planned_->before},
                            LaidOut{step->after.term, planned_->after},
                            correspondence_of(before->term, *step));
    return *planned_;
  }

  RunPtr run_;
  TilePtr framed_;
  const Look& look_;
  mutable std::size_t measured_ = 0;
  mutable Size largest_;      ///< The largest size among the states measured so far, in ch.
  std::optional<double> ch_;  ///< Set if the plain picture is drawn, and empty if `framed_` is.
  mutable std::optional<Planned> planned_;
};

}  // namespace

TilePtr make_bare_term(RunPtr run, TilePtr framed, const Look& look) {
  return std::make_unique<BareTerm>(std::move(run), std::move(framed), look);
}

}  // namespace grasp
