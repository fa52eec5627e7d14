#include "syntax/decoding/guess.h"

#include <algorithm>

#include "syntax/code_points.h"
#include "syntax/decoding/transcode.h"
#include "syntax/unicode.h"

namespace grasp {
namespace {

// Classes of bytes in Windows-1252.
constexpr std::string_view kPunctuation =
    "\x84\x85\x91\x92\x93\x94\x95\x96\x97\xA0\xA1\xAB\xBB\xBF";
constexpr std::string_view kUnassigned = "\x81\x8D\x8F\x90\x9D";
constexpr std::string_view kRare = "\x82\x83\x88\x98\xA4\xA6\xA8\xAF\xB8";
constexpr std::string_view kLowCapitals = "\x8A\x8C\x8E\x9F";
constexpr std::string_view kLowSmallLetters = "\x9A\x9C\x9E";
constexpr std::string_view kInWords = "\xAA\xAD\xB0\xB2\xB4\xB7\xBA\xD7\xF7";

bool is_in(std::string_view set, char c) { return set.find(c) != std::string_view::npos; }
bool is_high(char c) { return static_cast<unsigned char>(c) >= 0x80; }
bool is_ascii_small(char c) { return c >= 'a' && c <= 'z'; }
bool is_ascii_letter(char c) { return is_ascii_small(c) || (c >= 'A' && c <= 'Z'); }

bool is_capital(char c) {
  const auto byte = static_cast<unsigned char>(c);
  return (byte >= 0xC0 && byte <= 0xDE && byte != 0xD7) || is_in(kLowCapitals, c);
}

bool is_letter(char c) {
  const auto byte = static_cast<unsigned char>(c);
  return is_capital(c) || (byte >= 0xDF && byte != 0xF7) || is_in(kLowSmallLetters, c);
}

/// Whether text in a Western language could have this run of non-ASCII bytes between these two
/// ASCII characters.
bool is_western(char before, std::string run, char after) {
  constexpr std::size_t kMostAccentsInARow = 3;
  if (std::ranges::any_of(run, [](char c) { return is_in(kUnassigned, c) || is_in(kRare, c); })) {
    return false;
  }
  if (is_ascii_small(before) && is_capital(run.front())) return false;
  std::erase_if(run, [](char c) { return is_in(kPunctuation, c); });
  if (run.empty()) return true;
  if (run.size() == 1) {
    const bool inside_word = is_ascii_letter(before) && is_ascii_letter(after);
    return !inside_word || is_letter(run.front()) || is_in(kInWords, run.front());
  }
  const bool is_rule = run.size() > 2 && run.find_first_not_of(run.front()) == std::string::npos;
  return is_rule || (run.size() <= kMostAccentsInARow && std::ranges::all_of(run, is_letter) &&
                     (is_ascii_letter(before) || is_ascii_letter(after)));
}

/// Whether a run that is valid UTF-8 may be the end of a Western word, as in `Fuß“` or `café »`.
bool may_be_western_text(char before, std::string_view run) {
  constexpr std::string_view kCommonLeads = "\xC2\xC3\xC4\xC5\xCE\xCF\xE2";
  return is_ascii_letter(before) && !is_in(kCommonLeads, run.front()) &&
         is_western(before, std::string(run), ' ');
}

/// A run of non-ASCII bytes, with ASCII on both sides.
struct Run {
  std::string_view bytes;
  bool utf8;
  bool western;
};

/// Calls `on_ascii` with each stretch of ASCII and `on_run` with each Run, in order.
void for_each_run(std::string_view bytes, auto on_ascii, auto on_run) {
  for (auto at = bytes.begin(); at != bytes.end();) {
    const auto start = std::find_if(at, bytes.end(), is_high);
    on_ascii(std::string_view(at, start));
    at = std::find_if_not(start, bytes.end(), is_high);
    if (start == at) break;
    const std::string_view run(start, at);
    const char before = start == bytes.begin() ? ' ' : start[-1];
    on_run(Run{run, is_utf8(run) && !may_be_western_text(before, run),
               is_western(before, std::string(run), at == bytes.end() ? ' ' : *at)});
  }
}

Guess::Verdict verdict_for(std::string_view bytes) {
  using enum Guess::Verdict;
  std::size_t utf8 = 0;
  std::size_t western = 0;
  std::size_t odd = 0;
  for_each_run(
      bytes, [](std::string_view) {},
      [&](const Run& run) {
        (run.utf8 ? utf8 : run.western ? western : odd) += run.bytes.size();
      });
  if (odd == 0) return utf8 > 0 ? Mixed : Western;
  if (utf8 > 2 * odd) return Damaged;
  return utf8 == 0 && western > 2 * odd ? Doubtful : Foreign;
}

std::u32string windows_1252_table() {
  std::string bytes;
  for (int byte = 0; byte < 0x100; ++byte) bytes += static_cast<char>(byte);
  return to_utf32(transcode(bytes, "WINDOWS-1252").text);
}

void append_run(const Run& run, Guess& guess) {
  using enum Guess::Verdict;
  static const std::u32string table = windows_1252_table();
  if (guess.verdict == Damaged || (guess.verdict == Mixed && run.utf8)) {
    guess.text += to_utf8(to_utf32(run.bytes));
    return;
  }
  for (const char c : run.bytes) {
    const char32_t western = table[static_cast<unsigned char>(c)];
    append_utf8(guess.text, guess.verdict == Foreign ? kReplacementCharacter : western);
  }
}

}  // namespace

Guess guess_text(std::string_view bytes) {
  Guess guess{verdict_for(bytes)};
  for_each_run(
      bytes, [&](std::string_view ascii) { guess.text += ascii; },
      [&](const Run& run) { append_run(run, guess); });
  return guess;
}

}  // namespace grasp
