// Code as data.
#include "reduce/datum.h"
#include "reduce/rules/rules.h"

namespace grasp {
namespace {

Value quoted(const Code& code, Environment* /*env*/) { return datum_of(code[1]); }

void shape_quote(const Code& code, Shape& shape) { shape.add(code.items[1], Shape::Use::Datum); }

constexpr Form kForms[] = {
    {.keyword = "quote",
     .usage = "(quote datum)",
     .fits = has_items<2, 2>,
     .value = quoted,
     .shape = shape_quote},
};

}  // namespace

std::span<const Form> quotation_forms() { return kForms; }

}  // namespace grasp
