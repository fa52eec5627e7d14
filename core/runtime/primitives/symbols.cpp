#include "runtime/primitives/arguments.h"
#include "runtime/primitives/families.h"
#include "runtime/primitives/results.h"
#include "syntax/unicode.h"

namespace grasp {
namespace {

// UTF-8 sorts as its code points do.
std::string_view name_at(const Call& call, std::size_t index) {
  return object_at<Symbol>(call, index, "a symbol").value->text;
}

// Names are never collected and are not on the heap, so their memory is checked against the limit
// here.
Value new_symbol(const Call& call, std::string_view text) {
  const std::size_t most = call.runtime.limits.max_memory;
  if (interned_bytes() + text.size() > most) throw LimitError::memory(most);
  return symbol(text);
}

Value symbol_to_string(Call& call) { return new_string(call, to_utf32(name_at(call, 0))); }
Value string_to_symbol(Call& call) { return new_symbol(call, to_utf8(string_at(call, 0))); }
Value append_symbols(Call& call) { return new_symbol(call, appended<std::string>(call, name_at)); }

constexpr PrimitiveSpec kSymbolsFamily[] = {
    {"symbol?", {1, 1}, has_type<Type::Symbol>},
    {"symbol=?", {1}, in_order<name_at, std::is_eq>},
    {"symbol<?", {1}, in_order<name_at, std::is_lt>},
    {"symbol->string", {1, 1}, symbol_to_string},
    {"string->symbol", {1, 1}, string_to_symbol},
    {"symbol-append", {0}, append_symbols},
};

}  // namespace

std::span<const PrimitiveSpec> symbols_primitives() { return kSymbolsFamily; }

}  // namespace grasp
