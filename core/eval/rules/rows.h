#pragma once

#include "eval/machine.h"
#include "eval/scoping.h"

namespace grasp {

// Small functions that many rows in the tables of forms share.

inline void scoping_nothing(const Code& /*code*/, Scoping& /*scoping*/) {}
/// For a form whose items are shown as written, with no variable substituted into them.
inline void scoping_as_written(const Code& /*code*/, Scoping& scoping) {
  scoping.spells_code = true;
}
/// Evaluates the first operand unless it is also the last, which is in tail position.
inline void takes_first_unless_last(Frame& frame) { frame.count = frame.code->size() > 2 ? 1 : 0; }
/// For a form whose item `At` is `((name expression ...) ...)`.
template <std::size_t At>
void open_bindings(Frame& frame) {
  frame.count = static_cast<std::uint32_t>((*frame.code)[At].size());
}
template <std::size_t At>
const Item& initial_value(const Code& code, std::size_t index) {
  return code[At][index].items[1];
}
template <std::size_t Least, std::size_t Most = SIZE_MAX>
bool has_items(const Code& code) {
  return code.size() >= Least && code.size() <= Most;
}
template <std::uint32_t Count>
void takes(Frame& frame) {
  frame.count = Count;
}
template <std::size_t First>
const Item& items_from(const Code& code, std::size_t index) {
  return code.items[First + index];
}
inline void declare_nothing(const Code& /*code*/, std::vector<const Code*>& /*names*/) {}
/// A Form to pass to `with_hidden_frame`.
constexpr Form hidden_frame_form(Result (*contract)(const Redex&)) {
  return {.open = takes<1>, .operand = items_from<0>, .takes_several = true, .contract = contract};
}

}  // namespace grasp
