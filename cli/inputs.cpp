#include "cli/inputs.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <array>
#include <fstream>
#include <memory>

extern "C" {
#include <libavutil/mem.h>
#include <libavutil/sha.h>
}

namespace grasp {
namespace {

namespace fs = std::filesystem;
constexpr std::string_view kMissing = "missing";

/// Computes a digest from bytes that come in pieces.
class Sha256 {
 public:
  Sha256() {
    if (!state_) throw std::bad_alloc();
    av_sha_init(state_.get(), 256);
  }
  void add(std::string_view bytes) {
    av_sha_update(state_.get(), reinterpret_cast<const std::uint8_t*>(bytes.data()), bytes.size());
  }
  std::string finish() {
    std::array<std::uint8_t, 32> bytes{};
    av_sha_final(state_.get(), bytes.data());
    return fmt::format("{:02x}", fmt::join(bytes, ""));
  }

 private:
  std::unique_ptr<AVSHA, void (*)(void*)> state_{av_sha_alloc(), av_free};
};

}  // namespace

std::string digest(std::string_view bytes) {
  Sha256 hash;
  hash.add(bytes);
  return hash.finish();
}

std::string file_digest(const fs::path& path) {
  // A pipe can be read only once, and a device may never end.
  if (std::error_code ignored; !fs::is_regular_file(path, ignored)) return std::string(kMissing);
  std::ifstream file(path, std::ios::binary);
  Sha256 hash;
  std::array<char, 65536> block{};
  while (file.read(block.data(), block.size()).gcount() > 0) {
    hash.add({block.data(), static_cast<std::size_t>(file.gcount())});
  }
  return hash.finish();
}

fs::path resolved(const fs::path& path) {
  std::error_code error;
  const fs::path real = fs::weakly_canonical(fs::absolute(path, error), error);
  return error ? path : real;
}

void protect(const fs::path& input, const std::string& output) {
  if (std::error_code ignored;
      output != "-" && fs::equivalent(input == "-" ? "/dev/stdin" : input, output, ignored)) {
    throw UsageError(fmt::format("'{}' is an input, and will not be written over", output));
  }
}

void Inputs::add(const fs::path& path) {
  if (path.empty() || path == "-" || files_.contains(path)) return;
  // Hashing a huge file would delay the error that the file is too large. A huge file that is
  // accepted has no digest, and so always counts as changed.
  constexpr std::uintmax_t kLargest = std::uintmax_t{64} << 20U;
  std::error_code error;
  files_[path] = fs::file_size(path, error) > kLargest && !error ? "large" : file_digest(path);
}

std::vector<std::string> Inputs::found() const {
  std::vector<std::string> paths;
  for (const auto& [path, content] : files_) {
    if (content != kMissing) paths.push_back(path);
  }
  return paths;
}

void Inputs::protect_from(const std::string& output) const {
  for (const std::string& path : found()) protect(path, output);
}

}  // namespace grasp
