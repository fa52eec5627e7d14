#pragma once

#include "stepper/readback/readback_term.h"
#include "trace/trace.h"

namespace grasp {

/// What `trace_origins` needs to know of a reduction, copied before the collector can run again.
struct Contraction {
  std::size_t depth = 0;  ///< The depth of the outermost frame that the reduction changed.
  /// The reduction calls a closure. The body is in the redex only if the operator is shown as a
  /// lambda.
  bool is_call = false;
  bool computed = false;  ///< The value is a primitive's answer, not a part of an operand.
  bool merged = false;    ///< Many reductions were made unseen, so only values can be followed.
  /// The reduction is a `big-bang` event. A result that is still a form is linked to the redex part
  /// by part.
  bool is_event = false;
  std::uint64_t scope = 0;
  std::size_t bound_count = 0;
  std::size_t first_operand = 0;
  std::uint64_t holder = 0;
  std::uint64_t evaluated = 0;  ///< The code that the first argument has turned into.
  int parameter = -1;           ///< The bound variable that the whole result is, if it is one.
};
Contraction contraction_of(const Machine& machine);

/// Where each node came from in a reduction, and which subtree replaced which.
struct Rewrite {
  Origins origins;
  NodeId redex;
  NodeId result;
};
Rewrite trace_origins(const ReadbackTerm& before, const ReadbackTerm& after,
                      const Contraction& contraction);

}  // namespace grasp
