#include "runtime/primitives/arguments.h"
#include "runtime/primitives/families.h"
#include "runtime/primitives/port_arguments.h"
#include "syntax/unicode.h"

namespace grasp {
namespace {

Value end_of_file() { return make<Unit<Type::Eof>>(); }

Port& input_at(const Call& call, std::size_t index, bool binary) {
  Port& port = port_at(call, index, true);
  if (port.binary == binary) return port;
  throw SchemeError(std::string(call.name) +
                    (binary ? " expects a binary port" : " expects a textual port"));
}

bool is_at_end(const Port& port) { return port.position == port.bytes.size(); }

/// The next `count` characters, or bytes if the port is binary, or fewer at the end. Nothing is
/// consumed.
std::string_view peek_text(const Port& port, std::size_t count) {
  std::size_t end = port.position;
  for (; count > 0 && end < port.bytes.size(); --count) {
    ++end;
    while (!port.binary && end < port.bytes.size() && (port.bytes[end] & 0xc0) == 0x80) ++end;
  }
  return std::string_view(port.bytes).substr(port.position, end - port.position);
}

template <bool Binary, bool Advances>
Value read_one(Call& call) {
  Port& port = input_at(call, 0, Binary);
  if (is_at_end(port)) return end_of_file();
  const std::string_view next = peek_text(port, 1);
  port.position += Advances ? next.size() : 0;
  return Binary ? fixnum(static_cast<unsigned char>(next[0])) : make<Character>(to_utf32(next)[0]);
}

template <bool Binary>
Value read_many(Call& call) {
  Port& port = input_at(call, 1, Binary);
  if (is_at_end(port) && count_at(call, 0) > 0) return end_of_file();
  const std::string_view part = peek_text(port, count_at(call, 0));
  port.position += part.size();
  return Binary ? make<Bytevector>(std::vector<std::uint8_t>(part.begin(), part.end()))
                : string_from_utf8(part);
}

Value read_line(Call& call) {
  Port& port = input_at(call, 0, false);
  if (is_at_end(port)) return end_of_file();
  const std::size_t end = std::min(port.bytes.find('\n', port.position), port.bytes.size());
  Value line =
      string_from_utf8(std::string_view(port.bytes).substr(port.position, end - port.position));
  port.position = std::min(end + 1, port.bytes.size());
  return line;
}

Value is_ready(Call& call) { return boolean(port_at(call, 0, true).open); }

constexpr PrimitiveSpec kInputFamily[] = {
    {"read-char", {0, 1}, read_one<false, true>},
    {"peek-char", {0, 1}, read_one<false, false>},
    {"read-u8", {0, 1}, read_one<true, true>},
    {"peek-u8", {0, 1}, read_one<true, false>},
    {"read-string", {1, 2}, read_many<false>},
    {"read-bytevector", {1, 2}, read_many<true>},
    {"read-line", {0, 1}, read_line},
    {"char-ready?", {0, 1}, is_ready},
    {"u8-ready?", {0, 1}, is_ready},
};

}  // namespace

std::span<const PrimitiveSpec> input_primitives() { return kInputFamily; }

}  // namespace grasp
