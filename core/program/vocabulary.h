#pragma once

#include <optional>
#include <set>
#include <string>

#include "program/session.h"

namespace grasp {

/// The names in the text of a program and of the files that it loads.
struct Vocabulary {
  std::set<std::string, std::less<>> used;
  std::set<std::string, std::less<>> defined;  ///< The names that a top-level `define` binds.

  /// Whether the name is used in the meaning that the library gives it.
  bool takes_from_library(std::string_view name) const;
};

/// Finds the vocabulary by reading alone. Returns nothing if the program computes the name of a
/// file that it loads. A source that cannot be read is skipped, since running the program reports
/// the error.
std::optional<Vocabulary> vocabulary_of(const Program& program);

}  // namespace grasp
