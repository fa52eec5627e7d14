#pragma once

#include <cstddef>
#include <optional>
#include <string>

#include "syntax/reading/read_options.h"
#include "syntax/source.h"

namespace grasp {

/// The offset of the first U+FFFD that is not in a comment.
std::optional<std::size_t> find_undecoded_code(const SourcePtr& source, const ReadOptions& options);

/// What to add to the cause of a read error at `place` if its form has a curly quote, or another
/// character that only looks like syntax. Empty if it has none.
std::string look_alike_hint(const Place& place);

}  // namespace grasp
