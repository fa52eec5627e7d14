#pragma once

#include "stepper/readback/readback_term.h"
#include "trace/trace.h"

namespace grasp {

/// What origins need to know of a reduction, taken down before the collector can run again.
struct Contraction {
  std::size_t depth = 0;  ///< Of the outermost frame that it changed.
  bool is_call = false;   ///< Of a closure, whose body is not in the redex unless its lambda is.
  bool computed = false;  ///< Its value is a primitive's answer, not a part of an operand.
  bool merged = false;    ///< It is many steps unseen, so only values can be followed through it.
  bool is_event = false;  ///< Its result is its redex a moment later, if it is spelled like that.
  std::uint64_t scope = 0;
  std::size_t bound_count = 0;
  std::size_t first_operand = 0;
  std::uint64_t holder = 0;
  std::uint64_t evaluated = 0;  ///< The code that the first argument has turned into.
  int parameter = -1;           ///< The bound variable that the whole result is, if it is one.
};
Contraction contraction_of(const Machine& machine);

/// Where each node came from in a reduction, and the subtrees that it replaced and made.
struct Rewrite {
  Origins origins;
  NodeId redex;
  NodeId result;
};
Rewrite trace_origins(const ReadbackTerm& before, const ReadbackTerm& after,
                      const Contraction& contraction);

}  // namespace grasp
