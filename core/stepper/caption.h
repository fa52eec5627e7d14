#pragma once

#include "stepper/readback/readback_term.h"
#include "trace/phrasing.h"

namespace grasp {

/// What the blanks of a rule's caption template can refer to.
struct CaptionFacts {
  Interpreter& interpreter;
  const RuleReport& report;
  const ReadbackTerm& before;
  const ReadbackTerm& after;
  NodeId result;
};

/// Fills in the blanks of a caption template. RuleReport lists the blanks.
Caption fill_caption(std::string_view caption_template, const CaptionFacts& facts);

/// The arguments that a step binds, and the parameters that take them, each pair in one colour.
std::vector<Tint> argument_tints(const RuleReport& report, const ReadbackTerm& before);
/// Tints each use, within the subterm `owner`, of the parameters that a step binds.
std::vector<Tint> parameter_tints(const RuleReport& report, const ReadbackTerm& readback,
                                  NodeId owner = 0);

/// A value as a caption quotes it, in at most about `most` characters.
Phrase phrase_of_value(Value value, Interpreter& interpreter, std::size_t most = kLongestCode);

}  // namespace grasp
