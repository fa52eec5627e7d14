#include "program/source_finder.h"

#include <fmt/format.h>

#include <algorithm>
#include <span>

#include "runtime/primitive.h"
#include "syntax/code_points.h"
#include "syntax/decoding/source_file.h"

namespace grasp {
namespace {

namespace fs = std::filesystem;

constexpr std::string_view kSchemeExtensions[] = {".scm", ".ss",  ".sch", ".rkt",   ".rktl",
                                                  ".sls", ".sld", ".sps", ".scheme"};
constexpr std::string_view kPictureExtensions[] = {".png", ".jpg", ".jpeg", ".gif", ".bmp"};

/// A kind of file that a program may ask for. The first extension may be left off the name.
struct FileKind {
  std::span<const std::string_view> extensions;
  std::string_view noun;

  bool covers(const fs::path& path) const {
    return std::ranges::count(extensions, ascii_lowercase(path.extension().string())) > 0;
  }
};

bool is_within(const fs::path& file, const fs::path& root) {
  std::error_code ignored;
  const fs::path folder = fs::canonical(root, ignored);
  return !folder.empty() && std::ranges::mismatch(folder, file).in1 == folder.end();
}

fs::path beside_source(const std::string& name, const Place& from) {
  if (name.find('\0') != std::string::npos)
    throw SchemeError("a file name cannot hold a null character");
  return from.source ? fs::path(from.source->name).parent_path() / name : fs::path(name);
}

fs::path find_file(const std::string& name, const FileKind& kind, const Place& from,
                   const Settings& settings) {
  const fs::path beside = beside_source(name, from);
  const std::string& root = settings.load_root;
  for (const fs::path& stem : {beside, fs::path(name)}) {
    for (const fs::path& path : {stem, fs::path(stem.string().append(kind.extensions[0]))}) {
      std::error_code ignored;
      const fs::path real = fs::weakly_canonical(fs::absolute(path, ignored), ignored);
      // The root is checked first, so that a program cannot learn which files exist outside it.
      if (!root.empty() && !is_within(real, root)) {
        if (stem != beside) continue;
        throw SchemeError(fmt::format("cannot load '{}': it is outside --load-root", name));
      }
      if (kind.covers(path) || kind.covers(real)) settings.on_load(path);
      if (!fs::exists(path, ignored) || (fs::is_directory(real, ignored) && path == stem)) continue;
      if (fs::is_regular_file(real, ignored) && kind.covers(real)) return path;
      throw SchemeError(
          fmt::format("cannot load '{}': it is not a regular file with {}", name, kind.noun));
    }
  }
  throw SchemeError(fmt::format("cannot load '{}': there is no such file", beside.string()));
}

}  // namespace

fs::path find_data(const std::string& name, const Place& from, const Settings& settings) {
  if (settings.load_root.empty())
    throw SchemeError(
        fmt::format("cannot read '{}': a program reads data only under --load-root", name));
  fs::path path = beside_source(name, from);
  std::error_code ignored;
  // An expression from the command line has no folder, so its paths start at the root.
  if (!from.source || !fs::is_regular_file(from.source->name, ignored))
    path = fs::path(settings.load_root) / name;
  if (!is_within(fs::weakly_canonical(fs::absolute(path, ignored), ignored), settings.load_root))
    throw SchemeError(fmt::format("cannot read '{}': it is outside --load-root", name));
  if (!fs::exists(path, ignored))
    throw SchemeError(fmt::format("cannot read '{}': there is no such file", name));
  return path;
}

fs::path find_source(const std::string& name, const Place& from, const Settings& settings) {
  return find_file(name, {kSchemeExtensions, "a Scheme extension"}, from, settings);
}

fs::path find_picture(const std::string& name, const Place& from, const Settings& settings) {
  return find_file(name, {kPictureExtensions, "the extension of a PNG, JPEG, GIF or BMP"}, from,
                   settings);
}

SourcePtr read_found_source(const fs::path& path, const Settings& settings) {
  // A file may be called "-", which is not standard input here.
  return read_source(path == "-" ? "./-" : path.string(), settings.reading);
}

}  // namespace grasp
