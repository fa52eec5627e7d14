#include "runtime/text/text_search.h"

namespace grasp {

// Knuth, Morris and Pratt's search. The standard `find` is quadratic on repetitive text.
std::vector<std::size_t> occurrences(std::u32string_view pattern, std::u32string_view text,
                                     std::size_t most) {
  // For each length of a partial match, the next shorter one that ends at the same place.
  std::vector<std::size_t> fallback(pattern.size() + 1);
  const auto extend = [&](std::size_t matched, char32_t c) {
    const auto fits = [&] { return matched < pattern.size() && pattern[matched] == c; };
    while (matched > 0 && !fits()) matched = fallback[matched];
    return fits() ? matched + 1 : 0;
  };
  for (std::size_t i = 1; i < pattern.size(); ++i)
    fallback[i + 1] = extend(fallback[i], pattern[i]);

  std::vector<std::size_t> starts;
  for (std::size_t end = 0, matched = 0; starts.size() < most; ++end) {
    if (matched == pattern.size()) starts.push_back(end - matched);
    if (end == text.size()) break;
    matched = extend(matched, text[end]);
  }
  return starts;
}

}  // namespace grasp
