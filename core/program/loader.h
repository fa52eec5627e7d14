#pragma once

#include <cstdint>
#include <filesystem>
#include <map>
#include <set>
#include <string>
#include <vector>

#include "eval/interpreter.h"
#include "eval/procedures.h"
#include "program/arrangement.h"

namespace grasp {

/// Reads sources into an interpreter, and carries out `load` and the forms that name libraries.
class Loader {
 public:
  explicit Loader(Interpreter& interpreter);
  Loader(const Loader&) = delete;
  Loader& operator=(const Loader&) = delete;

  /// Records the program's own file, so that loading that file again is detected as a cycle.
  void enter(const std::filesystem::path& file);
  /// The top-level forms of a source, in the order in which they run. They live as long as the
  /// interpreter. Throws SourceError.
  std::vector<const Code*> read(const SourcePtr& source);
  /// Runs a top-level form without showing it. A form that fails gives a warning.
  void run_silently(const Code* form);
  /// Whether a top-level form is there for its effect on the program, and has nothing to show.
  bool is_declaration(const Code& form) const;
  bool is_definition(const Code& form) const;
  /// The forms in a top-level `begin` that defines something, or in the clause that a `cond-expand`
  /// selects. Empty for any other form.
  std::vector<const Code*> members_of(const Code& form) const;

 private:
  /// A file, by the name that was asked for and by its paths.
  struct Found {
    std::string name;
    std::filesystem::path path;
    std::filesystem::path real;
  };
  /// A source as terms, and the language that it names.
  struct Parsed {
    SourcePtr source;
    std::vector<Term> terms;
    std::string language;
  };
  struct Module {
    TopLevel* top;
    Exports exports;
  };

  Parsed parse(const SourcePtr& source) const;
  std::vector<const Code*> take_in(const Parsed& parsed, Purpose purpose);
  const Library* adopt_language(const SourcePtr& source, std::string name);
  /// `from` is the place of the form that names the file. The functions that load throw
  /// SchemeError.
  Found find(const std::string& name, const Place& from) const;
  void load(const std::string& name, const Place& from);
  void require(const Found& file);
  Exports fetch(const Code& path);
  std::vector<const Code*> run_file(const Found& file, const Parsed& parsed, Purpose purpose);
  Parsed parse_file(const Found& file) const;
  [[noreturn]] void refuse(const Found& file, const SourceError& error) const;
  Exports library_exports(const std::string& name, const Place& from);
  Exports exports_of(const std::vector<const Code*>& forms);
  bool starts_with_library_name(const Code& form, std::string_view name) const;
  bool is_cond_expand(const Code& form) const;
  /// Whether a top-level form is an `import`, `require` or the like, which takes no steps.
  bool is_directive(const Code& form) const;
  void follow(const Code& directive);

  Interpreter& interpreter_;
  LibraryRegistry libraries_{interpreter_};
  std::map<std::filesystem::path, Module> modules_;
  std::vector<std::filesystem::path> active_;
  std::set<std::filesystem::path> loaded_;
  /// The work spent on loading files that were loaded before. Each form of a file gets fresh fuel,
  /// so repeated loading needs its own limit.
  std::uint64_t repeated_work_ = 0;
  bool has_read_ = false;
};

/// Makes `top` the interpreter's current module for as long as this object lives.
class ModuleScope {
 public:
  explicit ModuleScope(TopLevel& top) : interpreter_(*top.interpreter) {
    interpreter_.set_module(&top);
  }
  ModuleScope(const ModuleScope&) = delete;
  ModuleScope& operator=(const ModuleScope&) = delete;
  ~ModuleScope() { interpreter_.set_module(outer_); }

 private:
  Interpreter& interpreter_;
  TopLevel* outer_ = interpreter_.module();
};

/// Whether a top-level form that starts with this word asks for libraries or files.
bool names_libraries(std::string_view keyword);

std::span<const RewriterSpec> loader_rewriters();

}  // namespace grasp
