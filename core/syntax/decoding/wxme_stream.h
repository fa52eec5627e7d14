#pragma once

#include <deque>
#include <map>
#include <stdexcept>
#include <string>
#include <string_view>

namespace grasp {

/// A WXME file is damaged. The text says what was expected.
class WxmeError : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

/// The items of a WXME file from version 8 on: numbers, and byte strings after their lengths.
/// Each function throws WxmeError if the next item is of another kind.
class WxmeStream {
 public:
  explicit WxmeStream(std::string_view text) : rest_(text) {}

  double number();
  /// A whole number that is not negative.
  std::size_t count();
  /// A byte string, valid for as long as the stream. The file spells a long string once, and later
  /// refers to it by number.
  std::string_view bytes();
  /// Like `bytes`, without the zero byte at the end.
  std::string_view name();
  /// A byte string counts as two items, with its length.
  void skip(std::size_t items);
  std::size_t items_read() const { return items_; }

 private:
  char peek();
  double take_number();
  std::string take_literal();
  std::string_view take_string();

  std::string_view rest_;
  std::size_t items_ = 0;
  std::map<std::size_t, std::string_view> numbered_;
  std::deque<std::string> strings_;
};

}  // namespace grasp
