#include "program/loader.h"

#include <fmt/core.h>

#include <algorithm>
#include <array>

#include "eval/datum.h"
#include "eval/interpreter.h"
#include "eval/rules/rewriting.h"
#include "eval/scoping.h"
#include "program/library.h"
#include "program/source_finder.h"
#include "runtime/text/write.h"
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
  redex.machine.interpreter().load(to_utf8(name->text), redex.machine.place());
  redex.say("Load {1}");
  redex.report.computed = true;
  return yield(unspecified());
}

constexpr RewriterSpec kLoaderRewriters[] = {{"load", {1, 2}, kPrimitiveRule, "", load}};

/// Drops what follows `(exit)`, and puts HtDP's checks last.
void arrange(std::vector<const Code*>& forms, Environment* top_level) {
  std::vector<const Code*> own;
  for (const Code* form : forms) declarations(*form, top_level, own);
  const auto calls = [&](const Code* form, std::initializer_list<std::string_view> names) {
    if (!form->is_list() || form->size() == 0 || !(*form)[0].is_identifier()) return false;
    const Identifier head = (*form)[0].id;
    return std::ranges::count(names, head.name->text) > 0 &&
           locate(head, top_level).env != top_level &&
           std::ranges::find(own, head, &Code::id) == own.end();
  };
  const auto is_exit = [&](const Code* form) { return calls(form, {"exit"}); };
  forms.erase(std::ranges::find_if(forms, is_exit), forms.end());
  std::stable_partition(forms.begin(), forms.end(), [&](const Code* form) {
    return !calls(form, {"check-expect", "check-within", "check-error", "check-satisfied",
                         "check-member-of", "check-range"});
  });
}

}  // namespace

std::span<const RewriterSpec> loader_rewriters() { return kLoaderRewriters; }

bool names_libraries(std::string_view keyword) {
  return is_among(keyword, {"import", "require", "#%require", "use-modules", "use", "include"});
}

Loader::Loader(Interpreter& interpreter) : interpreter_(interpreter) {
  interpreter.set_load([this](const std::string& name, const Place& from) { load(name, from); });
}

std::vector<const Code*> Loader::read(const SourcePtr& source) {
  std::vector<const Code*> forms;
  const std::string language = language_of(*source);
  adopt_dialect(language, *interpreter_.top_level()->parent);
  exact_decimals_ = exact_decimals_ || language.starts_with("htdp/");
  for (const Term& term : read_all(source, interpreter_.settings().reading)) {
    forms.push_back(code_of(term, source, exact_decimals_));
    interpreter_.adopt(*forms.back());
  }
  if (!source->warning.empty()) interpreter_.warn({source, 0}, source->warning);
  check_language(source);
  arrange(forms, interpreter_.top_level());
  return forms;
}

void Loader::run_silently(const Code* form) {
  if (is_directive(*form)) return follow(*form);
  Machine machine(interpreter_, interpreter_.prepare(*form), interpreter_.top_level());
  interpreter_.finish_or_warn(machine);
}

bool Loader::is_declaration(const Code& form) const {
  return is_load(form) || is_directive(form) || is_definition(form);
}

bool Loader::is_definition(const Code& form) const {
  std::vector<const Code*> names;
  return declarations(form, interpreter_.top_level(), names);
}

std::vector<const Code*> Loader::members_of(const Code& form) const {
  std::vector<const Code*> members;
  if (form.size() == 0 || !is_keyword(form[0], interpreter_.top_level(), "begin") ||
      !is_definition(form))
    return members;
  for (const Item& item : form.from(1)) members.push_back(item.code);
  return members;
}

bool Loader::is_load(const Code& form) const {
  return form.size() > 0 &&
         meaning_of(form[0], interpreter_.top_level()) == interpreter_.library_value("load");
}

void Loader::enter(const fs::path& file) {
  std::error_code ignored;
  active_.push_back(fs::weakly_canonical(file, ignored));
}

void Loader::load(const std::string& name, const Place& from, bool only_once) {
  const fs::path path = find_source(name, from, interpreter_.settings());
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
  const std::vector<const Code*> forms = read_file(name, path);
  active_.push_back(real);
  for (const Code* form : forms) run_silently(form);
  active_.pop_back();
  if (again) repeated_work_ += heap().work() - work_before;
}

std::vector<const Code*> Loader::read_file(const std::string& name, const fs::path& path) {
  std::error_code unknown;
  const std::uintmax_t bytes = fs::file_size(path, unknown);
  heap().charge(kCostOfLoading + (unknown ? 0 : bytes * kCostOfByte));
  try {
    return read(read_found_source(path, interpreter_.settings()));
  } catch (const SourceError& error) {
    interpreter_.warn(error.place(), error.what());
    throw SchemeError(fmt::format("cannot load '{}': it could not be read", name));
  }
}

bool Loader::is_directive(const Code& form) const {
  if (!form.is_proper() || form.size() == 0 || !form[0].is_identifier()) return false;
  Environment* top = interpreter_.top_level();
  const std::string& keyword = form[0].id.name->text;
  return locate(form[0].id, top).env != top &&
         (names_libraries(keyword) ||
          is_among(keyword, {"provide", "#%provide", "export", "declare", "load-option"}));
}

void Loader::follow(const Code& directive) {
  if (!names_libraries(directive[0].id.name->text)) return;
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
