#pragma once

#include <span>

#include "eval/procedures.h"

namespace grasp {

// One table for each file of this folder.
std::span<const Form> procedure_forms();
std::span<const Form> definition_forms();
std::span<const Form> conditional_forms();
std::span<const Form> sequence_forms();
std::span<const Form> quotation_forms();
std::span<const Form> binding_forms();
std::span<const Form> iteration_forms();
std::span<const Form> record_forms();
std::span<const Form> error_forms();
std::span<const Form> assignment_forms();
std::span<const Form> promise_forms();
std::span<const Form> macro_forms();
std::span<const Form> parameter_forms();
std::span<const Form> backtracking_forms();
std::span<const Form> drawing_forms();
std::span<const Form> note_forms();
std::span<const RewriterSpec> drawing_rewriters();
std::span<const RewriterSpec> continuation_rewriters();
std::span<const RewriterSpec> promise_rewriters();
std::span<const RewriterSpec> parameter_rewriters();
std::span<const RewriterSpec> backtracking_rewriters();
std::span<const RewriterSpec> evaluation_rewriters();
std::span<const RewriterSpec> higher_order_rewriters();
std::span<const RewriterSpec> error_rewriters();

// The tables below are loaded only by a dialect's library.
std::span<const Form> match_forms();
std::span<const Form> comprehension_forms();
std::span<const Form> option_forms();
std::span<const Form> datatype_forms();
std::span<const Form> plai_forms();
std::span<const Form> handler_forms();
std::span<const Form> check_forms();
std::span<const Form> signature_forms();
std::span<const Form> dynamic_scope_forms();
std::span<const Form> world_forms();
std::span<const RewriterSpec> world_rewriters();
std::span<const RewriterSpec> lazy_rewriters();
std::span<const RewriterSpec> option_rewriters();

/// A procedure call: any list that is not a special form.
extern const Form kCallForm;
/// A variable whose value takes a step to fetch.
extern const Form kLookupForm;
/// The use of a macro.
extern const Form kMacroForm;
/// A body with definitions, `(let () definition ... expression ...)`.
extern const Form kBlockForm;

}  // namespace grasp
