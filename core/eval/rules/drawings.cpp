// The forms with which a program says how its values are drawn. stepper/drawing/ does the drawing.
#include "eval/interpreter.h"
#include "eval/rules/rewriting.h"
#include "eval/rules/rows.h"
#include "eval/rules/tables.h"
#include "runtime/library_records.h"

namespace grasp {
namespace {

Result add_drawing(const Redex& redex) {
  redex.machine.interpreter().annotations().add_drawing({&redex.code, redex.env});
  return yield(unspecified());
}

template <LibraryRecord Which>
Result make_drawing_record(const Redex& redex) {
  const Call call = call_of(redex);
  redex.set_caption("{redex} is {result}");
  return yield(make_record(Which, {call.args.begin(), call.args.end()}));
}

constexpr Form kDrawingForms[] = {{.keyword = "Drawing",
                                   .usage = "(Drawing predicate procedure)",
                                   .fits = has_items<3, 3>,
                                   .contract = add_drawing,
                                   .declare = declare_nothing}};

constexpr RewriterSpec kDrawingRewriters[] = {
    {"Tree", {1}, kPrimitiveRule, "", make_drawing_record<LibraryRecord::Tree>},
    {"Cells", {0}, kPrimitiveRule, "", make_drawing_record<LibraryRecord::Cells>},
    {"Grid", {1, 1}, kPrimitiveRule, "", make_drawing_record<LibraryRecord::Grid>}};

}  // namespace

std::span<const Form> drawing_forms() { return kDrawingForms; }
std::span<const RewriterSpec> drawing_rewriters() { return kDrawingRewriters; }

}  // namespace grasp
