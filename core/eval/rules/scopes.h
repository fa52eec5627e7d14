#pragma once

#include <span>
#include <vector>

#include "eval/machine.h"

namespace grasp {

// Bodies, their scopes, and the definitions in them.

constexpr std::string_view kUnfinishedTemplate = "this template is unfinished: fill in the ...";

/// One expression for the body that consists of `form`'s items from `first` on. The result is
/// cached.
const Code* body_of(const Code& form, std::size_t first, Environment* env);
/// Like `body_of`, for items that belong to no form. The result is not cached.
const Code* sequence(std::span<const Item> items, const Place& place, Environment* env);

/// Rewrites a form whose body starts at its third item so that the body is one expression.
Result with_one_body_form(const Redex& redex);

/// An empty cell for a name that `env` is to define.
Cell* new_cell(const Code& name, const Environment& env);
/// Gives the frame a scope of its own.
void open_scope(Frame& frame);
/// Puts an empty cell for each name in the frame's own scope.
void add_cells(const Frame& frame, const std::vector<const Code*>& names);
/// The rule that lifts the finished definitions out of a frame's own scope, and leaves the body.
Result lift_definitions(const Redex& redex);
/// Gives a name its value in the innermost scope.
Cell& define(const Code& name, Value value, Environment* env);
/// The `lambda` that `(define (name parameter ...) body ...)` stands for.
const Code* lambda_of(const Code& code);
/// Carries out `(define (name parameter ...) body ...)`.
Cell& define_procedure(const Code& definition, Environment* env);
/// Carries out `define-syntax`, `define-syntax-rule` or `define-macro`.
void define_macro(const Code& definition, Environment* env);
/// A scope with the macros of a `let-syntax` or `letrec-syntax`.
Environment* macro_scope(const Code& form, Environment* env);
/// The result of a definition's rule: a Definition.
Result defined(const Redex& redex);

}  // namespace grasp
