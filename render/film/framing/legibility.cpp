#include "film/framing/legibility.h"

#include <algorithm>
#include <cmath>
#include <iterator>
#include <utility>

namespace grasp {

Cost cost_of_text_size(double font) {
  const auto* above = std::find_if(std::begin(kTextSizeCosts) + 1, std::end(kTextSizeCosts) - 1,
                                   [&](const auto& point) { return point.first >= font; });
  const auto [from, to] = std::pair(above[-1], above[0]);
  return from.second + (to.second - from.second) * (font - from.first) / (to.first - from.first);
}

Cost cost_of_text_size_with_diagrams(double font) {
  return cost_of_text_size(font) +
         kCostPerPixelBelowLeast * std::max(kLeastFontWithDiagrams - font, 0.0) +
         kCostPerPixelBelowComfort * std::max(kComfortableFont - font, 0.0);
}

double weight_of_hiding(double font) { return std::pow(std::max(font / kComfortableFont, 1.0), 4); }

}  // namespace grasp
