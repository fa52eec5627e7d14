#include "eval/rules/formals.h"
#include "eval/rules/rows.h"
#include "eval/rules/tables.h"

namespace grasp {
namespace {

// CS 61A's `mu`: a procedure whose free variables are those of its caller.

Value make_mu(const Code& code, Environment* env) {
  auto* closure = make<Closure>(&code, &top_level_of(env), false);
  closure->call = [](const Closure& called, const Redex& redex) {
    return enter_closure(called, redex.env, redex);
  };
  return closure;
}

constexpr Form kDynamicScopeForms[] = {
    {.keyword = "mu",
     .usage = "(mu (parameter ...) body ...)",
     .fits = [](const Code& code) { return code.size() >= 3 && is_formals(code[1]); },
     .value = make_mu,
     // Nothing is substituted into a `mu`, since its names have no meaning until it is called.
     .scoping = scoping_as_written}};

}  // namespace

std::span<const Form> dynamic_scope_forms() { return kDynamicScopeForms; }

}  // namespace grasp
