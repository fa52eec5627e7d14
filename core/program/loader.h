#pragma once

#include <cstdint>
#include <filesystem>
#include <set>
#include <string>
#include <vector>

#include "eval/procedures.h"

namespace grasp {

class Interpreter;

/// The one way in which a program reaches the disk: `load`, and the forms that name libraries.
class Loader {
 public:
  explicit Loader(Interpreter& interpreter) : interpreter_(interpreter) {}

  /// Notes the program's own file, so that loading it again is known for a cycle.
  void enter(const std::filesystem::path& file);
  /// Runs a file unseen. `from` is where it was asked for. Throws SchemeError.
  void load(const std::string& name, const Place& from, bool only_once = false);

  /// Whether a top-level form is an `import`, `require` or the like, which takes no steps.
  bool is_directive(const Code& form) const;
  void follow(const Code& directive);
  void check_language(const SourcePtr& source) const;

 private:
  std::filesystem::path find(const std::string& name, const Place& from);
  std::vector<const Code*> read(const std::string& name, const std::filesystem::path& path);
  void require(const Code& library);

  Interpreter& interpreter_;
  std::vector<std::filesystem::path> active_;
  std::set<std::filesystem::path> loaded_;
  /// Spent on loading files again. Each of their forms has fuel of its own, so this needs a bound.
  std::uint64_t repeated_work_ = 0;
};

std::span<const RewriterSpec> loader_rewriters();

}  // namespace grasp
