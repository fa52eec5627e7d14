#pragma once

#include <cstdint>

#include "syntax/term.h"

namespace grasp {

/// Reductions that are to be shown as one step. Reductions are numbered from the start of the run.
struct ReductionRange {
  static constexpr std::uint64_t kNoMain = UINT64_MAX;

  /// The first reduction. Any reductions between the last range and this one change nothing on
  /// screen.
  std::uint64_t start = 0;
  std::uint64_t main = kNoMain;  ///< The reduction that gives the step its rule, caption and tints.
  std::uint64_t end = 0;
  std::size_t number = 0;  ///< The number of the state that the reductions lead to.
};

/// The parts of a range's terms that a caption may quote. A part that does not exist is an empty
/// Term.
struct Quotations {
  Term redex;                  ///< The subterm that holds all of the change.
  Term result;                 ///< What `redex` became.
  Term main;                   ///< The main reduction's redex, just before that reduction.
  Term next;                   ///< The redex that follows.
  bool main_is_redex = false;  ///< `main` and `redex` stand in the same place.
};

}  // namespace grasp
