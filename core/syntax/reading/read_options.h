#pragma once

#include <cstddef>
#include <string>

namespace grasp {

/// How a source is to be decoded and read.
struct ReadOptions {
  bool fold_case = false;  ///< As if the source began with `#!fold-case`.
  int max_nesting = 1000;  ///< The most lists and prefixes that may be open at once.
  std::string encoding;    ///< Any name that iconv knows; empty to detect it.
  std::size_t max_bytes = std::size_t{16} << 20;

  /// The most atoms and lists in a source. Each takes hundreds of bytes once read, however short it
  /// is.
  std::size_t max_nodes() const { return max_bytes / 16; }
};

}  // namespace grasp
