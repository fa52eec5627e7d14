#pragma once

#include "eval/form.h"

namespace grasp {

// A list with more elements than `--max-term` is never shown. `map` and `filter` work through such
// a list in batches, since spelling out all the calls at once would take many times the list's
// memory.

/// Whether lists that are walked together are too long to show. False if the walk would fail, as on
/// an improper list.
bool are_too_long_to_show(std::span<const Value> lists, const Redex& redex);
bool is_too_long_to_show(std::size_t count, const Redex& redex);

/// Like `map`: calls the procedure on each element, as far as the shortest list goes.
Result map_in_batches(Value procedure, std::span<const Value> lists, const Redex& redex);
Result filter_in_batches(Value predicate, Value list, const Redex& redex);

}  // namespace grasp
