#include "encode/gif/palette.h"

#include <algorithm>
#include <climits>

#include "figure/pixel.h"

namespace grasp {
namespace {

// Finer steps than these are not seen, and make the file larger.
constexpr int kStepsPerBlend = 32;
constexpr Blend kBlackOnWhite{{0, 0, 0}, {255, 255, 255}};

/// A colour that may be given a place in the palette.
struct Shade {
  std::uint32_t pixel;
  int weight;
  int error = INT_MAX;  ///< The weighted distance to the nearest colour in the palette.
};

// The squared distance between two colours, with the channels weighted roughly as the eye does.
int distance(std::uint32_t a, std::uint32_t b) {
  const int red = red_of(a) - red_of(b);
  const int green = green_of(a) - green_of(b);
  const int blue = blue_of(a) - blue_of(b);
  return 3 * red * red + 4 * green * green + 2 * blue * blue;
}

std::uint32_t mix(const Blend& blend, int step) {
  const auto channel = [step](int ink, int paper) {
    return (ink * step + paper * (kStepsPerBlend - step) + kStepsPerBlend / 2) / kStepsPerBlend;
  };
  return pack_pixel(channel(blend.ink.red, blend.paper.red),
                    channel(blend.ink.green, blend.paper.green),
                    channel(blend.ink.blue, blend.paper.blue));
}

std::vector<std::uint32_t> papers_and_inks(std::span<const Blend> blends) {
  std::vector<std::uint32_t> colours;
  for (const Blend& blend : blends) {
    for (const std::uint32_t pixel : {mix(blend, 0), mix(blend, kStepsPerBlend)}) {
      const bool is_new = std::ranges::find(colours, pixel) == colours.end();
      if (is_new && colours.size() < Palette::kMostColours) colours.push_back(pixel);
    }
  }
  return colours;
}

std::vector<Shade> shades_of(std::span<const Blend> blends) {
  std::vector<Shade> shades;
  int rank = 0;
  for (const Blend& blend : blends) {
    // The weight falls from 20 towards 4, so that the first blends get steps about half as wide.
    const int weight = 4 + 128 / (8 + rank++);
    for (int step = 1; step < kStepsPerBlend; ++step) shades.push_back({mix(blend, step), weight});
  }
  return shades;
}

void note_colour(std::vector<Shade>& shades, std::uint32_t colour) {
  for (Shade& shade : shades) {
    shade.error = std::min(shade.error, shade.weight * distance(shade.pixel, colour));
  }
}

/// Flat colours get places of their own. The rest, as of a photograph, compete with the shades.
void add_swatches(std::span<const Swatch> swatches, std::vector<std::uint32_t>& colours,
                  std::vector<Shade>& shades) {
  constexpr double kLeastFlat = 0.02;
  constexpr std::size_t kMostExact = 150;
  constexpr int kWeight = 6;
  for (const auto& [pixel, share] : swatches) {
    const bool is_new = std::ranges::find(colours, pixel) == colours.end();
    if (is_new && share >= kLeastFlat && colours.size() < kMostExact) colours.push_back(pixel);
    shades.push_back({pixel, kWeight});
  }
}

// Always adding the worst-served shade lets blends that lie close together share their colours.
std::vector<std::uint32_t> choose_colours(std::span<const Blend> blends, std::size_t most,
                                          std::span<const Swatch> swatches) {
  std::vector<std::uint32_t> colours = papers_and_inks(blends);
  std::vector<Shade> shades = shades_of(blends);
  add_swatches(swatches, colours, shades);
  for (const std::uint32_t colour : colours) note_colour(shades, colour);
  while (colours.size() < std::min(most, Palette::kMostColours)) {
    const Shade worst = *std::ranges::max_element(shades, {}, &Shade::error);
    if (worst.error == 0) break;
    colours.push_back(worst.pixel);
    note_colour(shades, worst.pixel);
  }
  return colours;
}

}  // namespace

// The cache starts out full of the answer for black, so that no entry has to mean "empty".
Palette::Palette(std::span<const Blend> blends, std::size_t most, std::span<const Swatch> swatches)
    : colours_(
          choose_colours(blends.empty() ? std::span(&kBlackOnWhite, 1) : blends, most, swatches)),
      cache_(std::size_t{1} << kCacheBits, search(0)) {}

std::uint8_t Palette::search(std::uint32_t pixel) const {
  // With the index in the low byte, one minimum finds both, and the loop vectorises.
  int best = INT_MAX;
  for (int index = 0; index < std::ssize(colours_); ++index) {
    best = std::min(best, distance(pixel, colours_[index]) << 8 | index);
  }
  return static_cast<std::uint8_t>(best);
}

}  // namespace grasp
