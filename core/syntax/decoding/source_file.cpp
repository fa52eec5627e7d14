#include "syntax/decoding/source_file.h"

#include <fmt/format.h>

#include <array>
#include <cerrno>
#include <cstdio>
#include <system_error>

#include "syntax/decoding/decode.h"

namespace grasp {
namespace {

std::string name_for(const std::string& path) { return path == "-" ? "stdin" : path; }

/// Reads the file, stopping soon after `most` bytes.
std::string read_bytes(const std::string& path, std::size_t most) {
  const auto fail = [&] {
    const std::string cause = std::generic_category().message(errno);
    throw SourceError({}, fmt::format("cannot read '{}': {}", path, cause));
  };
  const std::unique_ptr<std::FILE, int (*)(std::FILE*)> opened(
      path == "-" ? nullptr : std::fopen(path.c_str(), "rb"), std::fclose);
  std::FILE* file = path == "-" ? stdin : opened.get();
  if (file == nullptr) fail();
  std::string bytes;
  std::array<char, 65536> block{};
  while (const std::size_t count = std::fread(block.data(), 1, block.size(), file)) {
    bytes.append(block.data(), count);
    if (bytes.size() > most) break;  // The stream may have no end.
  }
  if (std::ferror(file) != 0) fail();
  return bytes;
}

}  // namespace

SourcePtr read_source(const std::string& path, const ReadOptions& options) {
  return decode_source(name_for(path), read_bytes(path, options.max_bytes), options);
}

SourcePtr read_toml_source(const std::string& path) {
  return decode_toml(name_for(path), read_bytes(path, ReadOptions{}.max_bytes));
}

}  // namespace grasp
