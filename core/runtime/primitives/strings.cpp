#include <algorithm>
#include <limits>

#include "runtime/primitives/arguments.h"
#include "runtime/primitives/families.h"
#include "runtime/primitives/results.h"
#include "runtime/text/letters.h"
#include "runtime/text/text_search.h"

namespace grasp {
namespace {

using Text = std::u32string_view;

// The first argument, cut by the optional start and end at `index`.
Text part_at(const Call& call, std::size_t index) {
  const auto part = slice_at(call, index, object_at<String>(call, 0, "a string").text);
  return {part.data(), part.size()};
}

std::u32string caseless_string_at(const Call& call, std::size_t index) {
  std::u32string text(string_at(call, index));
  for (char32_t& c : text) c = foldcase(c);
  return text;
}

template <bool (*Test)(char32_t)>
Value all_are(Call& call) {
  return boolean(std::ranges::all_of(string_at(call, 0), Test));
}

// Constructors.

Value make_string(Call& call) {
  const std::size_t count = count_at(call, 0);
  const char32_t fill = call.size() > 1 ? character_at(call, 1) : 0;
  check_room(call, count, sizeof(char32_t));
  return make<String>(std::u32string(count, fill));
}

Value from_characters(Call& call) {
  std::u32string text;
  for (std::size_t i = 0; i < call.size(); ++i) text += character_at(call, i);
  return new_string(call, text);
}

Value from_list(Call& call) { return string_of(call, list_at(call, 0), "a list of characters"); }
Value to_list(Call& call) { return list_of(new_characters(call, part_at(call, 1))); }
Value copy_string(Call& call) { return new_string(call, part_at(call, 1)); }
Value append_strings(Call& call) { return make<String>(appended<std::u32string>(call, string_at)); }

Value join_with(const Call& call, Text separator) {
  const std::vector<Value> parts = list_at(call, 0);
  std::size_t size = 0;
  for (std::size_t i = 0; i < parts.size(); ++i) {
    if (parts[i]->type != Type::String) call.reject(0, "a list of strings");
    size += as<String>(parts[i])->text.size() + (i > 0 ? separator.size() : 0);
    check_room(call, size, sizeof(char32_t));
  }
  std::u32string whole;
  whole.reserve(size);
  for (std::size_t i = 0; i < parts.size(); ++i) {
    if (i > 0) whole += separator;
    whole += as<String>(parts[i])->text;
  }
  return make<String>(std::move(whole));
}

Value join_strings(Call& call) {
  return join_with(call, call.size() > 1 ? string_at(call, 1) : U" ");
}

Value replicate(Call& call) {
  const std::size_t count = count_at(call, 0);
  const Text unit = string_at(call, 1);
  std::size_t size = 0;
  if (__builtin_mul_overflow(count, unit.size(), &size)) {
    size = std::numeric_limits<std::size_t>::max();
  }
  check_room(call, size, sizeof(char32_t));
  std::u32string whole;
  whole.reserve(size);
  while (whole.size() < size) whole += unit;
  return make<String>(std::move(whole));
}

// Parts.

char32_t selected(const Call& call) {
  const Text text = string_at(call, 0);
  return text[place_in(call, text.size(), "a string")];
}

Value one_letter(char32_t c) { return make<String>(std::u32string(1, c)); }
Value string_ref(Call& call) { return make<Character>(selected(call)); }

Value head(Call& call) {
  const Text text = string_at(call, 0);
  return new_string(call, text.substr(0, bounded_at(call, 1, "an end", 0, text.size())));
}

constexpr std::size_t kPieceBytes = kElementBytes + Heap::cost<String>() + 3 * sizeof(char32_t);

Value explode(Call& call) {
  const Text text = string_at(call, 0);
  check_room(call, text.size(), kPieceBytes);
  std::vector<Value> letters(text.size());
  std::ranges::transform(text, letters.begin(), one_letter);
  return list_of(letters);
}

Value split(Call& call) {
  Text rest = string_at(call, 0);
  const char32_t separator = character_at(call, 1);
  const auto count = static_cast<std::size_t>(std::ranges::count(rest, separator)) + 1;
  check_room(call, count, kPieceBytes);
  std::vector<Value> pieces(count);
  for (Value& piece : pieces) {
    const Text text = rest.substr(0, rest.find(separator));
    piece = new_string(call, text);
    rest.remove_prefix(std::min(text.size() + 1, rest.size()));
  }
  return list_of(pieces);
}

// Changed copies.

template <std::u32string (*Change)(Text)>
Value recased_string(Call& call) {
  return new_string(call, Change(string_at(call, 0)));
}

Value reverse(Call& call) {
  const Text text = string_at(call, 0);
  return new_string(call, std::u32string(text.rbegin(), text.rend()));
}

/// The end of a string that is padded or trimmed.
enum class Side : std::uint8_t { Left, Right, Both };

// A string that is too long loses characters on the side that would be padded.
template <Side At>
Value pad(Call& call) {
  const Text text = string_at(call, 0);
  const std::size_t width = count_at(call, 1);
  const char32_t fill = call.size() > 2 ? character_at(call, 2) : U' ';
  check_room(call, width, sizeof(char32_t));
  const std::size_t kept = std::min(width, text.size());
  std::u32string padded(width, fill);
  text.copy(padded.data() + (At == Side::Left ? width - kept : 0), kept,
            At == Side::Left ? text.size() - kept : 0);
  return make<String>(std::move(padded));
}

template <Side At>
Value trim(Call& call) {
  Text text = string_at(call, 0);
  while (At != Side::Right && !text.empty() && is_blank(text.front())) text.remove_prefix(1);
  while (At != Side::Left && !text.empty() && is_blank(text.back())) text.remove_suffix(1);
  return new_string(call, text);
}

// Searches.

// The first position of `pattern` in `part`, counted from the start of `whole`, or #f.
Value first_place(Text pattern, Text part, Text whole) {
  const std::vector<std::size_t> found = occurrences(pattern, part, 1);
  if (found.empty()) return boolean(false);
  return from_size(static_cast<std::size_t>(part.data() - whole.data()) + found[0]);
}

Value index_of(Call& call) {
  const Text whole = string_at(call, 0);
  const char32_t wanted = character_at(call, 1);
  return first_place({&wanted, 1}, part_at(call, 2), whole);
}

Value contains(Call& call) {
  const Text whole = string_at(call, 0);
  const Text pattern = string_at(call, 1);
  return first_place(pattern, part_at(call, 2), whole);
}

Value search_forward(Call& call) {
  const Text pattern = string_at(call, 0);
  const Text whole = string_at(call, 1);
  const auto part = slice_at(call, 2, whole);
  return first_place(pattern, {part.data(), part.size()}, whole);
}

Value search_all(Call& call) {
  const Text pattern = string_at(call, 0);
  const Text whole = string_at(call, 1);
  const std::vector<std::size_t> found = occurrences(pattern, whole, whole.size() + 1);
  check_room(call, found.size(), kElementBytes + Heap::cost<Fixnum>());
  std::vector<Value> places(found.size());
  std::ranges::transform(found, places.begin(), from_size);
  return list_of(places);
}

// Takes the part before the whole string, as HtDP does. Racket's order is the reverse.
Value is_within(Call& call) { return boolean(is_true(search_forward(call))); }

Value is_prefix(Call& call) {
  const Text prefix = string_at(call, 0);
  return boolean(string_at(call, 1).starts_with(prefix));
}

Value is_suffix(Call& call) {
  const Text suffix = string_at(call, 0);
  return boolean(string_at(call, 1).ends_with(suffix));
}

constexpr PrimitiveSpec kStringsFamily[] = {
    {"string?", {1, 1}, has_type<Type::String>},
    {"string-null?", {1, 1}, [](Call& call) { return boolean(string_at(call, 0).empty()); }},
    {"string-alphabetic?", {1, 1}, all_are<is_letter>},
    {"string-numeric?", {1, 1}, all_are<is_digit>},
    {"string-whitespace?", {1, 1}, all_are<is_blank>},
    {"string-upper-case?", {1, 1}, all_are<is_upper_case>},
    {"string-lower-case?", {1, 1}, all_are<is_lower_case>},
    {"string-length", {1, 1}, [](Call& call) { return from_size(string_at(call, 0).size()); }},

    {"make-string", {1, 2}, make_string},
    {"string", {0}, from_characters},
    {"list->string", {1, 1}, from_list},
    {"string->list", {1, 3}, to_list},
    {"string-append", {0}, append_strings},
    {"string-join", {1, 2}, join_strings},
    {"implode", {1, 1}, [](Call& call) { return join_with(call, {}); }},
    {"string-concatenate", {1, 1}, [](Call& call) { return join_with(call, {}); }},
    {"replicate", {2, 2}, replicate},

    {"string-ref", {2, 2}, string_ref},
    {"string-ith", {2, 2}, [](Call& call) { return one_letter(selected(call)); }},
    {"string-copy", {1, 3}, copy_string},
    {"substring", {2, 3}, copy_string},
    {"string-head", {2, 2}, head},
    {"string-tail", {2, 2}, copy_string},
    {"string-take", {2, 2}, head},
    {"string-drop", {2, 2}, copy_string},
    {"explode", {1, 1}, explode},
    {"string-split", {2, 2}, split},

    {"string=?", {1}, in_order<string_at, std::is_eq>},
    {"string<?", {1}, in_order<string_at, std::is_lt>},
    {"string>?", {1}, in_order<string_at, std::is_gt>},
    {"string<=?", {1}, in_order<string_at, std::is_lteq>},
    {"string>=?", {1}, in_order<string_at, std::is_gteq>},
    {"string-ci=?", {1}, in_order<caseless_string_at, std::is_eq>},
    {"string-ci<?", {1}, in_order<caseless_string_at, std::is_lt>},
    {"string-ci>?", {1}, in_order<caseless_string_at, std::is_gt>},
    {"string-ci<=?", {1}, in_order<caseless_string_at, std::is_lteq>},
    {"string-ci>=?", {1}, in_order<caseless_string_at, std::is_gteq>},

    {"string-upcase", {1, 1}, recased_string<upcase_text>},
    {"string-downcase", {1, 1}, recased_string<downcase_text>},
    {"string-foldcase", {1, 1}, recased_string<foldcase_text>},
    {"string-reverse", {1, 1}, reverse},
    {"string-pad", {2, 3}, pad<Side::Left>},
    {"string-pad-left", {2, 3}, pad<Side::Left>},
    {"string-pad-right", {2, 3}, pad<Side::Right>},
    {"string-trim", {1, 1}, trim<Side::Left>},
    {"string-trim-right", {1, 1}, trim<Side::Right>},
    {"string-trim-both", {1, 1}, trim<Side::Both>},

    {"string-index", {2, 4}, index_of},
    {"string-contains", {2, 4}, contains},
    {"string-search-forward", {2, 3}, search_forward},
    {"string-search-all", {2, 2}, search_all},
    {"string-contains?", {2, 2}, is_within},
    {"string-prefix?", {2, 2}, is_prefix},
    {"string-suffix?", {2, 2}, is_suffix},
};

}  // namespace

std::span<const PrimitiveSpec> strings_primitives() { return kStringsFamily; }

}  // namespace grasp
