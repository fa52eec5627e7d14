#pragma once

#include <algorithm>
#include <span>
#include <string>

#include "eval/code.h"
#include "runtime/dialect.h"
#include "runtime/records.h"
#include "runtime/values.h"
#include "trace/snapshot.h"

namespace grasp {

class Interpreter;

/// A value in a few characters, much as `write` prints it. A procedure is its name, or λ. In
/// HtDP, numbers, booleans and lists are spelled as its later levels do.
Content brief_content(Value value, const Dialect& dialect);
/// The same as a run shows it: in its dialect, and with its drawing.
Content drawn_content(Value value, Interpreter& interpreter);
Interpreter& interpreter_of(const Environment* env);

/// Adds code on one line, as far as there could be room for it. With `env`, the variables that
/// normal order has substituted are spelled out.
void spell_code(const Code& code, Environment* env, const Dialect& dialect, std::string& text);

template <typename T>
std::span<const T> first_of(const std::vector<T>& items, std::size_t most) {
  return std::span(items).first(std::min(items.size(), most));
}

std::string type_label(const RecordType& type);

/// Prints values as `write` does, until they have added up to so much that only their starts are.
class ValueWriter {
 public:
  struct Written {
    std::string text;
    bool is_whole;
  };
  Written write(const Object* value);

 private:
  std::size_t budget_ = std::size_t{4} << 20U;
};

}  // namespace grasp
