#pragma once

#include "views/store/store_diagram.h"
#include "views/view.h"

namespace grasp {

/// A card with the variables that are assigned to, and the pairs that are mutated.
class StoreView final : public RigidView {
 public:
  StoreView(RunPtr run, const Look& look);

  /// Whether there is ever anything in the store.
  bool is_needed() const { return largest_.height > 0; }
  Size size() const override;
  bool is_blank(std::size_t state) const override { return run_->state(state)->store.empty(); }
  void draw(Painter& painter, const Moment& moment) const override;
  std::optional<Point> locate(const Anchor& anchor, std::size_t step, Side side,
                              double width) const override;

 private:
  RunPtr run_;
  const Look& look_;
  Size largest_;
};

ViewKind store_view();

}  // namespace grasp
