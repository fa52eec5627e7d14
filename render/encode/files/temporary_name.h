#pragma once

#include <unistd.h>

#include <atomic>
#include <string>

namespace grasp {

/// A hidden file name that no other running process picks. A file of that name may still exist,
/// left behind by a process that was killed.
inline std::string temporary_name() {
  static std::atomic<unsigned> count = 0;
  return ".grasp-render-" + std::to_string(getpid()) + "-" + std::to_string(count++) + ".tmp";
}

}  // namespace grasp
