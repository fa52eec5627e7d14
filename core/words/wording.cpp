#include "words/wording.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <map>
#include <set>

#include "syntax/decoding/decode.h"
#include "syntax/toml_file.h"

namespace grasp {
namespace {

constexpr std::int64_t kWordingVersion = 1;
constexpr std::string_view kWordingNoun = "wording file";

using Dictionary = std::map<std::string, std::string, std::less<>>;

struct Wording {
  std::string language = "en";
  Dictionary sentences;  ///< Keyed by the English sentence.
  Dictionary names;
  Dictionary calls;
};

const TomlFile& english_file() {
  static const TomlFile file(decode_source("english.toml", std::string(wording_template())),
                             kWordingNoun, kWordingVersion);
  return file;
}

Wording& own_wording() {
  static Wording wording;
  return wording;
}

std::set<std::string_view> blanks_in(std::string_view sentence) {
  std::set<std::string_view> names;
  split_at_blanks(
      sentence, [](std::string_view) {}, [&](std::string_view name) { names.insert(name); });
  return names;
}

/// Reads a wording file, and checks its keys and blanks against english.toml.
class WordingReader {
 public:
  explicit WordingReader(const SourcePtr& source) : file_(source, kWordingNoun, kWordingVersion) {
    for (const auto& [key, node] : file_.table()) {
      if (key == "language") {
        wording.language = text_of(node);
      } else if (node.is_table()) {
        read_section(key.str(), *node.as_table());
      } else if (key != "version") {
        pass_over(key);
      }
    }
  }

  Wording wording;
  std::vector<SourceError> warnings;

 private:
  void read_section(std::string_view section, const toml::table& entries) {
    for (const auto& [key, node] : entries) {
      const auto* english = english_file().table()[section][key.str()].as_string();
      if (section == "spoken-names") {
        wording.names.emplace(key.str(), sentence_of(node, ""));
      } else if (section == "spoken-calls") {
        wording.calls.emplace(key.str(), sentence_of(node, "{1}{2}{3}{4}"));
      } else if (english != nullptr) {
        wording.sentences[english->get()] = sentence_of(node, english->get());
      } else {
        pass_over(key);
      }
    }
  }

  std::string text_of(const toml::node& node) const {
    if (!node.is_string()) file_.fail(node, "expected a string");
    return node.as_string()->get();
  }

  /// Reads a sentence, which may have only the blanks that `model` has.
  std::string sentence_of(const toml::node& node, std::string_view model) const {
    std::string sentence = text_of(node);
    const std::set<std::string_view> known = blanks_in(model);
    for (const std::string_view name : blanks_in(sentence)) {
      if (known.contains(name)) continue;
      file_.fail(node, known.empty()
                           ? fmt::format("there is no blank {{{}}} here, nor any other", name)
                           : fmt::format("there is no blank {{{}}} here: use {{{}}}", name,
                                         fmt::join(known, "}, {")));
    }
    return sentence;
  }

  /// An unknown key is only a warning, so that a file still opens after a sentence has gone out of
  /// use.
  void pass_over(const toml::key& key) {
    warnings.emplace_back(
        file_.place_of(key.source()),
        fmt::format("nothing is worded by '{}' here (see --wording-template)", key.str()));
  }

  TomlFile file_;
};

std::string_view spoken_entry(const Dictionary& own, std::string_view section,
                              const std::string& name) {
  if (const auto found = own.find(name); found != own.end()) return found->second;
  const auto* english = english_file().table()[section][name].as_string();
  return english != nullptr ? std::string_view(english->get()) : "";
}

}  // namespace

std::vector<SourceError> set_wording(const SourcePtr& file) {
  own_wording() = {};
  if (!file) return {};
  WordingReader reader(file);
  own_wording() = std::move(reader.wording);
  return std::move(reader.warnings);
}

const std::string& wording_language() { return own_wording().language; }

bool is_worded_in_english() {
  const std::string& language = wording_language();
  return language == "en" || language.starts_with("en-");
}

std::size_t count_unworded(std::string_view section) {
  std::size_t count = 0;
  for (const auto& [key, english] : *english_file().table()[section].as_table())
    count += own_wording().sentences.contains(english.as_string()->get()) ? 0 : 1;
  return count;
}

std::string_view worded(std::string_view english) {
  const Dictionary& sentences = own_wording().sentences;
  const auto found = sentences.find(english);
  return found == sentences.end() ? english : found->second;
}

std::string worded(std::string_view english, WordBlanks blanks) {
  std::string text;
  split_at_blanks(
      worded(english), [&](std::string_view words) { text += words; },
      [&](std::string_view name) {
        for (const auto& [known, value] : blanks) text += known == name ? value : "";
      });
  return text;
}

std::string counted(std::size_t count, std::string_view one, std::string_view several) {
  return worded(count == 1 ? one : several, {{"count", std::to_string(count)}});
}

std::string_view spoken_name(const std::string& name) {
  return spoken_entry(own_wording().names, "spoken-names", name);
}

std::string_view spoken_call(const std::string& name) {
  return spoken_entry(own_wording().calls, "spoken-calls", name);
}

void split_at_blanks(std::string_view sentence, const PartVisitor& words,
                     const PartVisitor& blank) {
  while (!sentence.empty()) {
    const std::size_t open = sentence.find('{');
    const std::size_t close = sentence.find('}', open);
    if (close == std::string_view::npos) return words(sentence);
    if (open > 0) words(sentence.substr(0, open));
    blank(sentence.substr(open + 1, close - open - 1));
    sentence.remove_prefix(close + 1);
  }
}

}  // namespace grasp
