// The rules for assignment with `set!`.
#include <fmt/format.h>

#include "eval/interpreter.h"
#include "eval/rules/rows.h"
#include "eval/rules/scopes.h"
#include "eval/rules/tables.h"
#include "eval/suggest.h"

namespace grasp {
namespace {

/// The variable's cell. If `find_assignments` missed this assignment, the cell is made now.
Cell& cell_for(const Code& name, const Redex& redex) {
  Location location = locate(name.id, redex.env);
  if (!location) throw SchemeError(explain_unbound(name.id.name->text, redex.env));
  Value meaning = location.meaning();
  if (meaning->type == Type::Keyword || meaning->type == Type::Macro) {
    throw SchemeError(
        fmt::format("{} is a keyword, and cannot be assigned to", name.id.name->text));
  }
  auto* cell = as<Cell>(meaning);
  if (cell != nullptr && cell->scope != Cell::Scope::Library) return *cell;
  // Assigning to a library name makes a variable of the program's, and leaves the library
  // unchanged.
  Environment* home =
      location.env->is_top_level ? redex.machine.interpreter().module() : location.env;
  heap().will_change(home);
  Cell* made = new_cell(name, *home);
  made->value = cell != nullptr ? cell->value : meaning;
  (home->is_top_level ? home->declare(name.id) : location.meaning()) = made;
  return *made;
}

template <bool Undoable>
Result assign(const Redex& redex) {
  Cell& cell = cell_for(redex.code[1], redex);
  heap().will_change(&cell);
  std::vector<Choice>& choices = redex.machine.choices();
  if (Undoable && !choices.empty()) choices.back().undo.emplace_back(&cell, cell.value);
  cell.assigned = true;
  cell.value = redex.values[0];
  redex.report.written = &cell;
  redex.set_caption("Store {0} in {target}");
  return yield(unspecified());
}

template <bool Undoable>
constexpr Form assignment(std::string_view keyword, std::string_view usage) {
  return {.keyword = keyword,
          .usage = usage,
          .rule = {"set!", Rule::Kind::Assignment},
          .group = "mutation",
          .fits = [](const Code& code) { return code.size() == 3 && code[1].is_identifier(); },
          .open = takes<1>,
          .operand = items_from<2>,
          .contract = assign<Undoable>,
          .scoping =
              [](const Code& code, Scoping& scoping) {
                scoping.add(code.items[1], Scoping::Use::Assigned);
                scoping.expressions(code.from(2));
              }};
}

constexpr Form kAssignmentForms[] = {
    assignment<true>("set!", "(set! name expression)"),
    assignment<false>("permanent-set!", "(permanent-set! name expression)")};

}  // namespace

std::span<const Form> assignment_forms() { return kAssignmentForms; }

}  // namespace grasp
