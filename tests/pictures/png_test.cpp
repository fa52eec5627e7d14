// PNG files of every colour type and depth, written here byte by byte.
#include <fmt/format.h>
#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include "encode/picture_file.h"
#include "figure/pixel.h"

namespace grasp {
namespace {

enum PngColourType : std::uint8_t {
  kPngGrey = 0,
  kPngRgb = 2,
  kPngPalette = 3,
  kPngGreyAlpha = 4,
  kPngRgba = 6
};

std::string big_endian(std::uint32_t number, int bytes) {
  std::string text;
  while (bytes-- > 0) text += static_cast<char>(number >> (8 * bytes));
  return text;
}

std::string png_chunk(const std::string& type, const std::string& data) {
  std::uint32_t crc = ~0U;
  for (const unsigned char byte : type + data) {
    crc ^= byte;
    for (int bit = 0; bit < 8; ++bit) crc = (crc >> 1) ^ (crc % 2 * 0xEDB88320);
  }
  return big_endian(data.size(), 4) + type + data + big_endian(~crc, 4);
}

/// A zlib stream of one block that is not compressed, for under 256 bytes.
std::string zlib_stored(const std::string& data) {
  std::uint32_t low = 1;
  std::uint32_t high = 0;
  for (const unsigned char byte : data) {
    low = (low + byte) % 65521;
    high = (high + low) % 65521;
  }
  const auto size = static_cast<char>(data.size());
  return std::string{'\x78', 1, 1, size, 0, static_cast<char>(~size), '\xFF'} + data +
         big_endian(high << 16 | low, 4);
}

/// One pixel wide and two high: all bits clear above, and all set below. The upper is transparent.
std::string two_pixels(PngColourType type, int depth, bool is_interlaced) {
  constexpr int kChannels[] = {1, 0, 3, 1, 2, 0, 4};
  const std::size_t bytes = (kChannels[type] * depth + 7) / 8;
  std::string png =
      "\x89PNG\r\n\x1A\n" +
      png_chunk("IHDR", big_endian(1, 4) + big_endian(2, 4) + big_endian(depth, 1) +
                            big_endian(type, 1) + big_endian(is_interlaced ? 1 : 0, 3));
  if (type == kPngPalette) png += png_chunk("PLTE", std::string(std::size_t{3} << depth, '\xFF'));
  if (type < kPngGreyAlpha)
    png += png_chunk("tRNS", std::string(type == kPngPalette ? 1 : 2 * kChannels[type], 0));
  // Interlacing leaves these two rows in the same order.
  const std::string rows = std::string(1 + bytes + 1, 0) + std::string(bytes, '\xFF');
  return png + png_chunk("IDAT", zlib_stored(rows)) + png_chunk("IEND", "");
}

TEST(PngFiles, KeepTheirTransparencyAtEveryDepth) {
  const std::pair<PngColourType, std::vector<int>> kinds[] = {{kPngGrey, {1, 2, 4, 8, 16}},
                                                              {kPngRgb, {8, 16}},
                                                              {kPngPalette, {1, 2, 4, 8}},
                                                              {kPngGreyAlpha, {8, 16}},
                                                              {kPngRgba, {8, 16}}};
  for (const auto& [type, depths] : kinds) {
    for (const int depth : depths) {
      for (const bool is_interlaced : {false, true}) {
        EXPECT_THAT(decode_picture(two_pixels(type, depth, is_interlaced)).pixels,
                    testing::ElementsAre(0, pack_pixel(255, 255, 255)))
            << fmt::format("type {}, depth {}, interlaced {}", +type, depth, is_interlaced);
      }
    }
  }
}

TEST(PngFiles, AreRefusedIfCutShortOrHuge) {
  const std::string whole = two_pixels(kPngGrey, 1, false);
  const std::size_t header_end = 33;
  const std::string huge =
      whole.substr(0, 8) +
      png_chunk("IHDR", big_endian(6000, 4) + big_endian(6000, 4) + whole.substr(24, 5)) +
      whole.substr(header_end);
  for (const std::string& bytes : {whole.substr(0, whole.size() - 25), huge})
    EXPECT_THAT([&] { decode_picture(bytes); }, testing::ThrowsMessage<std::runtime_error>(
                                                    testing::HasSubstr("damaged, or has over")));
}

}  // namespace
}  // namespace grasp
