#include "encode/gif/gif_blocks.h"

#include "encode/gif/lzw.h"
#include "figure/pixel.h"

namespace grasp {
namespace {

void put_bytes(std::string& out, std::initializer_list<int> bytes) {
  for (const int byte : bytes) out += static_cast<char>(byte);
}

void put_numbers(std::string& out, std::initializer_list<int> numbers) {
  for (const int number : numbers) put_bytes(out, {number & 0xff, number >> 8});
}

void put_sub_blocks(std::string& out, std::string_view data) {
  constexpr std::size_t kLongest = 255;
  for (std::size_t start = 0; start < data.size(); start += kLongest) {
    const std::string_view block = data.substr(start, kLongest);
    out += static_cast<char>(block.size());
    out += block;
  }
  out += '\0';
}

std::string graphic_control(int delay) {
  constexpr int kKeepAndBeTransparent = 0x05;
  std::string out = "!\xf9";
  put_bytes(out, {4, kKeepAndBeTransparent});
  put_numbers(out, {delay});
  put_bytes(out, {kGifUnchanged, 0});
  return out;
}

}  // namespace

std::string gif_header(int width, int height, std::span<const std::uint32_t> palette) {
  constexpr int kGlobalTableOf256 = 0xf7;
  std::string out = "GIF89a";
  put_numbers(out, {width, height});
  // The zeros are the background's index and the aspect ratio.
  put_bytes(out, {kGlobalTableOf256, 0, 0});
  for (std::size_t index = 0; index < 256; ++index) {
    const std::uint32_t colour = palette[index < palette.size() ? index : 0];
    put_bytes(out, {red_of(colour), green_of(colour), blue_of(colour)});
  }
  out += "!\xff\x0bNETSCAPE2.0";
  put_sub_blocks(out, {"\1\0\0", 3});  // A loop count of zero means for ever.
  return out;
}

std::string gif_picture(const PixelRect& rect, std::span<const std::uint8_t> indexes) {
  std::string out = ",";
  put_numbers(out, {rect.x, rect.y, rect.width, rect.height});
  put_bytes(out, {0, 8});  // The picture has no local palette, and 8 bits an index.
  put_sub_blocks(out, lzw_compress(indexes));
  return out;
}

std::string gif_frame(std::string_view picture, std::int64_t delay) {
  // A hold too long for one delay goes on in frames that change nothing.
  constexpr int kPiece = kGifLargestNumber - kGifShortestDelay;
  std::string out;
  std::string next(picture);
  for (; delay > kGifLargestNumber; delay -= kPiece) {
    out += graphic_control(kPiece) + next;
    next = gif_picture({0, 0, 1, 1}, {&kGifUnchanged, 1});
  }
  return out + graphic_control(static_cast<int>(delay)) + next;
}

}  // namespace grasp
