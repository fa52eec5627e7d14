#pragma once

#include <array>
#include <cstdint>
#include <string>
#include <vector>

#include "syntax/term.h"

namespace grasp {

/// What a cell, or one half of a pair, holds.
struct Content {
  std::string text;  ///< On one line.
  Kind kind = Kind::Symbol;
  Role role = Role::Plain;
  std::uint64_t pair = 0;  ///< The pair of the diagram that it points at, if any.
  bool operator==(const Content&) const = default;
};

/// The part of a program's state that its expression does not show. Ids last from step to step.
struct Store {
  /// A variable that is assigned to or whose data is mutated, or a choice that `amb` has left open.
  struct Entry {
    std::uint64_t id;
    std::string name;
    Content content;
    bool operator==(const Entry&) const = default;
  };
  struct Pair {
    std::uint64_t id;
    std::array<Content, 2> halves;
    bool operator==(const Pair&) const = default;
  };
  std::vector<Entry> entries;  ///< The oldest first.
  std::vector<Pair> pairs;     ///< Those that a mutated pair is connected with, roots first.

  bool empty() const { return entries.empty() && pairs.empty(); }
  bool operator==(const Store&) const = default;
};

}  // namespace grasp
