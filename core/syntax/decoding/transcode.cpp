#include "syntax/decoding/transcode.h"

#include <fmt/format.h>
#include <iconv.h>

#include <array>
#include <cerrno>
#include <cstdint>
#include <memory>
#include <utility>

#include "syntax/code_points.h"
#include "syntax/source.h"

namespace grasp {
namespace {

using Converter = std::unique_ptr<void, int (*)(iconv_t)>;

// Strict Shift-JIS has a yen sign where programs have a backslash, so it is read as Windows does.
constexpr std::pair<std::string_view, std::string_view> kAliases[] = {
    {"shift_jis", "cp932"},     {"shift-jis", "cp932"},
    {"sjis", "cp932"},          {"japanese-shift-jis", "cp932"},
    {"latin-1", "latin1"},      {"iso-latin-1", "latin1"},
    {"latin-2", "latin2"},      {"iso-latin-2", "latin2"},
    {"iso-latin-9", "latin-9"}, {"chinese-gbk", "gbk"},
    {"gb2312", "gbk"},          {"chinese-big5", "big5"},
    {"mac-roman", "macintosh"}, {"macroman", "macintosh"},
    {"utf-8-sig", "utf-8"},     {"utf-8-with-signature", "utf-8"},
};

std::string iconv_name(std::string_view name) {
  std::string lower = ascii_lowercase(name);
  for (const std::string_view line_ends : {"-unix", "-dos", "-mac"}) {
    if (lower.ends_with(line_ends)) lower.resize(lower.size() - line_ends.size());
  }
  for (const auto& [alias, known] : kAliases) {
    if (lower == alias) return std::string(known);
  }
  return lower;
}

Converter open_converter(std::string_view encoding) {
  const std::string name = iconv_name(encoding);
  // iconv drops other characters from a name, and takes an empty name to mean the locale's
  // encoding.
  constexpr std::string_view kAllowed = "abcdefghijklmnopqrstuvwxyz0123456789-_.:";
  if (name.empty() || name.find_first_not_of(kAllowed) != std::string::npos) {
    return {nullptr, iconv_close};
  }
  iconv_t handle = iconv_open("UTF-32LE", name.c_str());
  return {reinterpret_cast<std::intptr_t>(handle) == -1 ? nullptr : handle, iconv_close};
}

/// Converts a block or, with no input, flushes what iconv held back. Returns false at an invalid
/// byte.
bool convert_block(iconv_t handle, char** in, std::size_t* in_left, std::string& text) {
  std::array<unsigned char, 1024> block;
  char* out = reinterpret_cast<char*>(block.data());
  std::size_t out_left = block.size();
  const bool stopped = iconv(handle, in, in_left, &out, &out_left) == static_cast<std::size_t>(-1);
  const bool sound = !stopped || errno == E2BIG;
  for (std::size_t i = 0; i < block.size() - out_left; i += 4) {
    append_utf8(text, static_cast<char32_t>(block[i] | block[i + 1] << 8 | block[i + 2] << 16));
  }
  return sound;
}

}  // namespace

bool is_known_encoding(std::string_view name) { return open_converter(name) != nullptr; }

Transcoded transcode(std::string_view bytes, std::string_view encoding) {
  const Converter converter = open_converter(encoding);
  if (!converter) {
    throw SourceError({}, fmt::format("unknown encoding '{}'; 'iconv -l' lists them", encoding));
  }
  Transcoded result;
  char* in = const_cast<char*>(bytes.data());  // iconv does not write through it.
  std::size_t left = bytes.size();
  while (left > 0) {
    if (convert_block(converter.get(), &in, &left, result.text) || left == 0) continue;
    // Going on past a bad byte lets a diagnostic show the whole line.
    if (!result.first_bad) result.first_bad = {static_cast<unsigned char>(*in), result.text.size()};
    append_utf8(result.text, kReplacementCharacter);
    ++in;
    --left;
  }
  convert_block(converter.get(), nullptr, nullptr, result.text);
  return result;
}

}  // namespace grasp
