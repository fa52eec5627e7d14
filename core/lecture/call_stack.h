#pragma once

#include <cstddef>
#include <cstdint>
#include <map>
#include <vector>

#include "eval/machine.h"

namespace grasp {

/// The calls that are under way. As in CallWatcher, one returns when a value arrives at its depth,
/// and one that is made at that very depth is a tail call.
class CallStack {
 public:
  static constexpr std::size_t kNoStep = 0;

  enum class Callee : std::uint8_t {
    Own,       ///< A procedure of the program's, as a call tree shows it.
    Callback,  ///< A `lambda` of the program's that the library calls.
    Library,   ///< A traversal, such as `map`.
  };

  struct Entry {
    std::uint64_t serial;
    std::size_t depth;
    std::size_t step;        ///< That entered it, or the last tail call in its place.
    std::size_t plain_from;  ///< The earliest of those steps after which nothing is kept.
    std::size_t nesting;     ///< Its level, counting only what a call tree shows,
    std::size_t waiting;     ///< and counting callbacks too.
    bool is_counted = false;
    bool is_waiting = false;
    bool is_library = false;  ///< The last tail call in its place is a traversal.
  };

  std::size_t level() const { return entries_.size(); }
  bool empty() const { return entries_.empty(); }
  Entry& top() { return entries_.back(); }
  std::size_t nesting() const { return entries_.empty() ? 0 : entries_.back().nesting; }
  std::size_t waiting() const { return entries_.empty() ? 0 : entries_.back().waiting; }

  Entry& enter(std::size_t depth, Callee callee);
  bool returns_at(std::size_t depth) const {
    return !entries_.empty() && entries_.back().depth >= depth;
  }
  void pop() { entries_.pop_back(); }

  /// Notes which calls are under way in a continuation that has just been made.
  void remember(const Continuation& context);
  /// Goes back to the calls within the first `depth` frames of a continuation. Returns how many of
  /// the calls that were under way still are.
  std::size_t jump(const Continuation& context, std::size_t depth);

 private:
  std::vector<Entry> entries_;
  std::uint64_t serial_ = 0;
  std::map<std::uint64_t, std::vector<Entry>> remembered_;  ///< By the continuation's id.
  std::size_t remembered_size_ = 0;
};

}  // namespace grasp
