#pragma once

#include <cstddef>
#include <string_view>
#include <vector>

namespace grasp {

/// The first `most` positions at which the pattern starts in the text, overlaps included. Takes
/// linear time.
std::vector<std::size_t> occurrences(std::u32string_view pattern, std::u32string_view text,
                                     std::size_t most);

}  // namespace grasp
