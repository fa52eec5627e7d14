#pragma once

#include <cstdint>

namespace grasp {

/// What a language decides apart from the meanings of its names. The language's file in
/// program/dialects sets these traits, and the defaults are Scheme's.
struct Dialect {
  enum class Lists : std::uint8_t { Quoted, Listed, Consed };

  bool is_language = false;  ///< False for plain Scheme.

  // How values are read and shown.
  Lists lists = Lists::Quoted;    ///< `'(1 2)`, `(list 1 2)` or `(cons 1 (cons 2 '()))`.
  bool exact_decimals = false;    ///< 0.1 is exact, and an inexact number is marked `#i`.
  bool interned_strings = false;  ///< Equal string literals are `eq?`.
  bool racket_notation = false;   ///< The program prints values as Racket does.

  // What is an error.
  /// A test must give a boolean, and some clause of a `cond` must be true.
  bool boolean_tests = false;
  bool equal_lengths = false;  ///< Lists that are walked together must have the same length.
  bool single_definitions = false;

  // What forms mean.
  bool modules = false;
  bool keywords = false;  ///< `#:name` is a value.
  bool opaque_structures = false;
  bool case_uses_equal = false;
  bool one_strings = false;  ///< A loop over a string gives strings of one letter.
  bool by_need = false;
};

}  // namespace grasp
