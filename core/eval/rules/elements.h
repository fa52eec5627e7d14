#pragma once

#include <optional>

#include "eval/machine.h"

namespace grasp {

/// The first element of a sequence that a `for` walks.
struct Element {
  Value value;  ///< Several values, for an entry of a hash.
  const Code* rest;
  bool is_last = false;  ///< If that can be known without evaluating the rest.
};

/// Nothing if the sequence is empty. Throws SchemeError if it is no sequence.
std::optional<Element> first_element(Value sequence, const Redex& redex);

}  // namespace grasp
