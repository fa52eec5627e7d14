#include "reduce/suggest.h"

namespace grasp {

std::string explain_unbound(const std::string& name, Environment* /*env*/) {
  return name + " is not defined";
}

}  // namespace grasp
