#include "program/checks.h"

namespace grasp {

bool is_check(const Code& code, Environment* env) {
  if (!code.is_list() || code.size() == 0 || !code[0].is_identifier()) return false;
  const std::string& name = code[0].id.name->text;
  if (!name.starts_with("check") && !name.starts_with("test") && name != "expect") return false;
  // A program may have a `check` of its own. Racket's `check-duplicates` is a list operation.
  const Location location = locate(code[0].id, env);
  if (!location || name == "check-duplicates") return false;
  const auto* cell = as<Cell>(location.meaning());
  return cell != nullptr ? cell->scope == Cell::Scope::Library : is_library_top_level(location.env);
}

}  // namespace grasp
