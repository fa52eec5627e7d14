#pragma once

#include <string>

namespace grasp {

/// The version and a digest of the executable, so that two builds of one version are told apart.
std::string build_id(const std::string& invoked_as);

}  // namespace grasp
