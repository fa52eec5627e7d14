#pragma once

#include <string>
#include <string_view>

#include "syntax/source.h"

namespace grasp {

/// Whether a file is in the format in which DrRacket saves a program that is not all text.
bool is_wxme(std::string_view bytes);

/// The text of a WXME file. A comment box becomes a one-line comment, a fraction becomes a number,
/// and any other item becomes a Pasted. Throws SourceError.
SourcePtr read_wxme(const std::string& name, std::string_view bytes, std::size_t most_text);

}  // namespace grasp
