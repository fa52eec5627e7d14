#include "program/source_finder.h"

#include <fmt/core.h>

#include <algorithm>

#include "runtime/primitive.h"
#include "syntax/decoding/source_file.h"

namespace grasp {
namespace {

namespace fs = std::filesystem;

constexpr std::string_view kSchemeExtensions[] = {".scm", ".ss",  ".sch", ".rkt",   ".rktl",
                                                  ".sls", ".sld", ".sps", ".scheme"};

bool is_scheme_file(const fs::path& path) {
  std::string extension = path.extension();
  for (char& letter : extension)
    letter = static_cast<char>(std::tolower(static_cast<unsigned char>(letter)));
  return std::ranges::count(kSchemeExtensions, extension) > 0;
}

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

}  // namespace

fs::path find_data(const std::string& name, const Place& from, const Settings& settings) {
  if (settings.load_root.empty())
    throw SchemeError(
        fmt::format("cannot read '{}': a program reads data only under --load-root", name));
  fs::path path = beside_source(name, from);
  std::error_code ignored;
  // An expression that was given as an option is beside nothing.
  if (!from.source || !fs::is_regular_file(from.source->name, ignored))
    path = fs::path(settings.load_root) / name;
  if (!is_within(fs::weakly_canonical(fs::absolute(path, ignored), ignored), settings.load_root))
    throw SchemeError(fmt::format("cannot read '{}': it is outside --load-root", name));
  if (!fs::exists(path, ignored))
    throw SchemeError(fmt::format("cannot read '{}': there is no such file", name));
  return path;
}

fs::path find_source(const std::string& name, const Place& from, const Settings& settings) {
  const fs::path beside = beside_source(name, from);
  const std::string& root = settings.load_root;
  for (const fs::path& stem : {beside, fs::path(name)}) {
    for (const fs::path& path : {stem, fs::path(stem.string() + ".scm")}) {
      std::error_code ignored;
      const fs::path real = fs::weakly_canonical(fs::absolute(path, ignored), ignored);
      // Checked first, so that nothing can be learnt of what lies outside.
      if (!root.empty() && !is_within(real, root)) {
        if (stem != beside) continue;
        throw SchemeError(fmt::format("cannot load '{}': it is outside --load-root", name));
      }
      if (is_scheme_file(path) || is_scheme_file(real)) settings.on_load(path);
      if (!fs::exists(path, ignored) || (fs::is_directory(real, ignored) && path == stem)) continue;
      if (fs::is_regular_file(real, ignored) && is_scheme_file(real)) return path;
      throw SchemeError(
          fmt::format("cannot load '{}': it is not a regular file with a Scheme extension", name));
    }
  }
  throw SchemeError(fmt::format("cannot load '{}': there is no such file", beside.string()));
}

SourcePtr read_found_source(const fs::path& path, const Settings& settings) {
  // A file may be called "-", which is not standard input here.
  return read_source(path == "-" ? "./-" : path.string(), settings.reading);
}

}  // namespace grasp
