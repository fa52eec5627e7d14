// The `Note` form, for a teacher's notes. lecture/ attaches the notes to steps.
#include "eval/interpreter.h"
#include "eval/rules/rows.h"
#include "eval/rules/tables.h"
#include "eval/scoping.h"

namespace grasp {
namespace {

bool fits_note(const Code& code) {
  return code.size() >= 3 && code[2].tag == Code::Tag::Constant &&
         as<String>(code[2].datum) != nullptr;
}

Result add_note(const Redex& redex) {
  redex.machine.interpreter().annotations().add_note({&redex.code, redex.env});
  return yield(unspecified());
}

/// A note contains none of the program's own code, so it has no parts to list.
void scoping_note(const Code& /*code*/, Scoping& /*scoping*/) {}

constexpr Form kNoteForms[] = {{.keyword = "Note",
                                .usage = "(Note when \"text\" option: value ...)",
                                .fits = fits_note,
                                .contract = add_note,
                                .scoping = scoping_note,
                                .declare = declare_nothing}};

}  // namespace

std::span<const Form> note_forms() { return kNoteForms; }

}  // namespace grasp
