#include "syntax/decoding/wxme.h"

#include <fmt/format.h>

#include <algorithm>
#include <set>
#include <utility>
#include <vector>

#include "figure/graphics_backend.h"
#include "syntax/decoding/transcode.h"
#include "syntax/decoding/wxme_stream.h"
#include "syntax/unicode.h"

namespace grasp {
namespace {

constexpr std::string_view kSaveAsText =
    "in DrRacket, choose File > Save Other > Save Definitions As Text";
constexpr int kDeepestBox = 50;
constexpr std::size_t kMostPastedPixels = 100'000'000;

std::string_view without_reader(std::string_view bytes) {
  constexpr std::string_view kReader = R"(#reader(lib"read.ss""wxme"))";
  return bytes.substr(bytes.starts_with(kReader) ? kReader.size() : 0);
}

/// What a user would call an item, from a word in the name of its class.
std::string noun_for(std::string_view snip_class) {
  constexpr std::pair<std::string_view, std::string_view> kNouns[] = {
      {"image-core", "an image that was copied from the interactions window"},
      {"cache-image", "an image of the old htdp/image library"},
      {"pict", "a pict"},
      {"xml", "an XML box"},
      {"scheme-snip", "a Racket box"},
      {"collapsed", "a collapsed expression"},
      {"test-case", "a test case box"},
      {"text-", "a text box"},
      {"wxmedia", "an editor box"}};
  for (const auto& [word, noun] : kNouns) {
    if (snip_class.find(word) != std::string_view::npos) return std::string(noun);
  }
  return "an item of the kind " +
         escape_controls(transcode(snip_class.substr(0, 100), "ISO-8859-1").text);
}

/// The comment is put on one line, so that line numbers match DrRacket's and a box inside a `;`
/// comment stays inside it.
std::string as_comment(std::string_view text) {
  std::string comment = "#| ";
  for (const char letter : text) {
    const bool would_delimit =
        (letter == '|' && comment.back() == '#') || (letter == '#' && comment.back() == '|');
    if (would_delimit) comment += ' ';
    comment += letter == '\n' ? ' ' : letter;
  }
  return comment + " |#";
}

/// An editor is a row of snips, each of some class, and a comment box holds an editor of its own.
class WxmeReader {
 public:
  WxmeReader(std::string_view text, bool has_alpha, std::size_t most_text)
      : in_(text), has_alpha_(has_alpha), room_(most_text) {}

  Source read(const std::string& name) {
    for (std::size_t left = in_.count(); left > 0; --left) {
      classes_.push_back({in_.name(), in_.count()});
      in_.skip(1);
    }
    for (std::size_t left = in_.count(); left > 0; --left) data_classes_.push_back(in_.name());
    Source source = editor(0);
    source.name = name;
    return source;
  }

 private:
  struct SnipClass {
    std::string_view name;
    std::size_t version;

    bool is_text() const { return name == "wxtext" || name == "wxtab"; }
    bool mentions(std::string_view word) const { return name.find(word) != std::string_view::npos; }
  };

  Source editor(int depth) {
    if (depth > kDeepestBox) throw WxmeError("its boxes are nested too deeply");
    skip_extensions(0);
    skip_styles();
    skip_extensions(1);
    Source source;
    for (std::size_t left = in_.count(); left > 0; --left) snip(source, depth);
    skip_extensions(0);
    return source;
  }

  /// Each extension is `heading` items, a length, and that many more items.
  void skip_extensions(std::size_t heading) {
    for (std::size_t left = in_.count(); left > 0; --left) {
      in_.skip(heading);
      in_.skip(in_.count());
    }
  }

  /// A list of styles is written out only the first time that it is used.
  void skip_styles() {
    if (!style_lists_.insert(in_.number()).second) return;
    for (std::size_t left = in_.count(); left > 1; --left) {
      in_.skip(3);
      const bool is_join = in_.number() != 0;
      in_.skip(is_join ? 1 : has_alpha_ ? 35 : 31);
    }
  }

  void snip(Source& source, int depth) {
    const std::size_t index = in_.count();
    if (index >= classes_.size()) throw WxmeError("an item is of no known kind");
    const SnipClass& kind = classes_[index];
    const bool has_length = !kind.is_text() && kind.name != "wxmedia";
    const std::size_t length = has_length ? in_.count() : 0;
    const std::size_t end = in_.items_read() + length;
    in_.skip(1);  // The snip's style.
    content(kind, source, depth);
    has_length ? in_.skip(end - std::min(end, in_.items_read())) : skip_snip_data();
  }

  void content(const SnipClass& kind, Source& source, int depth) {
    if (kind.is_text()) return add_text(text_snip(kind), source);
    if (kind.mentions("comment-snip")) return add_text(as_comment(editor(depth + 1).text), source);
    if (kind.name == "drscheme:number" || kind.mentions("number-snip")) return add_number(source);
    if (kind.name == "wxmedia") {
      in_.skip(13 + std::clamp<std::size_t>(kind.version, 1, 4));
      editor(depth + 1);
    }
    // A picture in a comment box is never looked at.
    if (depth > 0) return;
    source.pasted[source.text.size()] =
        kind.name == "wximage" ? picture(kind) : refusal(noun_for(kind.name));
    add_text(std::string(kPasted), source);
  }

  void skip_snip_data() {
    while (const std::size_t index = in_.count()) {
      if (index > data_classes_.size()) throw WxmeError("an item has data of no known kind");
      in_.skip(data_classes_[index - 1] == "wxloc" ? 2 : in_.count());
    }
  }

  std::string text_snip(const SnipClass& kind) {
    in_.skip(1);
    const std::string_view bytes = in_.bytes();
    const bool is_latin = kind.version == 1;
    if (!is_latin && !is_utf8(bytes)) throw WxmeError("some of its text is not UTF-8");
    std::string text = is_latin ? transcode(bytes, "ISO-8859-1").text : std::string(bytes);
    std::erase(text, '\r');
    return text;
  }

  /// Adds spaces where needed, so that the number does not join a neighbouring word.
  void add_number(Source& source) {
    const std::string_view digits = in_.name();
    if (!is_utf8(digits)) throw WxmeError("a number is not text");
    const bool is_inexact = digits.find('.') != std::string_view::npos;
    const bool follows_word = !source.text.empty() && !is_break(source.text.back());
    add_text(fmt::format("{}{}{}", follows_word ? " " : "", is_inexact ? "#i" : "", digits),
             source);
    ends_in_number_ = true;
  }

  static bool is_break(char letter) {
    return std::string_view(" \n\t()[]{}'`,").find(letter) != std::string_view::npos;
  }

  void add_text(const std::string& text, Source& source) {
    if (text.size() > room_) throw WxmeError("its text is longer than --max-source allows");
    room_ -= text.size();
    if (std::exchange(ends_in_number_, false) && !text.empty() && !is_break(text[0]) &&
        text != kPasted)
      source.text += ' ';
    source.text += text;
  }

  static Pasted refusal(const std::string& noun) {
    return {nullptr, fmt::format("this is {}, which cannot be read: only text, comment boxes, "
                                 "numbers and pasted pictures can",
                                 noun)};
  }

  Pasted picture(const SnipClass& kind) {
    constexpr std::size_t kWithScale = 4;
    const bool is_linked = !in_.name().empty();
    const std::size_t type = in_.count();
    in_.skip(5);
    if (is_linked || kind.version < 2 || type == 0) return refusal("a link to a picture's file");
    const std::size_t parts = in_.count();
    const double density = type == kWithScale ? in_.number() : 1;
    std::string bytes;
    for (std::size_t left = parts; left > 0; --left) {
      bytes += in_.bytes();
      if (bytes.size() > kMostPastedPixels) throw WxmeError("a picture is too large");
    }
    const auto [entry, is_new] =
        pictures_.try_emplace({std::move(bytes), density >= 0.01 && density <= 100 ? density : 1});
    if (is_new) entry->second = decoded(entry->first.first, entry->first.second);
    return entry->second;
  }

  /// `density` is the number of the picture's own pixels to each of the program's, as on a
  /// high-resolution screen.
  Pasted decoded(const std::string& bytes, double density) {
    if ((pixels_ += bytes.size()) > kMostPastedPixels)
      throw WxmeError("its pictures are too large");
    try {
      const FigurePtr bitmap = figure_of(graphics_backend().decode(bytes));
      pixels_ += bitmap->bitmap->pixels.size();
      if (density == 1) return {bitmap};
      Figure scaled;
      scaled.size = {bitmap->size.width / density, bitmap->size.height / density};
      scaled.baseline = scaled.size.height;
      scaled.parts = {{bitmap, Affine::stretch(1 / density, 1 / density)}};
      return {finished(std::move(scaled))};
    } catch (const std::runtime_error& error) {
      return {nullptr, std::string("this picture cannot be read: ") + error.what()};
    }
  }

  WxmeStream in_;
  bool has_alpha_;  ///< Whether the colours in the file's styles have an alpha.
  std::size_t room_;
  std::vector<SnipClass> classes_;
  std::vector<std::string_view> data_classes_;
  std::set<double> style_lists_;
  std::map<std::pair<std::string, double>, Pasted> pictures_;
  std::size_t pixels_ = 0;
  bool ends_in_number_ = false;
};

}  // namespace

bool is_wxme(std::string_view bytes) { return without_reader(bytes).starts_with("WXME01"); }

SourcePtr read_wxme(const std::string& name, std::string_view bytes, std::size_t most_text) {
  bytes = without_reader(bytes);
  const std::string_view version = bytes.substr(6, 2);
  if (version < "08" || version > "11" || bytes.find(" ## ") != 8) {
    throw SourceError(
        {}, fmt::format("'{}' is in a version of DrRacket's format (WXME) other than 8 to 11; {}",
                        name, kSaveAsText));
  }
  try {
    return std::make_shared<const Source>(
        WxmeReader(bytes.substr(12), version == "11", most_text).read(name));
  } catch (const WxmeError& error) {
    throw SourceError({}, fmt::format("'{}' is in DrRacket's format (WXME), but is damaged: {}",
                                      name, error.what()));
  }
}

}  // namespace grasp
