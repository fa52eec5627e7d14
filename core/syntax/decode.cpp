#include "syntax/decode.h"

#include <fmt/core.h>

#include <limits>
#include <optional>

#include "syntax/code_points.h"

namespace grasp {
namespace {

constexpr std::string_view kByteOrderMark = "\xEF\xBB\xBF";

/// A byte that is not UTF-8, and where its replacement is in the decoded text.
struct BadByte {
  unsigned char value;
  std::uint32_t offset;
};

}  // namespace

SourcePtr decode_source(std::string name, std::string_view bytes, const ReadOptions& options) {
  if (bytes.size() > options.max_bytes) {
    throw SourceError({}, fmt::format("'{}' is too large; --max-source raises the limit", name));
  }
  if (bytes.size() > std::numeric_limits<std::uint32_t>::max()) {
    throw SourceError({}, fmt::format("{} is larger than 4 GiB", name));
  }
  if (bytes.starts_with(kByteOrderMark)) bytes.remove_prefix(kByteOrderMark.size());
  std::string text;
  text.reserve(bytes.size());
  // Decoding goes on past a bad byte, so that the diagnostic can show the whole line.
  std::optional<BadByte> bad;
  while (!bytes.empty()) {
    const CodePoint c = first_code_point(bytes);
    if (!c.valid && !bad) {
      bad = {static_cast<unsigned char>(bytes.front()), static_cast<std::uint32_t>(text.size())};
    }
    append_utf8(text, c.value == '\r' ? U'\n' : c.value);
    bytes.remove_prefix(bytes.starts_with("\r\n") ? 2 : c.size);
  }
  auto source = std::make_shared<const Source>(Source{std::move(name), std::move(text)});
  if (bad) {
    throw SourceError({source, bad->offset},
                      fmt::format("byte 0x{:02x} is not valid UTF-8", bad->value));
  }
  return source;
}

}  // namespace grasp
