#pragma once

#include <array>
#include <cstdint>
#include <map>
#include <string>
#include <string_view>

// What a file defines once and then refers to by number, while it is being written out.

namespace grasp {

/// How many figures a writer remembers by their addresses. Remembering a figure keeps it in memory.
constexpr std::size_t kMostFiguresKept = 64;

/// Numbers texts in the order in which they are first seen. To bound memory, only a limited number
/// of digests is kept. A text that has been forgotten is new again, and gets another number.
class Numbering {
 public:
  struct Entry {
    std::size_t number;
    bool is_new;
  };
  Entry enter(std::string_view text);

 private:
  std::map<std::array<std::uint8_t, 16>, std::size_t> numbers_;
  std::size_t count_ = 0;
};

/// A list of distinct JSON values, handed out in parts.
class JsonTable {
 public:
  /// Adds a value if it is new, and returns its index in the whole list.
  std::size_t enter(const std::string& value);
  /// An array of the values that are new since the last call.
  std::string take_new_entries();
  std::size_t new_entries_size() const { return new_entries_.size(); }

 private:
  Numbering numbering_;
  std::string new_entries_;
};

/// The distinct elements of an SVG, handed out in parts. SVGs that are inlined in one page share
/// their ids, so an id is a digest of its element and of `document`, which describes the whole.
class SvgTable {
 public:
  explicit SvgTable(std::string_view document);

  /// Adds an element if it is new, and returns its id. `rest` is all that follows the tag's name.
  std::string enter(std::string_view tag, std::string_view rest);
  /// The `defs` of what is new since the last call, or nothing.
  std::string take_new_entries();

 private:
  std::string document_;  ///< A digest of the document's description.
  Numbering numbering_;
  std::string new_entries_;
};

}  // namespace grasp
