#pragma once

#include "layout/cost.h"
#include "layout/fitter.h"
#include "style/look.h"

namespace grasp {

/// The last picture of a run that has a value: the first term, an arrow and the value, in a row or
/// a column.
class Recap {
 public:
  /// The terms must outlive the Recap.
  Recap(const Term& start, const Term& value, const Look& look, Fidelity fidelity);

  Cost cost_in(Size room) const { return best(room).cost; }

  /// The recap's parts, in ch from the top left corner of the whole.
  struct Arranged {
    Size size;
    Layout start;
    Point arrow;  ///< The point where the arrow starts.
    Layout value;
  };
  Arranged arrange(Size room) const;

 private:
  struct Pairing {
    Size start;
    Size value;
    bool in_a_row;
    Cost cost;
  };
  Pairing best(Size room) const;

  const Term& start_;
  const Term& value_;
  const Look& look_;
  Fitter start_fitter_;
  Fitter value_fitter_;
  std::vector<SizeOption> start_size_options_ = start_fitter_.size_options();
  std::vector<SizeOption> value_size_options_ = value_fitter_.size_options();
};

/// Draws the first term and the arrow. The TermView draws the value.
void draw_recap(Painter& painter, const Recap::Arranged& recap, const Look& look);

}  // namespace grasp
