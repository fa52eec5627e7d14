#include "program/loader.h"

#include <fmt/core.h>

#include <algorithm>
#include <array>

#include "eval/datum.h"
#include "eval/interpreter.h"
#include "eval/rules/rules.h"
#include "runtime/text/write.h"
#include "syntax/decoding/source_file.h"
#include "syntax/reading/language.h"
#include "syntax/unicode.h"

namespace grasp {
namespace {

namespace fs = std::filesystem;
using Words = std::initializer_list<std::string_view>;

constexpr std::size_t kDeepestLoad = 200;
// In steps.
constexpr std::size_t kCostOfLoading = 2000;
constexpr std::size_t kCostOfByte = 4;

bool is_among(std::string_view word, Words words) {
  return std::ranges::find(words, word) != words.end();
}

bool is_scheme_file(const fs::path& path) {
  std::string extension = path.extension();
  for (char& letter : extension)
    letter = static_cast<char>(std::tolower(static_cast<unsigned char>(letter)));
  return is_among(extension,
                  {".scm", ".ss", ".sch", ".rkt", ".rktl", ".sls", ".sld", ".sps", ".scheme"});
}

bool is_within(const fs::path& file, const fs::path& root) {
  std::error_code ignored;
  const fs::path folder = fs::canonical(root, ignored);
  return !folder.empty() && std::ranges::mismatch(folder, file).in1 == folder.end();
}

/// Whether what a library offers is here already, by the name that `write` gives it.
bool is_standard(std::string_view name) {
  const auto begins = [&](std::string_view start) { return name.starts_with(start); };
  return std::ranges::any_of(
             Words{"(scheme ", "(rnrs", "htdp/", "lang/", "(planet neil/sicp", "planet neil/sicp"},
             begins) ||
         is_among(name, {"racket",
                         "racket/base",
                         "chezscheme",
                         "racket/list",
                         "racket/math",
                         "racket/local",
                         "racket/string",
                         "racket/bool",
                         "racket/function",
                         "racket/stream",
                         "scheme",
                         "scheme/base",
                         "mzscheme",
                         "sicp",
                         "r5rs",
                         "r6rs",
                         "r7rs",
                         "eopl",
                         "srfi/1",
                         "srfi/9",
                         "(srfi 1)",
                         "(srfi 9)",
                         "(srfi :1)",
                         "(srfi srfi-1)",
                         "(srfi srfi-9)",
                         "(srfi srfi-11)",
                         "(srfi 11)",
                         "rackunit",
                         "test-engine/racket-tests",
                         "(srfi 8)",
                         "(srfi srfi-8)",
                         "(ice-9 receive)",
                         "(ice-9 curried-definitions)",
                         "(mit legacy runtime)",
                         "srfi-1"});
}

Result load(const Redex& redex) {
  const Call call = call_of(redex);
  const auto* name = as<String>(call[0]);
  if (name == nullptr) call.reject(0, "a file name");
  redex.machine.interpreter().loader().load(to_utf8(name->text), redex.machine.place());
  redex.say("Load {1}");
  redex.report.computed = true;
  return yield(unspecified());
}

constexpr RewriterSpec kRewriters[] = {{"load", {1, 2}, "primitive", "", load}};

}  // namespace

std::span<const RewriterSpec> loader_rewriters() { return kRewriters; }

void Loader::enter(const fs::path& file) {
  std::error_code ignored;
  active_.push_back(fs::weakly_canonical(file, ignored));
}

/// Beside the file that loads it, or else in the current folder, where a REPL would look.
fs::path Loader::find(const std::string& name, const Place& from) {
  const fs::path beside =
      from.source ? fs::path(from.source->name).parent_path() / name : fs::path(name);
  const std::string& root = interpreter_.settings().load_root;
  for (const fs::path& stem : {beside, fs::path(name)}) {
    for (const fs::path& path : {stem, fs::path(stem.string() + ".scm")}) {
      std::error_code ignored;
      const fs::path real = fs::weakly_canonical(fs::absolute(path, ignored), ignored);
      // Checked first, so that nothing can be learnt of what lies outside.
      if (!root.empty() && !is_within(real, root)) {
        if (stem != beside) continue;
        throw SchemeError(fmt::format("cannot load '{}': it is outside --load-root", name));
      }
      if (is_scheme_file(path) || is_scheme_file(real)) interpreter_.settings().on_load(path);
      if (!fs::exists(path, ignored) || (fs::is_directory(real, ignored) && path == stem)) continue;
      if (fs::is_regular_file(real, ignored) && is_scheme_file(real)) return path;
      throw SchemeError(
          fmt::format("cannot load '{}': it is not a regular file with a Scheme extension", name));
    }
  }
  throw SchemeError(fmt::format("cannot load '{}': there is no such file", beside.string()));
}

void Loader::load(const std::string& name, const Place& from, bool only_once) {
  if (name.find('\0') != std::string::npos)
    throw SchemeError("a file name cannot hold a null character");
  const fs::path path = find(name, from);
  std::error_code ignored;
  const fs::path real = fs::canonical(path, ignored);
  if (std::ranges::find(active_, real) != active_.end() || active_.size() > kDeepestLoad) {
    throw SchemeError(
        fmt::format("'{}' is already being loaded: the files load each other in a cycle", name));
  }
  const bool again = !loaded_.insert(real).second;
  if (again && only_once) return;
  if (again && repeated_work_ > interpreter_.settings().fuel) {
    throw LimitError(
        fmt::format("'{}' is loaded over and over; raise --fuel if that does end", name));
  }
  const std::uint64_t work_before = heap().work();
  const std::vector<const Code*> forms = read(name, path);
  active_.push_back(real);
  for (const Code* form : forms) interpreter_.run_silently(form);
  active_.pop_back();
  if (again) repeated_work_ += heap().work() - work_before;
}

std::vector<const Code*> Loader::read(const std::string& name, const fs::path& path) {
  std::error_code unknown;
  const std::uintmax_t bytes = fs::file_size(path, unknown);
  heap().charge(kCostOfLoading + (unknown ? 0 : bytes * kCostOfByte));
  try {
    return interpreter_.read(
        read_source(path == "-" ? "./-" : path.string(), interpreter_.settings().reading));
  } catch (const SourceError& error) {
    interpreter_.warn(error.place(), error.what());
    throw SchemeError(fmt::format("cannot load '{}': it could not be read", name));
  }
}

bool Loader::is_directive(const Code& form) const {
  if (!form.is_proper() || form.size() == 0 || !form[0].is_identifier()) return false;
  Environment* top = interpreter_.top_level();
  return locate(form[0].id, top).env != top &&
         is_among(form[0].id.name->text,
                  {"import", "require", "#%require", "use-modules", "use", "include", "provide",
                   "#%provide", "export", "declare", "load-option"});
}

void Loader::follow(const Code& directive) {
  if (!is_among(directive[0].id.name->text,
                {"import", "require", "#%require", "use-modules", "use", "include"}))
    return;
  for (const Item& library : directive.from(1)) require(*library);
}

void Loader::require(const Code& library) {
  if (library.size() >= 2 && library[0].is_identifier() &&
      is_among(library[0].id.name->text, {"only", "only-in", "except", "except-in", "file"})) {
    return require(library[1]);
  }
  if (const auto* file = as<String>(library.datum)) {
    try {
      return load(to_utf8(file->text), library.place, true);
    } catch (const SchemeError& error) {
      return interpreter_.warn(library.place, error.what());
    }
  }
  const std::string name = brief(datum_of(library));
  if (!is_standard(name)) {
    interpreter_.warn(library.place,
                      fmt::format("the library {} is not available; going on without it", name));
  }
}

void Loader::check_language(const SourcePtr& source) const {
  const std::string language = language_of(*source);
  if (language.empty() || is_standard(language)) return;
  interpreter_.warn(
      {source, 0}, fmt::format("the language {} is not available; reading it as Scheme", language));
}

}  // namespace grasp
