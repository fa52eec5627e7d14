#include <libdeflate.h>

#include <algorithm>
#include <memory>
#include <new>

#include "image/pixel.h"
#include "image/png.h"

namespace grasp {
namespace {

constexpr int kDeflateLevel = 4;
constexpr char kRgb = 2;
constexpr char kRgba = 6;

bool is_opaque(const Image& image) {
  std::uint32_t common = ~0U;
  for (const std::uint32_t pixel : image.pixels) common &= pixel;
  return alpha_of(common) == 255;
}

char* put_rgb(char* out, std::uint32_t pixel) {
  *out++ = static_cast<char>(red_of(pixel));
  *out++ = static_cast<char>(green_of(pixel));
  *out++ = static_cast<char>(blue_of(pixel));
  return out;
}

char* put_rgba(char* out, std::uint32_t pixel) {
  const int alpha = alpha_of(pixel);
  for (const int channel : {red_of(pixel), green_of(pixel), blue_of(pixel)}) {
    const int straight = alpha == 0 ? 0 : (channel * 255 + alpha / 2) / alpha;
    *out++ = static_cast<char>(std::min(straight, 255));
  }
  *out++ = static_cast<char>(alpha);
  return out;
}

// Rows are left unfiltered: flat colour and repeated glyphs are what deflate matches best.
std::string scanlines(const Image& image, bool opaque) {
  const int width = image.width;
  const std::size_t stride = 1 + static_cast<std::size_t>(width) * (opaque ? 3 : 4);
  std::string lines(stride * image.height, '\0');
  for (int y = 0; y < image.height; ++y) {
    const std::uint32_t* row = pixel_row(image, y);
    char* out = &lines[y * stride + 1];
    for (int x = 0; x < width; ++x) out = opaque ? put_rgb(out, row[x]) : put_rgba(out, row[x]);
  }
  return lines;
}

std::string zlib_compress(std::string_view bytes) {
  const std::unique_ptr<libdeflate_compressor, decltype(&libdeflate_free_compressor)> compressor(
      libdeflate_alloc_compressor(kDeflateLevel), libdeflate_free_compressor);
  if (!compressor) throw std::bad_alloc();
  const std::size_t room = libdeflate_zlib_compress_bound(compressor.get(), bytes.size());
  const auto packed = std::make_unique_for_overwrite<char[]>(room);
  return {packed.get(), libdeflate_zlib_compress(compressor.get(), bytes.data(), bytes.size(),
                                                 packed.get(), room)};
}

void put_u32(std::string& out, std::size_t value) {
  for (const int shift : {24, 16, 8, 0}) out += static_cast<char>(value >> shift);
}

void put_chunk(std::string& out, std::string_view type, std::string_view data) {
  put_u32(out, data.size());
  const std::size_t start = out.size();
  out.append(type).append(data);
  put_u32(out, libdeflate_crc32(0, &out[start], out.size() - start));
}

std::string header(const Image& image, bool opaque) {
  std::string out;
  put_u32(out, image.width);
  put_u32(out, image.height);
  out += {8, opaque ? kRgb : kRgba, 0, 0, 0};  // Depth, type, compression, filter, interlace.
  return out;
}

}  // namespace

std::string encode_png(const Image& image) {
  const bool opaque = is_opaque(image);
  std::string out = "\x89PNG\r\n\x1a\n";
  put_chunk(out, "IHDR", header(image, opaque));
  put_chunk(out, "IDAT", zlib_compress(scanlines(image, opaque)));
  put_chunk(out, "IEND", "");
  return out;
}

}  // namespace grasp
