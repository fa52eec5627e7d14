#include "runtime/primitives/arguments.h"
#include "runtime/primitives/families.h"
#include "runtime/primitives/format.h"
#include "runtime/primitives/port_arguments.h"
#include "runtime/text/racket_text.h"
#include "runtime/text/write.h"
#include "syntax/unicode.h"

namespace grasp {
namespace {

/// The console keeps about this many bytes of what was written since it was last read.
constexpr std::size_t kConsoleBytes = std::size_t{1} << 20U;

Value put(const Call& call, std::size_t index, std::string_view text) {
  Port& port = port_at(call, index, false);
  heap().charge(text.size() / 32);
  if (port.mode == Port::Mode::Console) {
    std::string& console = call.runtime.console += text;
    if (console.size() <= 2 * kConsoleBytes) return unspecified();
    std::size_t cut = console.size() - kConsoleBytes;
    while ((console[cut] & 0xc0) == 0x80) ++cut;
    console.replace(0, cut, "…");
    return unspecified();
  }
  const std::size_t limit = call.runtime.limits.max_length;
  if (port.bytes.size() + text.size() > limit) throw LimitError::length(limit);
  const std::size_t before = port.extra_bytes();
  port.bytes += text;
  heap().grew(port.extra_bytes() - before);
  return unspecified();
}

template <Printing How, bool EndsLine = false>
Value print(Call& call) {
  const RuntimeState& runtime = call.runtime;
  return put(
      call, 1,
      printed(call[0], How, runtime.dialect, runtime.limits.max_length) + (EndsLine ? "\n" : ""));
}

Value write_shared(Call& call) {
  return put(call, 1, write_shared_value(call[0], call.runtime.limits.max_length));
}

Value write_string(Call& call) {
  const auto part = slice_at(call, 2, object_at<String>(call, 0, "a string").text);
  return put(call, 1, to_utf8({part.data(), part.size()}));
}

Value write_char(Call& call) {
  return put(call, 1, to_utf8(std::u32string(1, character_at(call, 0))));
}

Value put_bytes(const Call& call, const std::string& bytes) {
  if (!port_at(call, 1, false).binary)
    throw SchemeError(std::string(call.name) + " expects a binary port");
  return put(call, 1, bytes);
}

Value write_byte(Call& call) {
  return put_bytes(call, std::string(1, static_cast<char>(bounded_at(call, 0, "a byte", 0, 255))));
}

Value write_bytes(Call& call) {
  const auto part = slice_at(call, 2, object_at<Bytevector>(call, 0, "a bytevector").items);
  return put_bytes(call, {part.begin(), part.end()});
}

Value print_formatted(Call& call) {
  string_at(call, 0);
  return put(call, call.size(), to_utf8(as<String>(format_text(call))->text));
}

/// Guile's `format` prints if its first argument is #t or a port.
Value format(Call& call) {
  const bool prints =
      call[0]->type == Type::Port || (call[0]->type == Type::Boolean && is_true(call[0]));
  if (!prints || call.size() < 2) return format_text(call);
  Call rest{call.name, call.args.subspan(1), call.runtime};
  string_at(rest, 0);
  return put(call, call[0]->type == Type::Port ? 0 : call.size(),
             to_utf8(as<String>(format_text(rest))->text));
}

constexpr PrimitiveSpec kOutputFamily[] = {
    {"display", {1, 2}, print<Printing::Display>},
    {"displayln", {1, 2}, print<Printing::Display, true>},
    {"write", {1, 2}, print<Printing::Write>},
    {"write-simple", {1, 2}, print<Printing::Write>},
    {"write-shared", {1, 2}, write_shared},
    {"write-line", {1, 2}, print<Printing::Write, true>},
    {"pp", {1, 2}, print<Printing::Write, true>},
    {"print", {1, 2}, print<Printing::Print>},
    {"newline", {0, 1}, [](Call& call) { return put(call, 0, "\n"); }},
    {"write-string", {1, 4}, write_string},
    {"write-char", {1, 2}, write_char},
    {"write-u8", {1, 2}, write_byte},
    {"write-bytevector", {1, 4}, write_bytes},
    {"format", {1}, format},
    {"printf", {1}, print_formatted},
    {"flush-output-port", {0, 1}, [](Call& call) { return put(call, 0, ""); }},
    {"flush-output", {0, 1}, [](Call& call) { return put(call, 0, ""); }},
};

}  // namespace

std::span<const PrimitiveSpec> output_primitives() { return kOutputFamily; }

}  // namespace grasp
