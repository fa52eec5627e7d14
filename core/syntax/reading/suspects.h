#pragma once

#include <cstddef>
#include <optional>
#include <string>

#include "syntax/reading/read_options.h"
#include "syntax/source.h"

namespace grasp {

/// The offset of the first U+FFFD that is not in a comment.
std::optional<std::size_t> find_undecoded_code(const SourcePtr& source, const ReadOptions& options);

/// A hint to add to a read error at `place`, if the form there has a curly quote or another
/// character that only looks like syntax. Otherwise empty.
std::string look_alike_hint(const Place& place);

}  // namespace grasp
