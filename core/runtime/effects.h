#pragma once

#include <string>
#include <vector>

#include "runtime/values.h"

// The values that state, input and output, and errors need.

namespace grasp {

struct Box final : Object {
  static constexpr Type kType = Type::Box;
  explicit Box(Value value) : Object(kType), content(value) {}
  void trace(Marker& marker) const override { marker.mark(content); }
  Value content;
};

/// A port on the console or on bytes in memory. No port reaches a file.
struct Port final : Object {
  static constexpr Type kType = Type::Port;
  enum class Mode : std::uint8_t { In, Out, Console };
  Port(Mode direction, bool is_binary, std::string content = {})
      : Object(kType), mode(direction), binary(is_binary), bytes(std::move(content)) {}
  std::size_t extra_bytes() const override { return bytes.capacity(); }
  Mode mode;
  bool binary;
  bool open = true;
  std::string bytes;  ///< UTF-8, unless the port is binary.
  std::size_t position = 0;
};

/// What `error` raises, and what a handler gets for a primitive's error.
struct Condition final : Object {
  static constexpr Type kType = Type::Condition;
  explicit Condition(std::vector<Value> message_and_irritants)
      : Object(kType), parts(std::move(message_and_irritants)) {}
  void trace(Marker& marker) const override {
    for (Value part : parts) marker.mark(part);
  }
  std::size_t extra_bytes() const override { return parts.capacity() * sizeof(void*); }
  /// The message and the irritants as one sentence.
  std::string text() const;
  /// The message as the dialect's own implementation words it.
  std::string original_text() const { return original.empty() ? text() : original; }
  std::vector<Value> parts;
  std::string original;  ///< Set for an error of the library. See SchemeError::original.
};

}  // namespace grasp
