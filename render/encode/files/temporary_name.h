#pragma once

#include <unistd.h>

#include <atomic>
#include <string>

namespace grasp {

/// A hidden name that no other running writer picks. A killed one may have left it behind.
inline std::string temporary_name() {
  static std::atomic<unsigned> count = 0;
  return ".grasp-render-" + std::to_string(getpid()) + "-" + std::to_string(count++) + ".tmp";
}

}  // namespace grasp
