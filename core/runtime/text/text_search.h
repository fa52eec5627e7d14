#pragma once

#include <cstddef>
#include <string_view>
#include <vector>

namespace grasp {

/// Where the pattern starts in the text, overlaps included, up to `most` times. Takes linear time.
std::vector<std::size_t> occurrences(std::u32string_view pattern, std::u32string_view text,
                                     std::size_t most);

}  // namespace grasp
