#pragma once

#include <map>
#include <string>
#include <vector>

#include "program/imports.h"

namespace grasp {

/// A level of a teaching language, and the names that the level introduces.
struct LanguageLevel {
  int rank;
  std::string title;
  std::vector<const Name*> names;
};

/// A file of dialects/, once it has run.
struct Library {
  Exports exports;
  Dialect dialect;  ///< The dialect of a file that has this library as its language.
  int rank = 0;     ///< The rank of this language among `levels`, if there are any.
  std::vector<LanguageLevel> levels;

  /// The exports without the helpers, whose names start with `%` and are only for other libraries.
  Exports public_exports() const;
};

/// The libraries and languages that are written in Scheme. Each is run when it is first asked for.
/// dialects/README.md says what their files hold.
class LibraryRegistry {
 public:
  explicit LibraryRegistry(Interpreter& interpreter) : interpreter_(interpreter) {}

  /// Null if there is no such library.
  const Library* find(std::string_view name);
  /// Like `find`, for a name after `#lang`. Null if the library is not a language.
  const Library* find_language(std::string_view name);

 private:
  void run_library_form(const Code& form, Library& library, TopLevel& top_level);

  Interpreter& interpreter_;
  std::map<std::string, Library, std::less<>> libraries_;
};

/// The text of a file in dialects/, such as `racket/list`. Empty if there is no such file.
std::string_view dialect_text(std::string_view name);

}  // namespace grasp
