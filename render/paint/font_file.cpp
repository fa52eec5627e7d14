#include "paint/font_file.h"

#include <fmt/format.h>
#include <freetype/freetype.h>
#include <freetype/tttables.h>

#include <array>
#include <cstdio>
#include <fstream>
#include <vector>

#include "paint/handles.h"
#include "paint/typeface.h"

namespace grasp {
namespace {

bool is_woff(const std::string& path) {
  std::array<char, 3> magic{};
  std::ifstream(path, std::ios::binary).read(magic.data(), magic.size());
  return magic == std::array{'w', 'O', 'F'};
}

/// The copy is a file with no name, so no signal can leave it behind. The file stays open, since
/// Cairo remembers fonts by their paths.
std::string unpacked_copy(FT_Face face, const std::string& path) {
  static std::vector<Handle<std::FILE, std::fclose>> copies;
  FT_ULong size = 0;
  FT_Load_Sfnt_Table(face, 0, 0, nullptr, &size);  // Table 0 is the whole font.
  std::vector<FT_Byte> bytes(size);
  std::FILE* copy = copies.emplace_back(std::tmpfile()).get();
  if (copy == nullptr || FT_Load_Sfnt_Table(face, 0, 0, bytes.data(), &size) != 0 ||
      std::fwrite(bytes.data(), 1, size, copy) != size || std::fflush(copy) != 0)
    throw FontError(fmt::format("cannot unpack '{}' into a temporary file", path));
  return fmt::format("/dev/fd/{}", fileno(copy));
}

}  // namespace

std::string openable_font(const std::string& path) {
  FT_Library opened = nullptr;
  if (FT_Init_FreeType(&opened) != 0) throw std::bad_alloc();
  const Handle<FT_LibraryRec_, FT_Done_FreeType> library(opened);  // The library owns the face.
  FT_Face face = nullptr;
  if (FT_New_Face(library.get(), path.c_str(), 0, &face) != 0) {
    if (!is_woff(path)) throw FontError(fmt::format("'{}' is not a font file", path));
    throw FontError(
        fmt::format("cannot unpack '{}': it is damaged, or FreeType was built without zlib or "
                    "Brotli; give its TrueType or OpenType file",
                    path));
  }
  if (!FT_IS_SFNT(face) || !FT_IS_SCALABLE(face))
    throw FontError(fmt::format("'{}' has no TrueType or OpenType outlines", path));
  return is_woff(path) ? unpacked_copy(face, path) : path;
}

}  // namespace grasp
