#include "runtime/equality.h"
#include "runtime/primitives/families.h"

namespace grasp {
namespace {

Value are_eqv(Call& call) { return boolean(eqv(call[0], call[1])); }

constexpr PrimitiveSpec kTable[] = {
    {"eq?", {2, 2}, are_eqv},
    {"eqv?", {2, 2}, are_eqv},
    {"equal?", {2, 2}, [](Call& call) { return boolean(equal(call[0], call[1])); }},
    {"not", {1, 1}, [](Call& call) { return boolean(!is_true(call[0])); }},
    {"boolean?", {1, 1}, [](Call& call) { return boolean(call[0]->type == Type::Boolean); }},
    {"procedure?", {1, 1}, [](Call& call) { return boolean(is_procedure(call[0])); }},
};

}  // namespace

std::span<const PrimitiveSpec> equivalence_primitives() { return kTable; }

}  // namespace grasp
