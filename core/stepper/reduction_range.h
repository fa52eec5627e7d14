#pragma once

#include <cstdint>

#include "syntax/term.h"

namespace grasp {

/// Reductions that are to be shown as one step. They are counted from the start of the run.
struct ReductionRange {
  static constexpr std::uint64_t kNoMain = UINT64_MAX;

  std::uint64_t start =
      0;  ///< Any that are still to be made before this one change nothing on screen.
  std::uint64_t main = kNoMain;  ///< The one that gives the step its rule, caption and tints.
  std::uint64_t end = 0;
  std::size_t number = 0;  ///< Of the state that they lead to.
};

/// The parts of a stride's terms that a caption may speak of. One that there is not has no nodes.
struct Quotations {
  Term redex;                  ///< All that changed,
  Term result;                 ///< and what it became.
  Term main;                   ///< The redex of the main reduction, as it stood by then.
  Term next;                   ///< The redex that follows.
  bool main_is_redex = false;  ///< The two stand in the same place.
};

}  // namespace grasp
