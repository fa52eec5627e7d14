#pragma once

#include <cstddef>
#include <optional>
#include <vector>

#include "syntax/reading/read_options.h"
#include "syntax/source.h"
#include "syntax/term.h"

namespace grasp {

/// One Term for each top-level datum; the comments between them are dropped. Throws SourceError.
std::vector<Term> read_all(const SourcePtr& source, const ReadOptions& options = {});

/// Reads the next datum at `offset`, and moves `offset` past it. Returns nothing at the end of the
/// source. A `#!fold-case` on the way lasts for this call only. Throws SourceError.
std::optional<Term> read_one(const SourcePtr& source, std::size_t& offset,
                             const ReadOptions& options = {});

}  // namespace grasp
