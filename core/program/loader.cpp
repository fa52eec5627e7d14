#include "program/loader.h"

#include <fmt/format.h>

#include <algorithm>
#include <utility>

#include "eval/datum.h"
#include "eval/interpreter.h"
#include "eval/macros/macro.h"
#include "eval/rules/rewriting.h"
#include "eval/scoping.h"
#include "program/source_finder.h"
#include "syntax/reading/language.h"
#include "syntax/unicode.h"

namespace grasp {
namespace {

namespace fs = std::filesystem;
using Words = std::initializer_list<std::string_view>;

constexpr std::size_t kDeepestLoad = 200;
// These costs are in steps.
constexpr std::size_t kCostOfLoading = 2000;
constexpr std::size_t kCostOfByte = 4;

bool is_among(std::string_view word, Words words) {
  return std::ranges::find(words, word) != words.end();
}

/// Whether Scheme's own library already has what the named library offers. `name` is spelled as
/// `write` prints it.
bool is_standard(std::string_view name) {
  const auto begins = [&](std::string_view start) { return name.starts_with(start); };
  // clang-format off
  return std::ranges::any_of(Words{"(scheme ", "(rnrs", "lang/", "(planet neil/sicp", "planet neil/sicp"}, begins) ||
         is_among(name, {"racket", "racket/base", "racket/list", "racket/math", "racket/local",
                         "racket/string", "racket/bool", "racket/function", "racket/stream",
                         "scheme", "scheme/base", "mzscheme", "chezscheme", "sicp", "eopl",
                         "r5rs", "r6rs", "r7rs", "rackunit", "test-engine/racket-tests",
                         "srfi/1", "srfi/9", "srfi-1", "(srfi :1)", "(srfi 1)", "(srfi 8)",
                         "(srfi 9)", "(srfi 11)", "(srfi srfi-1)", "(srfi srfi-8)",
                         "(srfi srfi-9)", "(srfi srfi-11)", "(ice-9 receive)",
                         "(ice-9 curried-definitions)", "(mit legacy runtime)"});
  // clang-format on
}

bool provides(std::string_view keyword) {
  return is_among(keyword, {"provide", "#%provide", "provide/contract"});
}

/// The language of a file: that of its `#lang` line, or of the `module` form that is all of it.
std::string language_in(const SourcePtr& source, const std::vector<Term>& terms) {
  std::string language = language_of(*source);
  if (!language.empty() || terms.size() != 1) return language;
  const Code& form = *code_of(terms[0], source);
  if (!is_module_form(form)) return "";
  // If the language is a file, that file is required on top of Racket.
  return as<String>(form[2].datum) != nullptr ? "racket" : library_name_of(form[2]);
}

Result load(const Redex& redex) {
  const Call call = call_of(redex);
  const auto* name = as<String>(call[0]);
  if (name == nullptr) call.reject(0, "a file name");
  redex.machine.interpreter().load(to_utf8(name->text), redex.machine.place());
  redex.set_caption("Load {1}");
  redex.report.computed = true;
  return yield(unspecified());
}

constexpr RewriterSpec kLoaderRewriters[] = {{"load", {1, 2}, kPrimitiveRule, "", load}};

}  // namespace

std::span<const RewriterSpec> loader_rewriters() { return kLoaderRewriters; }

bool names_libraries(std::string_view keyword) {
  return is_among(keyword, {"import", "require", "#%require", "use-modules", "use", "include"});
}

Loader::Loader(Interpreter& interpreter) : interpreter_(interpreter) {
  interpreter.set_load([this](const std::string& name, const Place& from) { load(name, from); });
}

Loader::Parsed Loader::parse(const SourcePtr& source) const {
  std::vector<Term> terms = read_all(source, interpreter_.settings().reading);
  std::string language = language_in(source, terms);
  return {source, std::move(terms), std::move(language)};
}

std::vector<const Code*> Loader::read(const SourcePtr& source) {
  return take_in(parse(source), Purpose::Program);
}

std::vector<const Code*> Loader::take_in(const Parsed& parsed, Purpose purpose) {
  TopLevel& top = *interpreter_.module();
  const SourcePtr& source = parsed.source;
  const Library* language = adopt_language(source, parsed.language);
  std::vector<const Code*> forms;
  for (const Term& term : parsed.terms) {
    forms.push_back(code_of(term, source, top.dialect));
    interpreter_.adopt(*forms.back());
  }
  if (forms.size() == 1 && language != nullptr && is_module_form(*forms[0])) {
    const Code& module = *std::exchange(forms, {}).front();
    if (as<String>(module[2].datum) != nullptr) {
      forms.push_back(headed(identifier({intern("require")}), {module.items[2]}, module.place));
      interpreter_.keep(*forms.back());
    }
    for (const Item& item : module.from(3)) forms.push_back(item.code);
  }
  if (!source->warning.empty()) interpreter_.warn({source, 0}, source->warning);
  for (const std::string& name : teachpacks_of(*source))
    import_into(top, library_exports(name, {source, 0}));
  if (language != nullptr) warn_of_later_levels(forms, *language, top);
  arrange(forms, top, purpose);
  return forms;
}

const Library* Loader::adopt_language(const SourcePtr& source, std::string name) {
  const bool is_assumed = !std::exchange(has_read_, true) && name.empty();
  if (is_assumed) name = interpreter_.settings().dialect;
  const Library* language = libraries_.find_language(name);
  if (language == nullptr) {
    if (name.empty() || is_standard(name)) return nullptr;
    if (is_assumed)
      throw SourceError({}, fmt::format("--dialect does not know '{}': use simply, cs61a, or a "
                                        "name that #lang takes, such as racket or htdp/bsl",
                                        name));
    interpreter_.warn({source, 0},
                      fmt::format("the language {} is not available; reading it as Scheme", name));
    return nullptr;
  }
  TopLevel& top = *interpreter_.module();
  import_into(top, language->public_exports());
  top.dialect = language->dialect;
  if (&top == interpreter_.top_level()) interpreter_.runtime().dialect = top.dialect;
  return language;
}

void Loader::run_silently(const Code* form) {
  if (is_directive(*form)) return follow(*form);
  if (is_cond_expand(*form)) {
    for (const Code* member : members_of(*form)) run_silently(member);
    return;
  }
  Machine machine(interpreter_, interpreter_.prepare(*form), interpreter_.module());
  interpreter_.finish_or_warn(machine, *form);
}

bool Loader::is_declaration(const Code& form) const {
  return starts_with_library_name(form, "load") || is_directive(form) || is_cond_expand(form) ||
         is_definition(form);
}

bool Loader::is_definition(const Code& form) const {
  std::vector<const Code*> names;
  return declarations(form, interpreter_.module(), names);
}

bool Loader::is_cond_expand(const Code& form) const {
  return starts_with_library_name(form, "cond-expand") &&
         try_expand(form, interpreter_.module()) != nullptr;
}

std::vector<const Code*> Loader::members_of(const Code& form) const {
  std::vector<const Code*> members;
  const bool chooses = is_cond_expand(form);
  if (!chooses && !(starts_with_library_name(form, "begin") && is_definition(form))) return members;
  const Code& group = chooses ? *try_expand(form, interpreter_.module()) : form;
  if (chooses) interpreter_.keep(group);
  for (const Item& item : group.from(1)) members.push_back(item.code);
  return members;
}

bool Loader::starts_with_library_name(const Code& form, std::string_view name) const {
  return form.size() > 0 &&
         meaning_of(form[0], interpreter_.module()) == interpreter_.library_value(name);
}

void Loader::enter(const fs::path& file) {
  std::error_code ignored;
  active_.push_back(fs::weakly_canonical(file, ignored));
}

Loader::Found Loader::find(const std::string& name, const Place& from) const {
  const fs::path path = find_source(name, from, interpreter_.settings());
  std::error_code ignored;
  const fs::path real = fs::canonical(path, ignored);
  if (std::ranges::find(active_, real) != active_.end() || active_.size() > kDeepestLoad) {
    throw SchemeError(
        fmt::format("'{}' is already being loaded: the files load each other in a cycle", name));
  }
  return {name, path, real};
}

void Loader::load(const std::string& name, const Place& from) {
  const Found file = find(name, from);
  const bool again = !loaded_.insert(file.real).second;
  if (again && repeated_work_ > interpreter_.settings().fuel) {
    throw LimitError(
        fmt::format("'{}' is loaded over and over; raise --fuel if that does end", name));
  }
  const std::uint64_t work_before = heap().work();
  run_file(file, parse_file(file), Purpose::Program);
  if (again) repeated_work_ += heap().work() - work_before;
}

/// Reports an unreadable file: a warning at the fault, and an error at the form that asked for the
/// file.
void Loader::refuse(const Found& file, const SourceError& error) const {
  interpreter_.warn(error.place(), error.what());
  throw SchemeError(fmt::format("cannot load '{}': it could not be read", file.name));
}

Loader::Parsed Loader::parse_file(const Found& file) const {
  std::error_code unknown;
  const std::uintmax_t bytes = fs::file_size(file.path, unknown);
  heap().charge(kCostOfLoading + (unknown ? 0 : bytes * kCostOfByte));
  try {
    return parse(read_found_source(file.path, interpreter_.settings()));
  } catch (const SourceError& error) {
    refuse(file, error);
  }
}

std::vector<const Code*> Loader::run_file(const Found& file, const Parsed& parsed,
                                          Purpose purpose) {
  std::vector<const Code*> forms;
  try {
    forms = take_in(parsed, purpose);
  } catch (const SourceError& error) {
    refuse(file, error);
  }
  active_.push_back(file.real);
  for (const Code* form : forms) run_silently(form);
  active_.pop_back();
  return forms;
}

bool Loader::is_directive(const Code& form) const {
  if (!form.is_proper() || form.size() == 0 || !form[0].is_identifier()) return false;
  Environment* top = interpreter_.module();
  const std::string& keyword = form[0].id.name->text;
  return locate(form[0].id, top).env != top &&
         (names_libraries(keyword) || provides(keyword) ||
          is_among(keyword, {"export", "declare", "load-option"}));
}

void Loader::follow(const Code& directive) {
  if (!names_libraries(directive[0].id.name->text)) return;
  TopLevel& top = *interpreter_.module();
  for (const Item& spec : directive.from(1)) {
    try {
      const Exports exports =
          resolve_import(*spec, top, [&](const Code& path) { return fetch(path); });
      if (!exports.empty()) import_into(top, exports);
    } catch (const SchemeError& error) {
      interpreter_.warn(spec->place, error.what());
    }
  }
}

Exports Loader::fetch(const Code& path) {
  // A submodule already sees the names of its file.
  if (path.size() > 0 && path[0].is_named("submod")) return {};
  const auto* name = as<String>(path.datum);
  if (name == nullptr) return library_exports(library_name_of(path), path.place);
  const Found file = find(to_utf8(name->text), path.place);
  if (!modules_.contains(file.real) && !loaded_.contains(file.real)) require(file);
  const auto module = modules_.find(file.real);
  if (module == modules_.end()) return {};
  // A dialect without modules has one top level, so it sees all the module's names and not only the
  // exports.
  return interpreter_.module()->dialect.modules ? module->second.exports
                                                : bindings_of(*module->second.top);
}

Exports Loader::library_exports(const std::string& name, const Place& from) {
  if (!interpreter_.module()->dialect.is_language && is_standard(name)) return {};
  if (const Library* library = libraries_.find(name)) return library->public_exports();
  if (!is_standard(name))
    interpreter_.warn(from,
                      fmt::format("the library {} is not available; going on without it", name));
  return {};
}

/// Runs a file once: as a module if its language has them, and otherwise at this top level.
void Loader::require(const Found& file) {
  const Parsed parsed = parse_file(file);
  const Library* language = libraries_.find_language(parsed.language);
  if (language == nullptr || !language->dialect.modules) {
    loaded_.insert(file.real);
    run_file(file, parsed, Purpose::Program);
    return;
  }
  TopLevel& top = *interpreter_.new_top_level(false);
  const ModuleScope scope(top);
  const std::vector<const Code*> forms = run_file(file, parsed, Purpose::Import);
  modules_[file.real] = {&top, exports_of(forms)};
}

/// A file with no `provide` exports all that it defines.
Exports Loader::exports_of(const std::vector<const Code*>& forms) {
  TopLevel& top = *interpreter_.module();
  Exports exports;
  bool says = false;
  for (const Code* form : forms) {
    if (!is_directive(*form) || !provides((*form)[0].id.name->text)) continue;
    says = true;
    for (const Item& spec : form->from(1)) {
      const bool has_contract = (*form)[0].is_named("provide/contract") && spec->size() == 2;
      try {
        resolve_export(
            has_contract ? (*spec)[0] : *spec, top, [&](const Code& path) { return fetch(path); },
            exports);
      } catch (const SchemeError& error) {
        interpreter_.warn(spec->place, error.what());
      }
    }
  }
  return says ? exports : bindings_of(top);
}

}  // namespace grasp
