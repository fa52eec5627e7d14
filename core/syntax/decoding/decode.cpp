#include "syntax/decoding/decode.h"

#include <fmt/format.h>

#include <algorithm>
#include <limits>
#include <utility>

#include "syntax/decoding/guess.h"
#include "syntax/decoding/signatures.h"
#include "syntax/decoding/transcode.h"
#include "syntax/decoding/wxme.h"
#include "syntax/reading/suspects.h"
#include "syntax/toml_file.h"
#include "syntax/unicode.h"

namespace grasp {
namespace {

/// What a file is meant to hold, and what its author can do when it cannot be decoded.
struct FileUse {
  std::string_view content;
  std::string_view if_unknown;
  std::string_view if_invalid;
  std::string_view if_large;
  /// Finds the first byte outside a comment that could not be decoded.
  std::optional<std::size_t> (*find_undecoded)(const SourcePtr&, const ReadOptions&);
};

constexpr FileUse kProgramUse{
    "the text of a program",
    "name the encoding with --encoding (such as gbk, big5, shift_jis, euc-kr or windows-1251), or "
    "save the file as UTF-8",
    "--encoding names the right encoding", "; --max-source raises the limit", find_undecoded_code};

constexpr std::string_view kSaveAsUtf8 = "save the file as UTF-8, which TOML requires";
constexpr FileUse kTomlUse{
    "TOML", kSaveAsUtf8, kSaveAsUtf8, "",
    [](const SourcePtr& source, const ReadOptions&) { return find_undecoded_toml(source->text); }};

/// Drops the Ctrl-Z or zeros with which some systems end or pad a file.
std::string_view without_padding(std::string_view text) {
  using namespace std::string_view_literals;
  const std::size_t last = text.find_last_not_of("\x1a\0\r\n"sv);
  return text.substr(0, text.find_first_of("\x1a\0"sv, last + 1));
}

/// Drops a byte order mark, and makes every line end `\n`.
std::string with_plain_lines(std::string_view text) {
  constexpr std::string_view kByteOrderMark = "\uFEFF";
  if (text.starts_with(kByteOrderMark)) text.remove_prefix(kByteOrderMark.size());
  std::string out;
  out.reserve(text.size());
  char previous = 0;
  for (const char c : text) {
    if (c != '\n' || previous != '\r') out += c == '\r' ? '\n' : c;
    previous = c;
  }
  return out;
}

/// Finds the encoding of one file, from the surest sign to the least sure.
class Decoder {
 public:
  Decoder(std::string name, std::string_view bytes, const ReadOptions& options, const FileUse& use)
      : name_(std::move(name)), bytes_(bytes), options_(options), use_(use) {}

  SourcePtr decode() const {
    check_size();
    if (is_wxme(bytes_)) return read_wxme(name_, bytes_, options_.max_bytes);
    if (const auto format = document_format(bytes_); !format.empty()) refuse(format);
    const std::string_view marked = marked_encoding(bytes_);
    const std::string& named = options_.encoding;
    // A byte order mark overrides the option, but an unknown name in the option is still an error.
    if (!named.empty() && (marked.empty() || !is_known_encoding(named))) return decode_as(named);
    if (!marked.empty() && marked != "UTF-8") return decode_as(marked);
    if (const auto wide = wide_encoding(bytes_); !wide.empty()) return decode_as(wide);
    check_is_text(bytes_);
    if (!marked.empty()) return detect(bytes_.substr(3));
    const std::string declared = declared_encoding(bytes_);
    return declared.empty() ? detect(bytes_) : decode_declared(declared);
  }

 private:
  void check_size() const {
    constexpr std::size_t kMostOffset = std::numeric_limits<std::uint32_t>::max();
    if (bytes_.size() > options_.max_bytes) {
      refuse(fmt::format("larger than {} bytes{}", options_.max_bytes, use_.if_large));
    }
    // A byte grows to at most three in UTF-8, and a Place's offset must be able to reach them all.
    if (bytes_.size() > kMostOffset / 4) refuse("larger than 1 GiB, the most that can be read");
  }

  void check_is_text(std::string_view text) const {
    const std::string_view content = without_padding(text);
    if (looks_binary(content.empty() ? text : content)) {
      refuse(fmt::format("a binary file, not {}", use_.content));
    }
  }

  SourcePtr decode_as(std::string_view encoding) const {
    const auto [text, bad] = transcode(bytes_, encoding);
    check_is_text(text);
    if (!bad) return source_of(text);
    // If only zero bytes suggested this encoding, the file may be binary, which has zero bytes too.
    if (options_.encoding.empty() && marked_encoding(bytes_).empty()) check_is_text(bytes_);
    fail(source_of(text), with_plain_lines(text.substr(0, bad->offset)).size(),
         fmt::format("byte 0x{:02x} is not valid {}; {}", bad->value, encoding, use_.if_invalid));
  }

  /// A declaration often outlives a change of encoding, so it is checked against the bytes.
  SourcePtr decode_declared(const std::string& encoding) const {
    const auto [text, bad] = transcode(bytes_, encoding);
    if (bad) {
      return detect(bytes_, fmt::format("'{}' declares the encoding {}, but is not in it; {}",
                                        name_, encoding, use_.if_unknown));
    }
    const bool ascii = std::ranges::all_of(bytes_, [](unsigned char c) { return c < 0x80; });
    if (ascii || text == bytes_ || !is_utf8(bytes_)) return source_of(text);
    return source_of(text, fmt::format("'{}' was read as {}, as it declares, but looks like UTF-8; "
                                       "--encoding utf-8 reads it so",
                                       name_, encoding));
  }

  SourcePtr detect(std::string_view bytes, const std::string& warning = "") const {
    if (is_utf8(bytes)) return source_of(bytes, warning);
    const auto [verdict, text] = guess_text(bytes);
    SourcePtr source = source_of(text, warning.empty() ? remark_on(verdict) : warning);
    if (text.find("\uFFFD") == std::string::npos) return source;
    if (const auto offset = use_.find_undecoded(source, options_)) {
      fail(source, *offset,
           fmt::format("this is not UTF-8, and does not look like Windows-1252; {}",
                       use_.if_unknown));
    }
    return source;
  }

  std::string remark_on(Guess::Verdict verdict) const {
    switch (verdict) {
      case Guess::Verdict::Western:
        return {};
      case Guess::Verdict::Doubtful:
        return fmt::format("'{}' was read as Windows-1252; if that is wrong, {}", name_,
                           use_.if_unknown);
      case Guess::Verdict::Mixed:
        return fmt::format("'{}' is UTF-8 only in part; the rest was read as Windows-1252", name_);
      case Guess::Verdict::Damaged:
        return fmt::format("'{}' has bytes in its comments that are not UTF-8", name_);
      case Guess::Verdict::Foreign:
        break;
    }
    return fmt::format("'{}' has comments in an unknown encoding; to show them, {}", name_,
                       use_.if_unknown);
  }

  SourcePtr source_of(std::string_view text, std::string warning = "") const {
    return std::make_shared<const Source>(
        Source{name_, with_plain_lines(without_padding(text)), std::move(warning)});
  }

  [[noreturn]] void refuse(std::string_view what) const {
    throw SourceError({}, fmt::format("'{}' is {}", name_, what));
  }

  [[noreturn]] static void fail(SourcePtr source, std::size_t offset, const std::string& cause) {
    throw SourceError({std::move(source), static_cast<std::uint32_t>(offset)}, cause);
  }

  std::string name_;
  std::string_view bytes_;
  const ReadOptions& options_;
  const FileUse& use_;
};

}  // namespace

SourcePtr decode_source(std::string name, std::string_view bytes, const ReadOptions& options) {
  return Decoder(std::move(name), bytes, options, kProgramUse).decode();
}

SourcePtr decode_toml(std::string name, std::string_view bytes) {
  return Decoder(std::move(name), bytes, {}, kTomlUse).decode();
}

}  // namespace grasp
