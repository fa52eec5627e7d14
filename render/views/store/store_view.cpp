#include "views/store/store_view.h"

#include "style/easing.h"
#include "style/phases.h"
#include "views/diagram/diagram_morph.h"
#include "views/diagram/object_shapes.h"
#include "views/parts/card.h"
#include "views/store/store_diagram.h"
#include "words/wording.h"

namespace grasp {
namespace {

constexpr Switch kStore{"store", "No panel for what is assigned to or mutated"};

Store store_at(const Run& run, std::size_t state) {
  Store store = run.state(state)->store;
  const Views& views = run.views();
  if (!views.heap && !views.environments) return store;
  store.pairs.clear();
  std::erase_if(store.entries, [&](const Store::Entry& entry) {
    return !entry.is_choice && (views.environments || entry.holds_data);
  });
  return store;
}

class StoreView final : public RigidView {
 public:
  StoreView(RunPtr run, const Look& look) : run_(std::move(run)), look_(look) {
    for (std::size_t i = 0; i <= run_->size(); ++i) {
      const Store store = store_at(*run_, i);
      largest_ = larger(largest_, lay_out_store(store, look.measurer).size());
      if (!store.pairs.empty()) margin_ = kOuterClearance - kCardPadding.y / 2;
    }
  }

  /// Whether there is ever anything in the store.
  bool is_needed() const { return largest_.height > 0; }
  Size size() const override { return headed_card_around(padded(largest_), worded("store")); }
  bool is_blank(std::size_t state) const override { return store_at(*run_, state).empty(); }

  std::optional<Point> locate(const Anchor& anchor, std::size_t step, Side side,
                              double /*width*/) const override {
    const std::optional<Key> key = cell_key(anchor);
    const Shape* cell =
        key ? (side == Side::After ? morph(step).to() : morph(step).from()).shape(*key) : nullptr;
    if (cell == nullptr) return std::nullopt;
    return cell->rect.moved(kUnderHeading.x + margin_, kUnderHeading.y + margin_).centre();
  }

  void draw(Painter& painter, const Moment& moment) const override {
    const Diagram& before = morph(moment.state).from();
    const Diagram& after = moment.motion > 0 ? morph(moment.state).to() : before;
    // The card holds just what is there, and is not there while the store is empty.
    const bool fills = before.shapes.empty();
    const bool empties = after.shapes.empty();
    if (fills && empties) return;
    const auto faded =
        painter.with_intensity((fills ? morph_phase::kSplit.rise(moment.motion) : 1) *
                               (empties ? morph_phase::kOldBoxes.fall(moment.motion) : 1));
    const Size content = mix(fills ? after.size : before.size, empties ? before.size : after.size,
                             ease(moment.motion));
    draw_headed_card(painter, padded(content), worded("store"), look_);
    const auto inside = painter.translate(kUnderHeading.x + margin_, kUnderHeading.y + margin_);
    morph(moment.state).draw(painter, moment.motion, look_);
  }

 private:
  Size padded(Size content) const {
    return {content.width + 2 * margin_, content.height + 2 * margin_};
  }

  /// The morph from a state to the next. The result is valid until the next call.
  const DiagramMorph& morph(std::size_t state) const {
    const auto diagram = [&](std::size_t at) {
      return lay_out_store(store_at(*run_, std::min(at, run_->size())), look_.measurer).finish();
    };
    if (!morph_ || morph_state_ != state)
      morph_ = std::make_unique<DiagramMorph>(diagram(state), diagram(state + 1));
    morph_state_ = state;
    return *morph_;
  }

  RunPtr run_;
  const Look& look_;
  Size largest_;
  double margin_ = 0;  ///< The room for arrows that go around the outside.
  mutable std::unique_ptr<DiagramMorph> morph_;
  mutable std::size_t morph_state_ = 0;
};

void add_store_view(Surroundings& views, const RunPtr& run, const Look& look,
                    const Switches& switches) {
  if (!switches.is_on(kStore.name)) return;
  auto view = std::make_unique<StoreView>(run, look);
  if (view->is_needed()) views.cards.push_back(std::move(view));
}

std::vector<std::string> store_lines(const Run& run, std::size_t state, const Switches& switches) {
  if (!switches.is_on(kStore.name)) return {};
  std::vector<std::string> lines;
  for (const Store::Entry& entry : store_at(run, state).entries)
    lines.push_back(entry.name + " = " + entry.content.text);
  return lines;
}

}  // namespace

ViewKind store_view() { return {{kStore}, add_store_view, store_lines}; }

}  // namespace grasp
