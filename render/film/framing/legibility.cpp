#include "film/framing/legibility.h"

#include <algorithm>
#include <cmath>
#include <iterator>
#include <utility>

namespace grasp {
namespace {

constexpr double kComfortableFont = 43;
constexpr std::pair<double, double> kTextSizeCosts[] = {
    {0, 100},  {kLeastFont, 4}, {32, 2.8},  {36.5, 1.5}, {39, 1.15}, {kComfortableFont, 0.62},
    {48, 0.5}, {61, 0.3},       {78, 0.16}, {116, 0}};

}  // namespace

double cost_of_text_size(double font) {
  const auto* above = std::find_if(std::begin(kTextSizeCosts) + 1, std::end(kTextSizeCosts) - 1,
                                   [&](const auto& point) { return point.first >= font; });
  const auto [from, to] = std::pair(above[-1], above[0]);
  return from.second + (to.second - from.second) * (font - from.first) / (to.first - from.first);
}

double cost_of_text_size_with_diagrams(double font) {
  constexpr double kFloor = 36.5;
  constexpr double kPerPixelBelow = 0.7;
  constexpr double kPerPixelOfComfort = 0.06;
  return cost_of_text_size(font) + kPerPixelBelow * std::max(kFloor - font, 0.0) +
         kPerPixelOfComfort * std::max(kComfortableFont - font, 0.0);
}

double weight_of_hiding(double font) { return std::pow(std::max(font / kComfortableFont, 1.0), 4); }

}  // namespace grasp
