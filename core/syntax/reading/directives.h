#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>

namespace grasp {

/// An instruction to the reader that is not a datum: `#!fold-case`, `#!r6rs`, `#lang racket`, or
/// the `#reader` header that DrRacket saves.
struct Directive {
  std::size_t size = 0;           ///< In bytes.
  std::string language;           ///< Empty if the directive names no language.
  std::optional<bool> fold_case;  ///< Unset if the directive does not change case folding.
};

/// The directive that `text` starts with, if any.
std::optional<Directive> parse_directive(std::string_view text);

/// The size in bytes of the `#!/usr/bin/env ...` line, or Guile's `#! ... !#`, that starts a
/// script, or 0.
std::size_t script_header_size(std::string_view text);

}  // namespace grasp
