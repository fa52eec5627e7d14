#pragma once

#include "views/view.h"

namespace grasp {

/// A card with the last lines that the program printed.
class ConsoleView final : public RigidView {
 public:
  ConsoleView(RunPtr run, const Look& look);

  /// Whether the run prints anything.
  bool is_needed() const { return largest_.height > 0; }
  Size size() const override;
  void draw(Painter& painter, const Moment& moment) const override;
  std::optional<Point> locate(const Anchor& anchor, std::size_t step, Side side,
                              double width) const override;

 private:
  /// The lines before and after a state's step. `after` starts with the lines of `before`, of which
  /// the last may have grown.
  struct Change {
    std::vector<std::string> before;
    std::vector<std::string> after;
  };
  Change change(std::size_t state, bool moves) const;
  double first_line(const std::vector<std::string>& lines) const;

  RunPtr run_;
  const Look& look_;
  Size largest_;
};

ViewKind console_view();

}  // namespace grasp
