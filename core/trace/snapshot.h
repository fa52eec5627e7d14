#pragma once

#include <algorithm>
#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "syntax/term.h"
#include "trace/anchor.h"
#include "words/wording.h"

namespace grasp {

// What a program holds besides its expression, as plain values. Ids last from step to step.

/// What a variable or a field holds.
struct Content {
  std::string text;  ///< On one line.
  Kind kind = Kind::Symbol;
  Role role = Role::Plain;
  std::uint64_t target = 0;  ///< The object that it points at, if any.
  /// Distinguishes an atom from equal atoms, so that a diagram can show the atom moving.
  std::uint64_t token = 0;
  DrawingPtr drawing;  ///< What a picture shows in place of the text.
};

/// Two pointers are the same if they have the same target, even if the target has been mutated.
inline bool is_same(const Content& a, const Content& b) {
  return a.target == b.target && (a.target != 0 || a.text == b.text);
}

/// A part of an object, or a binding of a frame.
struct Field {
  int key = 0;
  std::string name;
  Content content;
};

struct HeapObject {
  enum class Form : std::uint8_t { Pair, Vector, Record, Procedure };
  std::uint64_t id = 0;
  Form form = Form::Pair;
  std::string label;  ///< A record's type, or a procedure's parameters.
  std::vector<Field> fields;
  std::size_t fields_left_out = 0;
  std::string body;  ///< A procedure's body.
  int frame = 0;     ///< The frame that a procedure was made in.
};

/// Null if there is no such object.
inline const HeapObject* find_object(const std::vector<HeapObject>& objects, std::uint64_t id) {
  const auto found = std::ranges::find(objects, id, &HeapObject::id);
  return found == objects.end() ? nullptr : &*found;
}

/// Variables that are assigned to or whose data is mutated, and choices that `amb` has left open.
struct Store {
  struct Entry {
    std::uint64_t id;
    std::string name;
    Content content;
    bool is_choice = false;
    bool holds_data = false;  ///< The value is data that a diagram of the heap draws.
  };
  std::vector<Entry> entries;     ///< The oldest first.
  std::vector<HeapObject> pairs;  ///< The pairs connected with a mutated pair, roots first.

  bool empty() const { return entries.empty() && pairs.empty(); }
};

constexpr int kGlobalFrame = 0;

/// A frame of the environment model.
struct FrameRecord {
  enum class Life : std::uint8_t {
    Waiting,  ///< Some code is still to be evaluated in the frame.
    Held,     ///< Only a value, such as a closure, reaches the frame.
    Dying,    ///< The frame became unreachable in the last step.
    Kept,     ///< The frame is dead, and is shown all the same.
  };
  int number = kGlobalFrame;  ///< In order of creation.
  int parent = kGlobalFrame;
  std::string procedure;  ///< The name, if any, of the procedure whose call made the frame.
  std::vector<Field> bindings;
  Life life = Life::Waiting;

  Anchor anchor_of(const Field& binding) const {
    return {Anchor::Site::Frames, static_cast<std::uint64_t>(number), binding.key};
  }
  bool is_alive() const { return life == Life::Waiting || life == Life::Held; }
};

inline std::string frame_name(int number) {
  return number == kGlobalFrame ? "global" : "E" + std::to_string(number);
}

/// A frame's name as a picture shows it, in the course's wording.
inline std::string frame_label(int number) {
  return number == kGlobalFrame ? worded("global", {}) : frame_name(number);
}

/// The frames and the data that an expression reaches.
struct Snapshot {
  std::vector<FrameRecord> frames;  ///< The nearest to the redex first, but each after its parent.
  std::vector<HeapObject> objects;  ///< The nearest first.
  std::size_t frames_left_out = 0;
  std::size_t objects_left_out = 0;
  std::vector<std::uint64_t> operands;  ///< The objects that the expression itself holds.
  bool is_final = false;                ///< The expression is its value.
  int current = kGlobalFrame;
  std::vector<Anchor> read;      ///< The bindings that gave the redex its operands without a step.
  std::optional<Anchor> sought;  ///< The binding that the redex is to read or to assign to.

  const FrameRecord* frame(int number) const {
    const auto found = std::ranges::find(frames, number, &FrameRecord::number);
    return found == frames.end() ? nullptr : &*found;
  }
  /// Whether the redex sees the frame's variables.
  bool is_in_scope(const FrameRecord& record) const {
    int number = current;
    while (number != record.number && number != kGlobalFrame) number = frame(number)->parent;
    return number == record.number;
  }
};

}  // namespace grasp
