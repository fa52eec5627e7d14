#pragma once

#include <span>

#include "eval/machine.h"

namespace grasp {

/// How a loop combines the values of its body.
enum class LoopResult : std::uint8_t { Nothing, List, And, Or, Fold };

/// The items before `#:result`, in the accumulators of a `for/fold`.
inline std::span<const Item> accumulators_in(const Code& list) {
  const bool has_result = list.size() >= 2 && list[list.size() - 2].is_named("#:result");
  return list.from(0).first(list.size() - (has_result ? 2 : 0));
}

/// The code of a `for` loop, split into its parts.
struct Loop {
  Loop(const Code& form, LoopResult loop_result, bool nests)
      : code(form), how(loop_result), clauses_at(loop_result == LoopResult::Fold ? 2 : 1) {
    if (how == LoopResult::Fold) accumulators = accumulators_in(code[1]);
    const std::span<const Item> clauses = code[clauses_at].items;
    std::size_t walked = 0;
    while (walked < clauses.size() && clauses[walked]->is_list() && !(nests && walked == 1))
      ++walked;
    std::size_t guarded = walked;
    while (guarded < clauses.size() && !clauses[guarded]->is_list()) guarded += 2;
    sequences = clauses.first(walked);
    guards = clauses.subspan(walked, guarded - walked);
    inner = clauses.subspan(guarded);
  }

  const Code& code;
  LoopResult how;
  std::size_t clauses_at;
  std::span<const Item> accumulators;
  std::span<const Item> sequences;  ///< The clauses whose sequences are walked together.
  /// The keywords and tests after the sequences, such as `#:when test`.
  std::span<const Item> guards;
  std::span<const Item> inner;  ///< The remaining clauses, which make a nested loop.
};

/// Throws if a form in a loop's body is a keyword such as `#:break`.
void reject_loop_word(const Code& form);
/// The rule of a loop. It unrolls one element, and leaves the same loop over the rest:
///
///     (for/list ([x '(1 2)]) (f x))            (cons (f 1) (for/list ([x '(2)]) (f x)))
///     (for/fold ([a 0]) ([x '(1 2)]) (g a x))  (for/fold ([a (g 0 1)]) ([x '(2)]) (g a x))
Result unroll_loop(const Loop& loop, const Redex& redex);

}  // namespace grasp
