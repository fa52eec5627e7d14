#include "words/speech.h"

#include <algorithm>
#include <cctype>
#include <span>

#include "syntax/decoding/decode.h"
#include "syntax/printer.h"
#include "syntax/reading/reader.h"
#include "words/numerals.h"
#include "words/respelling.h"
#include "words/wording.h"

namespace grasp {
namespace {

/// A listener loses track of anything longer than these limits.
constexpr std::ptrdiff_t kMostSpokenWords = 12;
constexpr std::size_t kMostSpokenItems = 6;
constexpr std::string_view kLeftOut = "…";

void add_words(std::string& text, std::string_view words) {
  if (!text.empty() && !words.empty()) text += ' ';
  text += words;
}

bool is_in_word(char letter) {
  const auto byte = static_cast<unsigned char>(letter);
  return byte >= 0x80 || std::isalnum(byte) != 0;
}

bool is_capital(char letter) { return letter >= 'A' && letter <= 'Z'; }

std::string speak_word(const std::string& word, Marks marks) {
  if (const std::string_view known = spoken_name(word); !known.empty()) return std::string(known);
  if (marks == Marks::None) return word;
  return marks == Marks::All && std::ranges::any_of(word, is_capital)
             ? worded("capital {name}", {{"name", respell_letter(word)}})
             : respell_letter(word);
}

/// A run of marks in a name, which may have a word before it and a word after it.
std::string speak_marks(std::string run, bool follows_word, bool is_last, Marks marks) {
  if (run == "->") return std::string(spoken_name(run));
  if (marks == Marks::None) return "";
  if (marks == Marks::Unusual && follows_word) {
    if (run.starts_with("?_") || run.starts_with("!_"))
      run.erase(0, 1);  // As in a renamed even?_1.
    if (!is_last && (run == "-" || run == "_")) return "";
    if (is_last && (run.ends_with('?') || run.ends_with('!'))) run.pop_back();
  }
  std::erase(run, ' ');
  return spell_marks(run);
}

std::string speak_string_exactly(const std::string& text) {
  const auto is_letter = [](char c) { return is_in_word(c) && (c < '0' || c > '9'); };
  if (std::ranges::any_of(text, is_letter)) return respell_letter(text);
  const bool is_spelled = text.size() <= kMostSpokenItems && std::ranges::none_of(text, is_in_word);
  return worded("the string {text}", {{"text", is_spelled ? spell_marks(text) : text}});
}

std::string speak_character_exactly(const std::string& name) {
  if (name.size() != 1) return name;
  return is_in_word(name[0]) ? speak_word(name, Marks::All) : spell_marks(name);
}

/// Whether the words for the next item could be heard as part of this item, as "twenty" and "one"
/// could.
bool merges_with_next(const std::string& item, const std::string& next) {
  return item.ends_with("ty") || (item + next).find(' ') != std::string::npos;
}

/// Says one term.
class Speaker {
 public:
  /// If `exact` is given, the speaker is the one for `speak_code_exactly`, and says names with
  /// `exact`.
  Speaker(const Term& term, const NameSpeaker* exact, bool describes)
      : term_(term), exact_(exact), describes_(describes) {}

  std::string code(NodeId node) const {
    if (term_[node].kind == Kind::Prefixed) return datum(term_.unmarked(node));
    if (term_[node].kind != Kind::List) return atom(term_[node]);
    const std::vector<NodeId> parts = term_.elements(node);
    if (parts.empty() || term_[node].text.starts_with('#')) return datum(node);
    const std::string& head = term_[parts[0]].text;
    if (head == "lambda" || head == "λ")
      return worded(describes_ ? "a procedure" : "this procedure", {});
    if (head == "list") return list(node, std::span(parts).subspan(1), &Speaker::code);
    if (const std::vector<NodeId> items = consed(node); !items.empty())
      return list(node, items, &Speaker::code);
    if (term_[parts[0]].kind != Kind::Symbol) return unspoken_code();
    const std::span<const NodeId> arguments = std::span(parts).subspan(1);
    const std::string brief = Speaker(term_, nullptr, describes_).call(head, arguments);
    if (!is_abridged(node) && std::ranges::count(brief, ' ') < kMostSpokenWords)
      return exact_ != nullptr ? call(head, arguments) : brief;
    if (head.starts_with("make-") && parts.size() > 1 && !term_[parts[1]].is_compound())
      return worded("the {type} {first}",
                    {{"type", name_of(head.substr(5))}, {"first", code(parts[1])}});
    if (is_infix(node)) return unspoken_code();
    return describes_ ? name_of(head) : worded("this call of {name}", {{"name", name_of(head)}});
  }

 private:
  std::string unspoken_code() const {
    return worded(describes_ ? "a longer expression" : "this expression", {});
  }

  /// Tells a list that is too long to read out by its first item, or else by its length.
  std::string describe_list(NodeId list, std::span<const NodeId> items) const {
    const bool is_vector = term_[list].text.starts_with('#');
    const Node& first = term_[term_.unmarked(items[0])];
    if (!first.is_compound() && first.text.find(kLeftOut) == std::string::npos)
      return worded(
          is_vector ? "a vector that starts with {first}" : "a list that starts with {first}",
          {{"first", atom(first)}});
    if (is_abridged(list) || is_vector) return worded(is_vector ? "a vector" : "a longer list", {});
    return counted(items.size(), "a list of {count} item", "a list of {count} items");
  }

  std::string name_of(const std::string& name) const {
    return exact_ != nullptr ? (*exact_)(name) : speak_name(name, Marks::None);
  }

  std::string atom(const Node& node) const {
    const bool is_exact = exact_ != nullptr;
    const std::string& text = node.text;
    switch (node.kind) {
      case Kind::Number:
        return is_exact ? speak_number_exactly(text) : speak_number(text);
      case Kind::Boolean:
        return text.starts_with("#t") ? worded("true", {}) : worded("false", {});
      case Kind::String:
        if (text.size() == 2) return worded("the empty string", {});
        return is_exact ? speak_string_exactly(text.substr(1, text.size() - 2))
                        : text.substr(1, text.size() - 2);
      case Kind::Character:
        return worded(
            "the character {name}",
            {{"name", is_exact ? speak_character_exactly(text.substr(2)) : text.substr(2)}});
      default:
        return name_of(text);
    }
  }

  std::string datum(NodeId node) const {
    return term_[node].kind == Kind::List ? list(node, term_.elements(node), &Speaker::datum)
                                          : code(node);
  }

  /// Nesting cannot be heard, so only a flat list is read out.
  std::string list(NodeId node, std::span<const NodeId> items,
                   std::string (Speaker::*say)(NodeId) const) const {
    const bool is_vector = (exact_ != nullptr || describes_) && term_[node].text.starts_with('#');
    if (items.empty())
      return is_vector ? worded("the empty vector", {}) : worded("the empty list", {});
    const auto is_nested = [&](NodeId item) { return term_[term_.unmarked(item)].is_compound(); };
    if (items.size() > kMostSpokenItems || is_abridged(node) ||
        std::ranges::any_of(items, is_nested))
      return describes_ ? describe_list(node, items)
                        : worded(is_vector ? "this vector" : "this list", {});
    std::vector<std::string> said;
    for (const NodeId item : items) {
      if (exact_ != nullptr && term_[item - 1].kind == Kind::Dot) said.push_back(spell_marks("."));
      said.push_back((this->*say)(item));
    }
    const bool has_commas =
        exact_ != nullptr && std::ranges::adjacent_find(said, merges_with_next) != said.end();
    std::string text;
    for (const std::string& item : said) add_words(text, item + (has_commas ? "," : ""));
    if (has_commas) text.pop_back();
    return is_vector ? worded("the vector {items}", {{"items", text}})
                     : worded("the list {items}", {{"items", text}});
  }

  /// The items of a chain of two or more `cons` that ends in the empty list, as HtDP shows a list.
  std::vector<NodeId> consed(NodeId node) const {
    std::vector<NodeId> items;
    for (std::vector<NodeId> parts;
         (parts = term_.elements(node)).size() == 3 && term_[parts[0]].text == "cons";
         node = parts[2])
      items.push_back(parts[1]);
    const std::string end = print_line(term_, node);
    const bool is_list = end == "'()" || end == "empty" || end.find(kLeftOut) != std::string::npos;
    return is_list && (items.size() > 1 || term_[node].parent != 0) ? items : std::vector<NodeId>{};
  }

  std::string call(const std::string& name, std::span<const NodeId> arguments) const {
    std::vector<std::string> said;
    const std::string_view pattern = spoken_call(name);
    for (const NodeId argument : arguments) {
      said.push_back(pattern.starts_with('{') && is_infix(argument)
                         ? worded("the quantity {code}", {{"code", code(argument)}})
                         : code(argument));
    }
    for (std::size_t i = 0; exact_ != nullptr && pattern.starts_with('{') && i < said.size(); ++i) {
      if (needs_closing(arguments, i, pattern)) said[i] += ',';
    }
    const auto blanks = static_cast<std::size_t>(std::ranges::count(pattern, '{'));
    // An operator with more than two operands is folded from the left.
    for (; blanks == 2 && said.size() > 2; said.erase(said.begin() + 1))
      said[0] = fill(pattern, said);
    if (!pattern.empty() && blanks == said.size()) return fill(pattern, said);
    if (said.empty()) return name_of(name);
    std::string some;
    for (std::size_t i = 0; i + 1 < said.size(); ++i) some += (i > 0 ? ", " : "") + said[i];
    const std::string all =
        some.empty() ? said.back()
                     : worded("{some} and {last}", {{"some", some}, {"last", said.back()}});
    return worded("{name} of {arguments}", {{"name", name_of(name)}, {"arguments", all}});
  }

  /// Whether the operator after an operand could be heard as part of that operand, as in "f of n
  /// minus one". Between two calls, as in "f of x plus f of y", there is no such doubt.
  bool needs_closing(std::span<const NodeId> operands, std::size_t index,
                     std::string_view pattern) const {
    const auto is_call = [&](NodeId node) { return term_[node].kind == Kind::List; };
    if (!is_call(operands[index])) return false;
    if (index + 1 == operands.size()) return !pattern.ends_with('}');
    return is_infix(operands[index]) || !is_call(operands[index + 1]);
  }

  static std::string fill(std::string_view pattern, const std::vector<std::string>& said) {
    std::string text;
    split_at_blanks(
        pattern, [&](std::string_view words) { text += words; },
        [&](std::string_view blank) {
          if (const auto index = static_cast<std::size_t>(blank[0] - '1'); index < said.size())
            text += said[index];
        });
    return text;
  }

  bool is_infix(NodeId node) const {
    return term_[node].kind == Kind::List && term_[node].size > 2 &&
           spoken_call(term_[node + 1].text).starts_with("{1}");
  }

  /// Whether an item of the list has been cut short or left out. A call with a missing argument
  /// cannot be said.
  bool is_abridged(NodeId list) const {
    return std::ranges::any_of(term_.elements(list), [&](NodeId item) {
      return term_[item].text.find(kLeftOut) != std::string::npos;
    });
  }

  const Term& term_;
  const NameSpeaker* exact_;
  bool describes_;
};

std::string speak_term(std::string_view code, const NameSpeaker* exact, bool describes) {
  try {
    const std::vector<Term> terms = read_all(decode_source("caption", std::string(code)));
    if (terms.size() == 1) return Speaker(terms[0], exact, describes).code(0);
  } catch (const SourceError&) {
    if (code.starts_with('(') || code.starts_with('\''))
      return worded(describes ? "a longer expression" : "this expression", {});
  }
  return exact != nullptr ? (*exact)(std::string(code))
                          : speak_name(std::string(code), Marks::None);
}

}  // namespace

std::string speak_name(const std::string& name, Marks marks) {
  if (name.starts_with("#<image") || name.starts_with("#<painter")) return worded("this image", {});
  if (const std::string_view known = spoken_name(name); !known.empty()) return std::string(known);
  // The marks of #<procedure f>, or of a string that was cut short, are only punctuation.
  if (name.starts_with("#<") || name.starts_with('"')) marks = Marks::None;
  std::string text;
  for (auto at = name.begin(); at != name.end();) {
    const bool is_word = is_in_word(*at);
    const auto end = std::find_if(at, name.end(), [&](char c) { return is_in_word(c) != is_word; });
    add_words(text, is_word ? speak_word({at, end}, marks)
                            : speak_marks({at, end}, at != name.begin(), end == name.end(), marks));
    at = end;
  }
  return text.empty() ? name : text;
}

std::string speak_code(std::string_view code, bool describes) {
  return speak_term(code, nullptr, describes);
}

std::string speak_code_exactly(std::string_view code, const NameSpeaker& speak, bool describes) {
  return speak_term(code, &speak, describes);
}

}  // namespace grasp
