#include <gtest/gtest.h>

#include "image/compare.h"
#include "image/pixel.h"
#include "image/png.h"

namespace grasp {
namespace {

constexpr std::size_t kColourTypeOffset = 25;
constexpr std::uint32_t kRed = 0xffff0000;
constexpr std::uint32_t kWhite = 0xffffffff;

TEST(Png, KeepsAnOpaqueImageAsRgb) {
  const Image image{3, 2, {kRed, 0xff00ff00, 0xff0000ff, 0xff000000, kWhite, 0xff123456}};
  const std::string png = encode_png(image);
  EXPECT_EQ(png[kColourTypeOffset], 2);
  EXPECT_EQ(decode_png(png), image);
}

TEST(Png, KeepsEveryTranslucentValueAsRgba) {
  Image image{256, 256};
  for (int alpha = 0; alpha < 256; ++alpha) {
    for (int value = 0; value < 256; ++value) {
      image.pixels.push_back(pack_pixel(std::min(value, alpha), alpha, alpha / 2, alpha));
    }
  }
  const std::string png = encode_png(image);
  EXPECT_EQ(png[kColourTypeOffset], 6);
  EXPECT_TRUE(decode_png(png) == image);
}

TEST(Png, RefusesWhatIsNotAWholePng) {
  const std::string png = encode_png({1, 1, {kRed}});
  EXPECT_THROW(decode_png(""), std::runtime_error);
  EXPECT_THROW(decode_png("(define x 1)"), std::runtime_error);
  EXPECT_THROW(decode_png(png.substr(0, png.size() - 20)), std::runtime_error);
}

TEST(Compare, MarksOnlyPixelsBeyondTheTolerance) {
  const Image expected{3, 1, {0xff000000, kWhite, kWhite}};
  const Image actual{3, 1, {0xff000000, 0xfffffffd, 0xfffffcff}};
  const Difference difference = compare(expected, actual, 2);
  EXPECT_EQ(difference.pixels, 1U);
  EXPECT_EQ(difference.worst, 3);
  EXPECT_EQ(difference.picture, (Image{3, 1, {0xffc0c0c0, kWhite, kRed}}));
}

TEST(Compare, SeesAlpha) { EXPECT_EQ(compare({1, 1, {0xff000000}}, {1, 1, {0}}, 0).pixels, 1U); }

TEST(Compare, NeverToleratesAnotherSize) {
  const Difference difference = compare({2, 1, {kWhite, kWhite}}, {1, 2, {kWhite, kWhite}}, 255);
  EXPECT_EQ(difference.pixels, 2U);
  EXPECT_EQ(difference.picture, (Image{2, 2, {kWhite, kRed, kRed, kWhite}}));
}

}  // namespace
}  // namespace grasp
