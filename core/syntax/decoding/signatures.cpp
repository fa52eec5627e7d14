#include "syntax/decoding/signatures.h"

#include <algorithm>
#include <span>

#include "syntax/code_points.h"
#include "syntax/decoding/transcode.h"

namespace grasp {
namespace {

using namespace std::string_view_literals;

constexpr std::size_t kSample = 8192;
constexpr std::size_t kDeclarationReach = 500;  // In bytes, the same as in Guile.

/// The first bytes of a kind of file, and what they mean.
struct Signature {
  std::string_view start;
  std::string_view meaning;
};

// The mark of UTF-32LE starts with the mark of UTF-16LE, so it is listed first.
constexpr Signature kMarks[] = {
    {"\xEF\xBB\xBF", "UTF-8"}, {"\xFF\xFE\0\0"sv, "UTF-32LE"}, {"\0\0\xFE\xFF"sv, "UTF-32BE"},
    {"\xFF\xFE", "UTF-16LE"},  {"\xFE\xFF", "UTF-16BE"},
};

constexpr Signature kDocuments[] = {
    {"{\\rtf", "in Rich Text Format; save it as plain text"},
    {"%PDF-", "a PDF document; copy the program into a plain text file"},
};

/// How an encoding with units of several bytes holds an ASCII character.
struct WideForm {
  std::string_view encoding;
  std::size_t width;
  std::size_t low_byte;
};

constexpr WideForm kWideForms[] = {
    {"UTF-32LE", 4, 0}, {"UTF-32BE", 4, 3}, {"UTF-16LE", 2, 0}, {"UTF-16BE", 2, 1}};

std::string_view meaning_of(std::span<const Signature> signatures, std::string_view bytes) {
  for (const Signature& signature : signatures) {
    if (bytes.starts_with(signature.start)) return signature.meaning;
  }
  return {};
}

/// The share of the units that are ASCII text.
double ascii_share(std::string_view bytes, const WideForm& form) {
  double units = 0;
  double ascii = 0;
  for (; bytes.size() >= form.width; bytes.remove_prefix(form.width)) {
    const std::string_view unit = bytes.substr(0, form.width);
    const auto low = static_cast<unsigned char>(unit[form.low_byte]);
    const auto zeros = static_cast<std::size_t>(std::ranges::count(unit, '\0'));
    ++units;
    if (zeros == form.width - 1 && low >= '\t' && low < 0x7F) ++ascii;
  }
  return units == 0 ? 0 : ascii / units;
}

bool is_in_comment(std::string_view before) {
  const std::string_view line = before.substr(before.find_last_of("\r\n") + 1);
  const std::size_t first = line.find_first_not_of(" \t");
  if (first != std::string_view::npos && line[first] == ';') return true;
  return (before.starts_with("#!") && before.find("!#") == std::string_view::npos) ||
         (before.starts_with("#|") && before.find("|#") == std::string_view::npos);
}

std::string_view first_name(std::string_view text) {
  text.remove_prefix(std::min(text.find_first_not_of(" \t"), text.size()));
  return text.substr(0, std::min(text.find_first_of(" \t\r\n;,"), text.find("-*-")));
}

/// A declaration that was read as ASCII cannot be right about UTF-16 or EBCDIC.
bool can_declare_itself(std::string_view name) {
  return is_known_encoding(name) && transcode("; coding", name).text == "; coding";
}

bool is_binary_control(char c) {
  // Bells, backspaces and escapes come with output pasted from a terminal.
  return static_cast<unsigned char>(c) < ' ' && (c < '\a' || c > '\r') && c != '\x1b';
}

}  // namespace

std::string_view marked_encoding(std::string_view bytes) { return meaning_of(kMarks, bytes); }

std::string_view wide_encoding(std::string_view bytes) {
  // The share is low, as a file may be nearly all Chinese comments. Text in a one-byte encoding has
  // almost no zero bytes.
  constexpr double kLeastShare = 0.05;
  const std::string_view sample = bytes.substr(0, kSample);
  if (std::ranges::count(sample, '\0') < 2 && bytes.size() != 2) return {};
  const WideForm& best = *std::ranges::max_element(
      kWideForms, {}, [&](const WideForm& form) { return ascii_share(sample, form); });
  return ascii_share(sample, best) >= kLeastShare ? best.encoding : "";
}

std::string declared_encoding(std::string_view bytes) {
  const std::string head = ascii_lowercase(bytes.substr(0, 2 * kDeclarationReach));
  const std::string_view text = head;
  constexpr std::string_view kKey = "coding:";
  // Exercises on Huffman trees say "encoding:" and "decoding:" too, with no known name after it.
  for (auto at = text.find(kKey); at < kDeclarationReach; at = text.find(kKey, at + 1)) {
    const std::string_view name = first_name(text.substr(at + kKey.size()));
    if (is_in_comment(text.substr(0, at)) && can_declare_itself(name)) return std::string(name);
  }
  return {};
}

std::string_view document_format(std::string_view bytes) { return meaning_of(kDocuments, bytes); }

bool looks_binary(std::string_view text) {
  constexpr std::size_t kBytesForOneStray = 50;
  constexpr std::size_t kFewStrays = 3;
  const std::string_view sample = text.substr(0, kSample);
  const auto controls = static_cast<std::size_t>(std::ranges::count_if(sample, is_binary_control));
  return controls * kBytesForOneStray > sample.size() &&
         (controls > kFewStrays || sample.find('\0') != std::string_view::npos);
}

}  // namespace grasp
