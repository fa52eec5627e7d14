#pragma once

#include <cstdint>
#include <filesystem>
#include <set>
#include <string>
#include <vector>

#include "eval/procedures.h"

namespace grasp {

class Interpreter;

/// Takes sources into an interpreter. It is the one way in which a program reaches the disk: by
/// `load`, and by the forms that name libraries.
class Loader {
 public:
  explicit Loader(Interpreter& interpreter);
  Loader(const Loader&) = delete;
  Loader& operator=(const Loader&) = delete;

  /// Notes the program's own file, so that loading it again is known for a cycle.
  void enter(const std::filesystem::path& file);
  /// The top-level forms of a source, which live as long as the interpreter. HtDP's checks come
  /// last, since they are written before what they test. Throws SourceError.
  std::vector<const Code*> read(const SourcePtr& source);
  /// Runs a top-level form unseen. One that fails gives a warning.
  void run_silently(const Code* form);
  /// Whether a top-level form is there for its effect on the program, and has nothing to show.
  bool is_declaration(const Code& form) const;
  bool is_definition(const Code& form) const;
  /// The forms in a top-level `begin` that defines something. None for any other form.
  std::vector<const Code*> members_of(const Code& form) const;

 private:
  /// Runs a file unseen. `from` is where it was asked for. Throws SchemeError.
  void load(const std::string& name, const Place& from, bool only_once = false);
  std::vector<const Code*> read_file(const std::string& name, const std::filesystem::path& path);
  bool is_load(const Code& form) const;
  /// Whether a top-level form is an `import`, `require` or the like, which takes no steps.
  bool is_directive(const Code& form) const;
  void follow(const Code& directive);
  void require(const Code& library);
  void check_language(const SourcePtr& source) const;

  Interpreter& interpreter_;
  std::vector<std::filesystem::path> active_;
  std::set<std::filesystem::path> loaded_;
  /// Spent on loading files again. Each of their forms has fuel of its own, so this needs a bound.
  std::uint64_t repeated_work_ = 0;
  bool exact_decimals_ = false;
};

/// Whether a top-level form that starts with this word asks for libraries or files.
bool names_libraries(std::string_view keyword);

std::span<const RewriterSpec> loader_rewriters();

}  // namespace grasp
