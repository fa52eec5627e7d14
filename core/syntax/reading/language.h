#pragma once

#include <string>
#include <vector>

#include "syntax/source.h"

namespace grasp {

/// The language that a source names before its first datum: the text after `#lang`, `r6rs` for
/// `#!r6rs`, or `htdp/bsl` and its kin for the header that DrRacket saves. Empty if it names none.
std::string language_of(const Source& source);
/// The teachpacks in the header that DrRacket saves, such as `2htdp/image`.
std::vector<std::string> teachpacks_of(const Source& source);

}  // namespace grasp
