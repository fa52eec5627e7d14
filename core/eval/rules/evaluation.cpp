// From text to data, and from data to code.
#include "eval/datum.h"
#include "eval/interpreter.h"
#include "eval/macros/expansion_budget.h"
#include "eval/rules/control.h"
#include "eval/rules/rewriting.h"
#include "eval/rules/tables.h"
#include "eval/scoping.h"
#include "runtime/primitives/port_arguments.h"

namespace grasp {
namespace {

Result eval(const Redex& redex) {
  const ExpansionBudget looking;
  Interpreter& interpreter = redex.machine.interpreter();
  const Code* code = code_of_datum(redex.values[1], redex.machine.place());
  redex.report.evaluated = interpreter.prepare(*code);
  // A definition goes to the top level, wherever `eval` was called.
  if (std::vector<const Code*> names; declarations(*code, interpreter.module(), names)) {
    code = combination(redex, {library_code(redex, "begin"), code, constant(unspecified())});
  }
  heap().charge(looking.used() / 4);
  redex.set_caption("Evaluate the datum as code");
  return become(code, interpreter.module());
}

Result read(const Redex& redex) {
  Call call = call_of(redex);
  call.current_port = current_port(true, redex);
  Port& port = port_at(call, 0, true);
  if (port.binary) call.reject(0, "a textual port");
  heap().charge((port.bytes.size() - port.position) / 256);
  const auto source = std::make_shared<const Source>(Source{"", port.bytes.substr(port.position)});
  redex.set_caption("{redex} is {result}");
  try {
    std::size_t length = 0;
    const std::optional<Term> term =
        read_one(source, length, redex.machine.interpreter().settings().reading);
    port.position += length;
    return yield(term ? datum_of(*code_of(*term, nullptr)) : make<Unit<Type::Eof>>());
  } catch (const SourceError& error) {
    throw SchemeError(std::string("read: ") + error.what());
  }
}

constexpr RewriterSpec kEvaluationRewriters[] = {{"eval", {1, 2}, "eval", "control", eval},
                                                 {"read", {0, 1}, kPrimitiveRule, "input", read}};

}  // namespace

std::span<const RewriterSpec> evaluation_rewriters() { return kEvaluationRewriters; }

}  // namespace grasp
