#include "runtime/primitives/arguments.h"
#include "runtime/primitives/families.h"
#include "runtime/primitives/results.h"

namespace grasp {
namespace {

Value values(Call& call) {
  return call.size() == 1 ? call[0] : new_sequence<Values>(call, call.args);
}

constexpr PrimitiveSpec kValuesFamily[] = {
    {"values", {0}, values},
    {"identity", {1, 1}, values},
    {"void", {0}, [](Call& /*call*/) { return unspecified(); }},
    {"void?", {1, 1}, has_type<Type::Unspecified>},
    {"eof-object", {0, 0}, [](Call& /*call*/) -> Value { return make<Unit<Type::Eof>>(); }},
    {"eof-object?", {1, 1}, has_type<Type::Eof>},
};

}  // namespace

std::span<const PrimitiveSpec> values_primitives() { return kValuesFamily; }

}  // namespace grasp
