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

/// A value in a few characters, much as `write` prints it. A procedure is shown as its name, or λ.
/// In HtDP's languages, numbers, booleans and lists are spelled as in the later levels.
Content brief_content(Value value, const Dialect& dialect);
/// Like `brief_content`, in the interpreter's dialect and with the value's drawing, if it has one.
Content drawn_content(Value value, Interpreter& interpreter);
Interpreter& interpreter_of(const Environment* env);

/// Appends code to `text` on one line, stopping once the text is too long to be shown. If `env` is
/// given, operands that normal order has substituted for variables are spelled out.
void spell_code(const Code& code, Environment* env, const Dialect& dialect, std::string& text);

template <typename T>
std::span<const T> first_of(const std::vector<T>& items, std::size_t most) {
  return std::span(items).first(std::min(items.size(), most));
}

std::string type_label(const RecordType& type);

/// Prints values as `write` does. Once the total passes a budget, prints only the start of each
/// value.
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
