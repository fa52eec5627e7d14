#include "runtime/equality.h"
#include "runtime/primitives/arguments.h"
#include "runtime/primitives/families.h"

namespace grasp {
namespace {

Value are_eqv(Call& call) { return boolean(eqv(call[0], call[1])); }
Value is_false(Call& call) { return boolean(!is_true(call[0])); }

bool truth_at(const Call& call, std::size_t index) {
  return object_at<Boolean>(call, index, "a boolean").value;
}

constexpr PrimitiveSpec kEquivalenceFamily[] = {
    {"eq?", {2, 2}, are_eqv},
    {"eqv?", {2, 2}, are_eqv},
    {"equal?", {2, 2}, [](Call& call) { return boolean(equal(call[0], call[1])); }},
    {"not", {1, 1}, is_false},
    {"false?", {1, 1}, is_false},
    {"boolean?", {1, 1}, has_type<Type::Boolean>},
    {"boolean=?", {2}, in_order<truth_at, std::is_eq>},
    {"procedure?", {1, 1}, type_test<is_procedure>},
};

}  // namespace

std::span<const PrimitiveSpec> equivalence_primitives() { return kEquivalenceFamily; }

}  // namespace grasp
