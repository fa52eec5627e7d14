#include "film/tile_row.h"
#include "film/tiles/registry.h"
#include "layout/lines.h"

namespace grasp {
namespace {

// In pixels of a 1080p frame.
constexpr double kButtonFont = 36;
constexpr double kButtonGap = 16;
// In ch.
constexpr double kButtonPadding = 2;
constexpr double kHeight = 3;
constexpr double kWidestLabel = 60;

/// A picture of a button. A button of the Player lights up while the script presses it.
class Button final : public Tile {
 public:
  Button(const std::string& label, Control control, const Look& look)
      : label_(break_lines(label, Face::Regular, look.measurer, kWidestLabel, 1).front()),
        control_(control),
        look_(look),
        size_{look.measurer.measure(label_, Face::Regular) + 2 * kButtonPadding, kHeight} {}

  Size extent(Size limit) const override {
    return {size_.width * ch(limit), size_.height * ch(limit)};
  }

  bool has_outline() const override { return true; }

  void draw(Painter& painter, const Moment& moment) const override {
    const Theme& theme = look_.theme;
    const bool pauses = control_ == Control::Play && moment.control == Control::Pause;
    const double pressed =
        control_ != Control::None && (moment.control == control_ || pauses) ? moment.pressed : 0;
    const Rect outline{0, 0, size_.width, size_.height};
    const auto moved = painter.translate(room().x, room().y);
    const auto scaled = painter.with_stretch(ch(room().size()), ch(room().size()));
    painter.draw_rectangle(outline, {mix(theme.panel, theme.redex.line, pressed), 0, 0.7});
    painter.draw_rectangle(outline, {mix(theme.edge, theme.redex.line, pressed), 0.11, 0.7});
    const std::string label = pauses && pressed > 0 ? "▮ ▮" : label_;
    painter.draw_text({(size_.width - painter.measure(label, Face::Regular)) / 2, kHeight / 2},
                      label, Face::Regular, mix(theme.text, theme.background, pressed));
  }

 private:
  double ch(Size room) const { return std::min(look_.ch(kButtonFont), fitting_scale(size_, room)); }

  std::string label_;
  Control control_;
  const Look& look_;
  Size size_;
};

Builder prepare_button(const Arguments& arguments) {
  const TileArgument* given = arguments.option("label");
  const auto& positional = arguments.positional(given != nullptr ? 0 : 1, given != nullptr ? 0 : 1);
  return [label = arguments.word(given != nullptr ? *given : *positional[0])](
             const Look& look) -> TilePtr {
    return std::make_unique<Button>(label, Control::None, look);
  };
}

}  // namespace

TilePtr make_controls(const Look& look) {
  auto row = std::make_unique<TileRow>(Axis::Beside, look.gap(kButtonGap));
  for (const auto& [label, control] : {std::pair{"▮◀◀", Control::Rewind},
                                       {"▮◀ ", Control::Back},
                                       {" ▶ ", Control::Play},
                                       {" ▶▮", Control::Next},
                                       {"▶▶▮", Control::FastForward}}) {
    row->add(std::make_unique<Button>(label, control, look));
  }
  return row;
}

// `action:` is accepted so that a button written for GRASP can be read. The action is never called.
TileKind button_tile() {
  return {{.name = "Button", .usage = "(Button label: text)", .keywords = {"label", "action"}},
          prepare_button};
}

}  // namespace grasp
