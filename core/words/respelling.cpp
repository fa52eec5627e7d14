#include "words/respelling.h"

#include <unictype.h>
#include <uniname.h>
#include <uninorm.h>

#include <algorithm>
#include <array>
#include <map>
#include <vector>

#include "syntax/unicode.h"
#include "words/wording.h"

namespace grasp {
namespace {

bool is_ascii_digit(char letter) { return letter >= '0' && letter <= '9'; }
bool is_ascii_letter(char letter) { return (letter | 0x20) >= 'a' && (letter | 0x20) <= 'z'; }
bool is_letter_or_digit(char letter) { return is_ascii_letter(letter) || is_ascii_digit(letter); }

std::string lower_cased(std::string text) {
  for (char& letter : text) letter = is_ascii_letter(letter) ? char(letter | 0x20) : letter;
  return text;
}

/// `words` has a space on each side of each word.
bool is_among(std::string_view word, std::string_view words) {
  return !word.empty() && words.find(" " + std::string(word) + " ") != std::string_view::npos;
}

std::string unicode_name(char32_t character) {
  std::array<char, UNINAME_MAX> name{};
  return unicode_character_name(character, name.data()) != nullptr ? lower_cased(name.data()) : "";
}

/// The character in ASCII letters or words. Empty if English has nothing for it.
std::string in_ascii(char32_t character) {
  static const std::map<char32_t, std::string_view> known{
      {U'’', "'"},      {U'−', " minus "},  {U'×', " times "}, {U'·', " times "},  {U'÷', " / "},
      {U'≤', " <= "},   {U'≥', " >= "},     {U'→', " -> "},    {U'²', " squared"}, {U'³', " cubed"},
      {U'′', " prime"}, {U'°', " degrees"}, {U'μ', " mew "},   {U'Λ', " lambda "}, {U'ß', "ss"},
      {U'æ', "ae"},     {U'□', " hole "},   {U'ø', "o"},       {U'ł', "l"}};
  if (character < 0x80) return {character < ' ' || character == 0x7f ? ' ' : char(character)};
  if (const std::string_view own = spoken_name(to_utf8({&character, 1})); !own.empty())
    return " " + std::string(own) + " ";
  if (const auto found = known.find(character); found != known.end())
    return std::string(found->second);
  if (uc_is_general_category_withtable(character, UC_CATEGORY_MASK_P | UC_CATEGORY_MASK_Z))
    return " ";
  // Both stand for something unknown.
  if (character == U'\uFFFC' || character == U'\uFFFD') return "";
  if (uc_is_general_category_withtable(character, UC_CATEGORY_MASK_S))
    return " " + unicode_name(character) + " ";
  // An accent is dropped, and a subscript or a ligature becomes plain.
  std::array<ucs4_t, UC_DECOMPOSITION_MAX_LENGTH> parts{};
  int kind = 0;
  const int count = uc_decomposition(character, &kind, parts.data());
  std::string plain;
  for (int i = 0; i < count; ++i) plain += in_ascii(parts[i]);
  if (count > 0) return plain;
  const std::string name = unicode_name(character);
  if (!name.starts_with("greek ") || name.find(" letter ") == std::string::npos) return "";
  return (name.starts_with("greek capital") ? " capital" : "") + name.substr(name.rfind(' ')) + " ";
}

/// A word, a number or a sign.
struct Token {
  std::string text;
  bool follows_space = true;

  bool is_word() const { return !text.empty() && is_letter_or_digit(text[0]); }
  bool is_number() const { return !text.empty() && is_ascii_digit(text[0]); }
  /// Whether the token looks more like a part of a formula than of a sentence.
  bool is_operand() const { return is_number() || (is_word() && text.size() == 1); }
};

std::size_t token_length(std::string_view text) {
  for (const std::string_view sign : {"<=", ">=", "->", "--", "#<"}) {
    if (text.starts_with(sign)) return sign.size();
  }
  std::size_t end = 0;
  const auto joins = [&](std::string_view marks, bool (*is_part)(char)) {
    return end > 0 && end + 1 < text.size() && marks.find(text[end]) != std::string_view::npos &&
           is_part(text[end - 1]) && is_part(text[end + 1]);
  };
  while (end < text.size() && (is_letter_or_digit(text[end]) || joins("'", is_ascii_letter) ||
                               joins(".,", is_ascii_digit)))
    ++end;
  return std::max<std::size_t>(end, 1);
}

/// Splits the text into tokens, with an empty token at each end so that every real token has two
/// neighbours.
std::vector<Token> tokens_of(std::string_view text) {
  std::vector<Token> tokens(1);
  for (std::size_t at = 0; (at = text.find_first_not_of(' ', at)) != std::string_view::npos;) {
    const std::size_t length = token_length(text.substr(at));
    tokens.push_back({std::string(text.substr(at, length)), at == 0 || text[at - 1] == ' '});
    at += length;
  }
  tokens.emplace_back();
  return tokens;
}

std::string respell_word(const Token& before, const Token& word, const Token& after) {
  const std::string plain = lower_cased(word.text);
  const std::string previous = lower_cased(before.text);
  const bool cannot_be_article =
      (after.is_operand() && !after.is_number()) ||
      is_among(after.text, " + - * / ^ = < > <= >= -> is and or to by in of with from then has ");
  if (cannot_be_article && plain == "a") return respell_letter(plain);
  if (plain == "read" && !is_among(previous, " is are was were be been has have had already "))
    return "reed";
  if (plain == "wind" && is_among(previous, " dynamic - ")) return "wined";
  // Flite takes these for Street and Drive.
  if (is_among(word.text, " st dr ")) return {word.text[0], ' ', word.text[1]};
  if (previous == "$" && word.is_number()) return word.text + " dollars";
  return word.text;
}

/// Whether a `-` is a minus sign, and neither a hyphen that joins words nor a dash between them.
bool is_minus(const Token& before, const Token& sign, const Token& after) {
  if (before.text == "(") return true;
  if (sign.follows_space != after.follows_space) return sign.follows_space;
  if (!sign.follows_space)
    return !before.is_word() || !after.is_word() || (before.is_operand() && after.is_operand());
  const bool is_prose_after = !after.is_operand() || is_among(after.text, " a I ");
  return !before.is_word() || !after.is_word() || before.is_operand() || !is_prose_after;
}

bool is_factorial(const Token& before, const Token& sign, const Token& after) {
  if (before.text == "(" || (sign.follows_space && after.follows_space && before.is_word()))
    return after.is_word();
  return !sign.follows_space && (before.is_operand() || before.text == ")") &&
         is_among(after.text, " = * / , is ");
}

/// The words to say for a sign. Empty for punctuation, which the voice takes as it is.
std::string words_for_sign(const Token& before, const Token& sign, const Token& after) {
  const bool is_operator = (sign.follows_space && after.follows_space) || before.text == "(" ||
                           (before.is_operand() && after.is_operand());
  if (sign.text == "-") return is_minus(before, sign, after) ? "minus" : "";
  if (sign.text == "!") return is_factorial(before, sign, after) ? "factorial" : "";
  if (sign.text == "*" && is_operator) return "times";
  if (sign.text == "^" && is_operator) return "to the power";
  if (sign.text == "/" && is_operator)
    return sign.follows_space || !before.is_number() ? "divided by" : "over";
  if (sign.text == "." && sign.follows_space && before.is_word() && !after.text.empty())
    return !after.is_word() && after.text != "(" ? "" : after.follows_space ? "dot" : "point";
  if (sign.text == "--" || (sign.text == "$" && after.is_number())) return " ";
  return sign.text.find_first_of("\"'`.,:;?()[]{}") == 0 ? "" : spell_marks(sign.text);
}

std::string respell_tokens(const std::vector<Token>& tokens) {
  std::string text;
  // Inside text such as #<procedure f>, where < and > are not comparisons.
  bool is_in_description = false;
  for (std::size_t i = 1; i + 1 < tokens.size(); ++i) {
    const Token& token = tokens[i];
    if (token.follows_space) text += ' ';
    if (token.text == (is_in_description ? ">" : "#<")) {
      is_in_description = !is_in_description;
    } else if (token.is_word()) {
      text += respell_word(tokens[i - 1], token, tokens[i + 1]);
    } else {
      const std::string words = words_for_sign(tokens[i - 1], token, tokens[i + 1]);
      text += words.empty() ? token.text : " " + words + (tokens[i + 1].is_word() ? " " : "");
    }
  }
  const auto are_spaces = [](char left, char right) { return left == ' ' && right == ' '; };
  text.erase(std::unique(text.begin(), text.end(), are_spaces), text.end());
  return text.substr(text.starts_with(' ') ? 1 : 0);
}

}  // namespace

Respelling respell(std::string_view line) {
  Respelling respelling;
  std::string ascii;
  for (const char32_t character : to_utf32(line)) {
    std::string plain = in_ascii(character);
    // A course's own word for the character may not be ASCII either.
    std::erase_if(plain, [](unsigned char byte) { return byte >= 0x80; });
    const bool is_accent =
        uc_is_general_category_withtable(character, UC_CATEGORY_MASK_M | UC_CATEGORY_MASK_Cf);
    if (plain.empty() && !is_accent) respelling.unspoken.insert(character);
    ascii += plain.empty() && !is_accent ? " " : plain;
  }
  respelling.text = respell_tokens(tokens_of(ascii));
  return respelling;
}

std::string respell_letter(const std::string& word) {
  return word == "a" || word == "A" ? "ay" : word;
}

std::string spell_marks(std::string_view marks) {
  static const std::map<char, std::string_view> names{
      {' ', "space"},        {'!', "bang"},          {'"', "double quote"}, {'#', "hash"},
      {'$', "dollar"},       {'%', "percent"},       {'&', "and"},          {'\'', "prime"},
      {'(', "open paren"},   {')', "close paren"},   {'*', "star"},         {'+', "plus"},
      {',', "comma"},        {'-', "minus"},         {'.', "dot"},          {'/', "slash"},
      {':', "colon"},        {';', "semicolon"},     {'<', "less than"},    {'=', "equals"},
      {'>', "greater than"}, {'?', "question mark"}, {'@', "at"},           {'[', "open bracket"},
      {'\\', "backslash"},   {']', "close bracket"}, {'^', "caret"},        {'_', "underscore"},
      {'`', "back quote"},   {'{', "open brace"},    {'|', "bar"},          {'}', "close brace"},
      {'~', "tilda"}};
  if (marks == "<=" || marks == ">=" || marks == "->")
    return marks == "->" ? "to" : marks == "<=" ? "at most" : "at least";
  std::string text;
  for (const char mark : marks) {
    if (const auto found = names.find(mark); found != names.end())
      text += (text.empty() ? "" : " ") + std::string(found->second);
  }
  return text;
}

}  // namespace grasp
