#include "output/vector_tables.h"

#include <fmt/format.h>

#include <utility>

#include "output/vector_text.h"

extern "C" {
#include <libavutil/md5.h>
}

namespace grasp {
namespace {

std::array<std::uint8_t, 16> md5_of(std::string_view text) {
  std::array<std::uint8_t, 16> digest{};
  av_md5_sum(digest.data(), reinterpret_cast<const std::uint8_t*>(text.data()), text.size());
  return digest;
}

/// Nine letters or digits, of which the first is a letter: 53 bits.
std::string id_from(std::string_view text) {
  constexpr std::string_view kSigns =
      "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789";
  constexpr std::size_t kLetters = 52;
  const std::array<std::uint8_t, 16> digest = md5_of(text);
  std::string id(9, ' ');
  for (std::size_t i = 0; i < id.size(); ++i)
    id[i] = kSigns[digest[i] % (i == 0 ? kLetters : kSigns.size())];
  return id;
}

}  // namespace

Numbering::Entry Numbering::enter(std::string_view text) {
  constexpr std::size_t kMostDigests = 50'000;
  if (numbers_.size() == kMostDigests) numbers_.clear();
  const auto [entry, is_new] = numbers_.try_emplace(md5_of(text), count_);
  if (is_new) ++count_;
  return {entry->second, is_new};
}

std::size_t JsonTable::enter(const std::string& value) {
  const auto [number, is_new] = numbering_.enter(value);
  if (is_new) append(new_entries_, value);
  return number;
}

std::string JsonTable::take_new_entries() { return "[" + std::exchange(new_entries_, {}) + "]"; }

SvgTable::SvgTable(std::string_view document) : document_(id_from(document)) {}

std::string SvgTable::enter(std::string_view tag, std::string_view rest) {
  const auto [number, is_new] = numbering_.enter(rest);
  // The number tells apart two definitions of an element that was forgotten in between.
  std::string id = id_from(fmt::format("{} {} {}{}", document_, number, tag, rest));
  if (is_new) new_entries_ += fmt::format("<{} id=\"{}\"{}\n", tag, id, rest);
  return id;
}

std::string SvgTable::take_new_entries() {
  return new_entries_.empty() ? "" : "<defs>\n" + std::exchange(new_entries_, {}) + "</defs>\n";
}

}  // namespace grasp
