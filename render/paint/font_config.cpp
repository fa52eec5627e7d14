#include "paint/font_config.h"

#include <fmt/format.h>

#include <filesystem>
#include <span>

#include "paint/font_file.h"
#include "paint/typeface.h"

namespace grasp {
namespace {

/// Text is drawn as outlines, so a colour font would draw nothing.
constexpr const char* kSystemFonts = R"(<fontconfig>
  <dir>/usr/share/fonts</dir>
  <cachedir>/var/cache/fontconfig</cachedir>
  <cachedir prefix="xdg">fontconfig</cachedir>
  <selectfont><rejectfont>
    <pattern><patelt name="color"><bool>true</bool></patelt></pattern>
  </rejectfont></selectfont>
</fontconfig>)";

/// No installed family has this name, so none can stand in for a file that is given it.
constexpr const char* kFileFamily = "grasp-render font file";

using ConfigPtr = Handle<FcConfig, FcConfigDestroy>;

const FcChar8* bytes(const char* text) { return reinterpret_cast<const FcChar8*>(text); }

/// A configuration with the font folders of the host's fontconfig, but not its rules, and with the
/// usual folders for a user's own fonts.
std::string local_fonts() {
  std::string text =
      R"(<fontconfig><dir>/usr/local/share/fonts</dir><dir prefix="xdg">fonts</dir><dir>~/.fonts</dir>)";
  const ConfigPtr host(FcInitLoadConfig());
  const Handle<FcStrList, FcStrListDone> folders(host ? FcConfigGetFontDirs(host.get()) : nullptr);
  while (const FcChar8* folder = folders ? FcStrListNext(folders.get()) : nullptr)
    text += fmt::format("<dir><![CDATA[{}]]></dir>", reinterpret_cast<const char*>(folder));
  return text + "</fontconfig>";
}

/// A configuration is built only once, since fontconfig 2.14 reads past the end of a folder's name
/// on a second build.
ConfigPtr config_of(std::initializer_list<std::string> parts) {
  ConfigPtr config(FcConfigCreate());
  for (const std::string& part : parts)
    FcConfigParseAndLoadFromMemory(config.get(), bytes(part.c_str()), FcFalse);
  FcConfigBuildFonts(config.get());
  return config;
}

bool has_family(FcConfig* config, const std::string& family) {
  const Handle<FcPattern, FcPatternDestroy> pattern(FcPatternCreate());
  FcPatternAddString(pattern.get(), FC_FAMILY, bytes(family.c_str()));
  const Handle<FcFontSet, FcFontSetDestroy> found(FcFontList(config, pattern.get(), nullptr));
  return found && found->nfont > 0;
}

std::string family_of(const FcPattern* font) {
  FcChar8* family = nullptr;
  return FcPatternGetString(font, FC_FAMILY, 0, &family) == FcResultMatch
             ? reinterpret_cast<const char*>(family)
             : "";
}

/// A file with a single face takes its bold and italic from the same family, if that is installed.
FontChoice choose_file(ConfigPtr config, const std::string& path) {
  FcConfigAppFontAddFile(config.get(), bytes(openable_font(path).c_str()));
  const FcFontSet* added = FcConfigGetFonts(config.get(), FcSetApplication);
  if (added == nullptr || added->nfont == 0)
    throw FontError(fmt::format("'{}' is not a font file", path));
  const std::string family = family_of(added->fonts[0]);
  for (FcPattern* face : std::span(added->fonts, added->nfont)) {
    if (family_of(face) != family) continue;
    FcPatternDel(face, FC_FAMILY);
    FcPatternAddString(face, FC_FAMILY, bytes(kFileFamily));
  }
  const bool has_installed_family = added->nfont == 1 && has_family(config.get(), family);
  return {std::move(config), kFileFamily, has_installed_family ? family : kFileFamily};
}

}  // namespace

std::string_view font_package_for(char32_t character) {
  const auto is_in = [&](char32_t first, char32_t last) {
    return character >= first && character <= last;
  };
  if (is_in(0x2190, 0x2BFF) || is_in(0x1F000, 0x1FAFF))
    return "fonts-symbola, or fonts-unifont for the newest emoji";
  if (is_in(0x2E80, 0x9FFF) || is_in(0xAC00, 0xD7FF) || is_in(0x20000, 0x3FFFF))
    return "fonts-noto-cjk";
  return "fonts-noto-core";
}

// Other folders are searched only when the system's folder lacks the font, so that another version
// of the font cannot change the pixels.
FontChoice choose_font(const std::string& font) {
  ConfigPtr config = config_of({kSystemFonts});
  std::error_code ignored;
  const bool is_file =
      !has_family(config.get(), font) && std::filesystem::is_regular_file(font, ignored);
  if (!has_family(config.get(), is_file ? std::string(kDefaultFont) : font))
    config = config_of({kSystemFonts, local_fonts()});
  if (is_file) return choose_file(std::move(config), font);
  if (has_family(config.get(), font)) return {std::move(config), font, font};
  throw FontError(
      fmt::format("the font '{}' is not installed{}", font,
                  font == kDefaultFont ? " (Debian package fonts-jetbrains-mono)" : ""));
}

}  // namespace grasp

#ifdef __SANITIZE_ADDRESS__
// Fontconfig reaches the parts of a pattern by offsets, so LeakSanitizer takes them for lost.
extern "C" const char* __lsan_default_suppressions() { return "leak:libfontconfig\n"; }
extern "C" const char* __lsan_default_options() { return "print_suppressions=0"; }
#endif
