#include "runtime/effects.h"
#include "runtime/primitives/arguments.h"
#include "runtime/primitives/families.h"
#include "syntax/unicode.h"

namespace grasp {
namespace {

using Mode = Port::Mode;

Value open_input_string(Call& call) {
  return make<Port>(Mode::In, false, to_utf8(string_at(call, 0)));
}

Value open_input_bytevector(Call& call) {
  const auto& bytes = object_at<Bytevector>(call, 0, "a bytevector").items;
  return make<Port>(Mode::In, true, std::string(bytes.begin(), bytes.end()));
}

template <bool Binary>
Value open_output(Call& /*call*/) {
  return make<Port>(Mode::Out, Binary);
}

template <bool Binary>
Value get_output(Call& call) {
  const auto* port = as<Port>(call[0]);
  if (port == nullptr || port->mode != Mode::Out || port->binary != Binary) {
    call.reject(0, Binary ? "an output bytevector port" : "an output string port");
  }
  if (!Binary) return string_from_utf8(port->bytes);
  return make<Bytevector>(std::vector<std::uint8_t>(port->bytes.begin(), port->bytes.end()));
}

template <bool Input>
bool is_port_for(const Object* value) {
  return value->type == Type::Port && (as<Port>(value)->mode == Mode::In) == Input;
}

template <bool Binary>
bool is_port_of(const Object* value) {
  return value->type == Type::Port && as<Port>(value)->binary == Binary;
}

template <bool Input>
Value is_open(Call& call) {
  return boolean(object_at<Port>(call, 0, "a port").open && is_port_for<Input>(call[0]));
}

Value close(Call& call) {
  heap().will_change(&object_at<Port>(call, 0, "a port"));
  as<Port>(call[0])->open = false;
  return unspecified();
}

constexpr PrimitiveSpec kPortsFamily[] = {
    {"open-input-string", {1, 1}, open_input_string},
    {"open-input-bytevector", {1, 1}, open_input_bytevector},
    {"open-output-string", {0, 0}, open_output<false>},
    {"open-output-bytevector", {0, 0}, open_output<true>},
    {"get-output-string", {1, 1}, get_output<false>},
    {"get-output-bytevector", {1, 1}, get_output<true>},
    {"port?", {1, 1}, has_type<Type::Port>},
    {"input-port?", {1, 1}, type_test<is_port_for<true>>},
    {"output-port?", {1, 1}, type_test<is_port_for<false>>},
    {"textual-port?", {1, 1}, type_test<is_port_of<false>>},
    {"binary-port?", {1, 1}, type_test<is_port_of<true>>},
    {"input-port-open?", {1, 1}, is_open<true>},
    {"output-port-open?", {1, 1}, is_open<false>},
    {"close-port", {1, 1}, close},
    {"close-input-port", {1, 1}, close},
    {"close-output-port", {1, 1}, close},
};

}  // namespace

std::span<const PrimitiveSpec> ports_primitives() { return kPortsFamily; }

}  // namespace grasp
