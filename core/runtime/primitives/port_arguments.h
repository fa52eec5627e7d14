#pragma once

#include "runtime/effects.h"
#include "runtime/primitive.h"

namespace grasp {

/// The open port at `index`, or the current port if the call has no such argument.
inline Port& port_at(const Call& call, std::size_t index, bool input) {
  Port* port = as<Port>(index < call.size() ? call[index] : call.current_port);
  if (port != nullptr && port->open && (port->mode == Port::Mode::In) == input) {
    if (port->mode != Port::Mode::Console) heap().will_change(port);
    return *port;
  }
  const std::string expected = input ? "an open input port" : "an open output port";
  if (index < call.size()) call.reject(index, expected);
  throw SchemeError(std::string(call.name) + " expects the current port to be " + expected);
}

}  // namespace grasp
