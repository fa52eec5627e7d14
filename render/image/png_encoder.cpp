#include <libdeflate.h>

#include <atomic>

#include "figure/pixel.h"
#include "image/deflate.h"
#include "image/png.h"
#include "image/scanlines.h"
#include "image/vectorised.h"

namespace grasp {
namespace {

// The rows in a band. With fewer, less is compressed again after a change, but every band adds a
// table of codes to the file.
constexpr int kBandHeight = 32;
// Fewer bands than this are not worth waking a thread for.
constexpr int kBandsPerThread = 2;
constexpr char kRgb = 2;
constexpr char kRgba = 6;
constexpr std::string_view kMagic = "\x89PNG\r\n\x1a\n";
constexpr std::size_t kHeaderEnd = 33;
constexpr std::string_view kZlibHeader = "\x78\x01";

std::span<const std::uint32_t> band_of(const Image& image, std::size_t index) {
  const int top = static_cast<int>(index) * kBandHeight;
  return {pixel_row(image, top), pixel_row(image, std::min(top + kBandHeight, image.height))};
}

GRASP_VECTORISED bool is_opaque(std::span<const std::uint32_t> pixels) {
  std::uint32_t common = ~0U;
  for (const std::uint32_t pixel : pixels) common &= pixel;
  return alpha_of(common) == 255;
}

/// The Adler-32 of two strings joined, from that of each and the size of the second.
std::uint32_t join_checksums(std::uint32_t first, std::uint32_t second, std::uint64_t size) {
  constexpr std::uint64_t kPrime = 65521;
  const std::uint64_t carried = (first & 0xffff) + kPrime - 1;  // Both sums started from 1.
  const std::uint64_t low = (carried + (second & 0xffff)) % kPrime;
  const std::uint64_t high = ((first >> 16) + (second >> 16) + carried * size) % kPrime;
  return static_cast<std::uint32_t>(high << 16 | low);
}

std::string big_endian(std::size_t value) {
  std::string out;
  for (const int shift : {24, 16, 8, 0}) out += static_cast<char>(value >> shift);
  return out;
}

std::string chunk(std::string_view type, std::string_view data) {
  std::string out = big_endian(data.size()).append(type).append(data);
  return out + big_endian(libdeflate_crc32(0, &out[4], out.size() - 4));
}

std::string header(const Image& image, bool opaque) {
  std::string out = big_endian(image.width) + big_endian(image.height);
  out += {8, opaque ? kRgb : kRgba, 0, 0, 0};  // Depth, type, compression, filter, interlace.
  return chunk("IHDR", out);
}

std::string signature(std::string_view software) {
  return chunk("tEXt", std::string("Software\0", 9).append(software));
}

}  // namespace

std::string PngEncoder::encode(const Image& image, std::span<const PixelRect> damage) {
  forget(image, damage);
  choose_channels(image);
  compress_stale_bands(image);
  std::string out = std::string(kMagic) + header(image, opaque_);
  if (!software_.empty()) out += signature(software_);
  out += chunk("IDAT", kZlibHeader);
  std::uint32_t checksum = 1;
  for (const Band& band : bands_) {
    out += band.chunk;
    checksum = join_checksums(checksum, band.checksum, band.size);
  }
  out += chunk("IDAT", std::string(kDeflateEnd) + big_endian(checksum));
  out += chunk("IEND", "");
  return out;
}

void PngEncoder::forget(const Image& image, std::span<const PixelRect> damage) {
  bands_.resize((image.height + kBandHeight - 1) / kBandHeight);
  for (const PixelRect& rect : damage) {
    const PixelRect visible = clip_to_image(rect, image);
    const int bottom = visible.y + visible.height;
    for (int index = visible.y / kBandHeight; index * kBandHeight < bottom; ++index) {
      bands_[index].chunk.clear();
    }
  }
}

void PngEncoder::choose_channels(const Image& image) {
  for (std::size_t index = 0; index < bands_.size(); ++index) {
    if (bands_[index].chunk.empty()) bands_[index].opaque = is_opaque(band_of(image, index));
  }
  const bool opaque = std::ranges::all_of(bands_, &Band::opaque);
  if (opaque == opaque_) return;
  opaque_ = opaque;
  for (Band& band : bands_) band.chunk.clear();
}

void PngEncoder::compress_stale_bands(const Image& image) {
  std::vector<std::size_t> stale;
  for (std::size_t index = 0; index < bands_.size(); ++index) {
    if (bands_[index].chunk.empty()) stale.push_back(index);
  }
  std::atomic<std::size_t> next = 0;
  const auto work = [&] {
    std::string scanlines;
    for (std::size_t at = next++; at < stale.size(); at = next++)
      compress(image, stale[at], scanlines);
  };
  std::vector<std::future<void>> helpers;
  const int threads = std::min(jobs_, static_cast<int>(stale.size()) / kBandsPerThread);
  for (int i = 1; i < threads; ++i) helpers.push_back(helpers_.start(work));
  // Every helper must finish before an exception is rethrown, since the helpers use local
  // variables.
  std::packaged_task<void()> own_share(work);
  helpers.push_back(own_share.get_future());
  own_share();
  for (const std::future<void>& helper : helpers) helper.wait();
  for (std::future<void>& helper : helpers) helper.get();
}

void PngEncoder::compress(const Image& image, std::size_t index, std::string& scanlines) {
  const Pitch pitch = write_scanlines(band_of(image, index), image.width, opaque_, scanlines);
  Band& band = bands_[index];
  band.chunk = chunk("IDAT", deflate_piece(find_matches(scanlines, pitch)));
  band.checksum = libdeflate_adler32(1, scanlines.data(), scanlines.size());
  band.size = scanlines.size();
}

bool is_png_signed_by(std::string_view start, std::string_view software) {
  return start.starts_with(kMagic) && start.size() > kHeaderEnd &&
         start.substr(kHeaderEnd).starts_with(signature(software));
}

}  // namespace grasp
