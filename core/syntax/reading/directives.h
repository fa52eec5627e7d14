#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>

namespace grasp {

/// Text that speaks to the reader and is no datum: `#!fold-case`, `#!r6rs`, `#lang racket`, or the
/// `#reader` header that DrRacket saves.
struct Directive {
  std::size_t size = 0;           ///< In bytes.
  std::string language;           ///< Empty if it names none.
  std::optional<bool> fold_case;  ///< None if it leaves that as it is.
};

/// The directive that `text` starts with, if any.
std::optional<Directive> parse_directive(std::string_view text);

/// The bytes of the `#!/usr/bin/env ...` line, or Guile's `#! ... !#`, that starts a script, or 0.
std::size_t script_header_size(std::string_view text);

}  // namespace grasp
