#include "runtime/native_modules/primitives.h"

#include <unordered_map>

namespace grasp {

Value as_in_scheme(Call& call) {
  static const auto by_name = [] {
    std::unordered_map<std::string_view, Value (*)(Call&)> all;
    for (const Family& family : primitive_families()) {
      for (const PrimitiveSpec& spec : family.primitives) all[spec.name] = spec.run;
    }
    return all;
  }();
  return by_name.at(call.name)(call);
}

}  // namespace grasp
