#include "stepper/explaining/variables_term.h"

#include <algorithm>

#include "runtime/parts.h"
#include "stepper/explaining/value_phrases.h"

namespace grasp {
namespace {

/// More rows would push the text below a legible size. The outermost variables are left out.
constexpr std::size_t kMostRows = 8;

bool has_variable(const std::vector<Variable>& variables, const Name* name) {
  return std::ranges::count(variables, name, &Variable::name) > 0;
}

bool is_state(const Cell& cell, Interpreter& interpreter) {
  if (cell.scope != Cell::Scope::Global || cell.value == nullptr) return false;
  return cell.assigned || (!is_procedure(cell.value) && part_count(cell.value) > 0 &&
                           !interpreter.display().value_names.contains(cell.value->id));
}

ReadbackTerm value_term(Value value, Interpreter& interpreter, Illustrator* illustrator) {
  try {
    ReadbackTerm readback = read_back(interpreter, value);
    if (illustrator != nullptr) illustrator->illustrate(readback);
    return readback;
  } catch (const LimitError&) {
    return {{{{.text = short_value_phrase(value, interpreter).text}}}, {{}}};
  }
}

void add_row(const Variable& variable, const ReadbackTerm& value, TermWithObjects& rows) {
  std::vector<Node>& nodes = rows.term.nodes;
  const NodeId row = rows.term.size();
  const Spacing own_line{.column = 1, .breaks = static_cast<std::uint8_t>(row > 1)};
  nodes.push_back({Kind::List, Role::Plain, false, own_line, 0, 3 + value.term.size(), 0, "("});
  const bool is_assigned = variable.cell != nullptr && variable.cell->assigned;
  nodes.push_back(
      {.role = is_assigned ? Role::Cell : Role::Plain, .parent = row, .text = variable.name->text});
  nodes.push_back({.role = Role::Keyword, .parent = row, .text = "="});
  rows.objects.resize(nodes.size());
  const NodeId root = rows.term.size();
  for (NodeId node = 0; node < value.term.size(); ++node) {
    Node& copy = nodes.emplace_back(value.term[node]);
    copy.parent = node == 0 ? row : root + copy.parent;
    if (node == 0) copy.spacing = {};
    rows.objects.push_back(value.provenance[node].object);
  }
}

}  // namespace

std::vector<Variable> visible_variables(Environment* env, const Term* source,
                                        Interpreter& interpreter) {
  std::vector<Variable> variables;  // The innermost first, until the end.
  for (; !env->is_top_level; env = env->parent) {
    const std::vector<Variable> own = data_variables_in(*env);
    for (auto variable = own.rbegin(); variable != own.rend(); ++variable) {
      if (!has_variable(variables, variable->name)) variables.push_back(*variable);
    }
  }
  for (NodeId node = 0; source != nullptr && node < source->size(); ++node) {
    const Node& word = (*source)[node];
    if (word.kind != Kind::Symbol || word.role == Role::Data) continue;
    const Location location = locate({intern(word.text)}, env);
    const auto* cell = location ? as<Cell>(location.meaning()) : nullptr;
    if (cell != nullptr && is_state(*cell, interpreter) && !has_variable(variables, cell->name))
      variables.push_back(global_variable(*cell));
  }
  variables.resize(std::min(variables.size(), kMostRows));
  std::ranges::reverse(variables);
  return variables;
}

TermWithObjects variables_term(std::span<const Variable> variables, Interpreter& interpreter,
                               Illustrator* illustrator) {
  if (variables.empty()) return {};
  TermWithObjects rows{{{{.kind = Kind::List, .spacing = {.column = 0}, .text = "("}}}, {0}};
  for (const Variable& variable : variables)
    add_row(variable, value_term(variable.value, interpreter, illustrator), rows);
  rows.term.nodes[0].size = rows.term.size();
  return rows;
}

}  // namespace grasp
