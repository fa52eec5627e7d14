#include "film/tiles/registry.h"

namespace grasp {
namespace {

// In pixels of a 1080p frame.
constexpr double kBorderPadding = 40;
constexpr double kStroke = 3;
constexpr double kRadius = 20;

/// A line around another tile.
class Bordered final : public Tile {
 public:
  Bordered(TilePtr inner, const Look& look)
      : inner_(std::move(inner)),
        look_(look),
        padding_(look.is_grid() ? 1 : look.gap(kBorderPadding)) {}

  Size extent(Size limit) const override {
    const Size inner = inner_->extent(inside({0, 0, limit.width, limit.height}).size());
    return {inner.width + 2 * padding_, inner.height + 2 * padding_};
  }
  bool is_flexible() const override { return inner_->is_flexible(); }
  bool has_outline() const override { return true; }
  std::size_t steps() const override { return inner_->steps(); }

  void arrange(const Rect& room) override {
    const Size size = is_flexible() ? room.size() : extent(room.size());
    Tile::arrange({room.x, room.y, size.width, size.height});
    inner_->arrange(inside(this->room()));
  }

  void draw(Painter& painter, const Moment& moment) const override {
    // On a grid, a square outline is a double line.
    painter.draw_rectangle(
        room(), {look_.theme.edge, std::max(look_.gap(kStroke), 0.5), look_.gap(kRadius)});
    inner_->draw(painter, moment);
  }

  void each(const std::function<void(Tile&)>& visit) override {
    visit(*this);
    inner_->each(visit);
  }

 private:
  Rect inside(const Rect& outer) const {
    const Rect inner = outer.grown(-padding_, -padding_);
    return {inner.x, inner.y, std::max(inner.width, 1.0), std::max(inner.height, 1.0)};
  }

  TilePtr inner_;
  const Look& look_;
  double padding_;
};

Builder prepare_bordered(const Arguments& arguments) {
  return [inner = arguments.tile(*arguments.positional(1, 1)[0])](const Look& look) {
    return make_bordered(inner(look), look);
  };
}

}  // namespace

TilePtr make_bordered(TilePtr inner, const Look& look) {
  return std::make_unique<Bordered>(std::move(inner), look);
}

TileKind bordered_tile() {
  return {{.name = "bordered", .usage = "(bordered tile)", .combines = true}, prepare_bordered};
}

}  // namespace grasp
