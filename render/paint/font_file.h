#pragma once

#include <string>

namespace grasp {

/// A path at which Pango can open a font file: `path` itself, or an unpacked copy if the file is
/// WOFF. Throws FontError unless the font has TrueType or OpenType outlines.
std::string openable_font(const std::string& path);

}  // namespace grasp
