#pragma once

#include <functional>
#include <set>
#include <span>
#include <unordered_set>
#include <vector>

#include "eval/machine.h"

namespace grasp {

/// The top-level names that a run may use. Names are added and never removed.
class NamesInUse {
 public:
  explicit NamesInUse(Environment& top_level) : top_level_(top_level) {}
  /// Adds the top-level names in some code, unless that code has been seen before.
  void add(const Code& code, Environment* env);
  /// The cells of the names that have a value, in the order of their definitions.
  std::vector<const Cell*> cells() const;
  /// Like `cells`, plus the cell of every other top-level name that is bound to one of `objects`.
  std::vector<const Cell*> cells_with_names_of(std::span<const Value> objects) const;

 private:
  Environment& top_level_;
  std::set<const Name*> names_;
  std::unordered_set<std::uint64_t> seen_;
};

/// The frames and objects that can be reached from some roots, found nearest first.
class ReachableSet {
 public:
  explicit ReachableSet(NamesInUse& names) : names_(names) {}

  // Each of these three adds everything that can be reached from its root.
  void add_frames(Environment* env);
  void add_value(Value value);
  void add_globals();

  /// Every frame comes after its parent.
  const std::vector<Environment*>& frames() const { return frames_; }
  /// Pairs, vectors, records, boxes and the program's closures.
  const std::vector<Value>& objects() const { return objects_; }
  /// False if the walk stopped at its limit, so that more may be reachable.
  bool is_whole() const { return seen_.size() < kMostVisited; }

 private:
  static constexpr std::size_t kMostVisited = 20'000;

  void note(Value value);
  void note_frames(Environment* env);
  void note_context(const Stack& stack);
  void open(Value value);
  void drain();

  NamesInUse& names_;
  std::unordered_set<const Object*> seen_;
  std::vector<Value> queue_;
  std::size_t next_ = 0;
  std::vector<Environment*> frames_;
  std::vector<Value> objects_;
};

/// The object that a diagram draws for a value, or null if the value is shown as text.
Value drawn_object(Value value);

/// Visits the values and scopes that rules have embedded in a frame's code.
void for_each_embedded(const Code& code, const std::function<void(Value)>& visit);

}  // namespace grasp
