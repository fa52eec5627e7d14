#pragma once

#include <optional>

#include "eval/machine.h"

namespace grasp {

/// The first element of a sequence that a `for` walks.
struct Element {
  Value value;  ///< For an entry of a hash table, the key and the value as multiple values.
  const Code* rest;
  bool is_last = false;  ///< True only if that is known without evaluating `rest`.
};

/// Returns nothing if the sequence is empty. Throws SchemeError if the value is not a sequence.
std::optional<Element> first_element(Value sequence, const Redex& redex);

}  // namespace grasp
