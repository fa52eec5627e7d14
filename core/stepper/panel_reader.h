#pragma once

#include <functional>
#include <memory>

#include "stepper/readback/readback_term.h"
#include "trace/trace.h"

namespace grasp {

/// Chooses the definition to show beside each step. A step outside every definition leaves the last
/// definition on show.
class PanelReader {
 public:
  explicit PanelReader(Interpreter& interpreter) : interpreter_(interpreter) {}

  /// The panel for the procedure that the redex calls or is a part of, or for the macro that the
  /// redex uses. For a macro, `tints` gets the nodes of `readback` that the pattern variables
  /// match.
  Panel for_redex(const Machine& machine, bool is_call, const ReadbackTerm& readback,
                  std::vector<Tint>& tints);
  Panel for_procedure(Value procedure, std::uint64_t focus = 0);
  /// The definition on show.
  const ReadbackTerm& readback() const { return readback_; }

 private:
  Panel for_macro(const Machine& machine, const ReadbackTerm& readback, std::vector<Tint>& tints);
  Panel show(std::uint64_t id, const std::function<ReadbackTerm()>& read, std::uint64_t focus);

  Interpreter& interpreter_;
  std::uint64_t shown_ = 0;
  ReadbackTerm readback_;
  std::shared_ptr<const Term> term_;
};

}  // namespace grasp
