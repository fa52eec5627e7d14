#pragma once

#include "stepper/readback/readback_term.h"
#include "trace/trace.h"

namespace grasp {

/// What a rule's story can speak of.
struct CaptionFacts {
  Interpreter& interpreter;
  const RuleReport& report;
  const ReadbackTerm& before;
  const ReadbackTerm& after;
  NodeId result;
};

/// Fills in the blanks of a story, which Report describes.
Caption fill_caption(std::string_view caption_template, const CaptionFacts& facts);

/// The arguments that a step binds, and the parameters that take them, each pair in one colour.
std::vector<Tint> argument_tints(const RuleReport& report, const ReadbackTerm& before);
/// Every use of those parameters in the subterm that binds them.
std::vector<Tint> parameter_tints(const RuleReport& report, const ReadbackTerm& readback,
                                  NodeId owner = 0);

}  // namespace grasp
