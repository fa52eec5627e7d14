#include "lecture/note_text.h"

#include <algorithm>
#include <span>
#include <sstream>

#include "syntax/unicode.h"
#include "trace/phrasing.h"

namespace grasp {
namespace {

/// The columns in two lines of the caption bar.
constexpr int kLongestCaption = 124;

/// A piece of a note that may not be split, with the space that follows.
using NoteWord = Caption;

std::string with_single_spaces(std::string_view text) {
  std::istringstream words{std::string(text)};
  std::string joined;
  for (std::string word; words >> word;) joined += (joined.empty() ? "" : " ") + word;
  return joined;
}

Caption phrases_of(std::string_view text, const NoteBlanks& blanks) {
  Caption phrases;
  while (!text.empty()) {
    const std::size_t open = text.find_first_of("`{");
    const std::size_t close =
        open == text.npos ? open : text.find(text[open] == '{' ? '}' : '`', open + 1);
    phrases.push_back({std::string(text.substr(0, close == text.npos ? close : open))});
    if (close == text.npos) break;
    const std::string_view inside = text.substr(open + 1, close - open - 1);
    if (text[open] == '`') {
      phrases.push_back({plain_text(phrases_of(inside, blanks)), true});
    } else {
      phrases.push_back(blanks(inside).value_or(Phrase{"{" + std::string(inside) + "}"}));
    }
    text.remove_prefix(close + 1);
  }
  return phrases;
}

/// Splits at spaces, and at the punctuation of Chinese and Japanese, which have no spaces.
std::vector<NoteWord> words_of_note(const Caption& phrases) {
  std::vector<NoteWord> words(1);
  for (const Phrase& phrase : phrases) {
    if (phrase.is_code) {
      words.back().push_back(phrase);
      continue;
    }
    const std::u32string text = to_utf32(phrase.text);
    for (std::size_t start = 0; start < text.size();) {
      const std::size_t stop = text.find_first_of(U" 。，！？", start);
      const std::size_t end = stop == text.npos ? text.size() : stop + 1;
      words.back().push_back({to_utf8(text.substr(start, end - start))});
      if (stop != text.npos) words.emplace_back();
      start = end;
    }
  }
  return words;
}

/// 2 after a sentence, 1 after a clause, and otherwise 0.
int strength_of_break(const NoteWord& word) {
  if (word.empty() || word.back().is_code) return 0;
  const auto ends_in = [&](std::initializer_list<std::string_view> ends) {
    return std::ranges::any_of(ends, [&](auto end) { return word.back().text.ends_with(end); });
  };
  return ends_in({". ", "? ", "! ", "。", "！", "？"}) ? 2
         : ends_in({", ", "; ", ": ", "，"})           ? 1
                                                       : 0;
}

/// The number of words in the next caption. If the words do not all fit, the caption ends at the
/// last of the strongest breaks. Punctuation in the first fifth is ignored, lest the caption be
/// tiny.
std::size_t words_for_caption(std::span<const NoteWord> words) {
  std::size_t best = 1;
  int strongest = 0;
  int width = 0;
  for (std::size_t count = 1; count <= words.size(); ++count) {
    width += display_width(plain_text(words[count - 1]));
    if (width > kLongestCaption) return best;
    const int strength = width < kLongestCaption / 5 ? 0 : strength_of_break(words[count - 1]);
    if (strength >= strongest) std::tie(best, strongest) = std::pair(count, strength);
  }
  return words.size();
}

Caption caption_of_words(std::span<const NoteWord> words) {
  Caption caption;
  for (const NoteWord& word : words) {
    for (const Phrase& phrase : word) {
      if (caption.empty() || caption.back().is_code || phrase.is_code) {
        caption.push_back(phrase);
      } else {
        caption.back().text += phrase.text;
      }
    }
  }
  if (!caption.empty() && caption.back().text.ends_with(' ')) caption.back().text.pop_back();
  return caption;
}

}  // namespace

std::vector<Caption> captions_of_note(std::string_view text, const NoteBlanks& blanks) {
  const std::vector<NoteWord> words = words_of_note(phrases_of(with_single_spaces(text), blanks));
  std::vector<Caption> captions;
  for (std::span<const NoteWord> rest = words; !rest.empty();) {
    const std::size_t count = words_for_caption(rest);
    if (Caption caption = caption_of_words(rest.first(count)); !caption.empty())
      captions.push_back(std::move(caption));
    rest = rest.subspan(count);
  }
  return captions;
}

}  // namespace grasp
