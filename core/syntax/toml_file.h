#pragma once

#include <toml++/toml.h>

#include <optional>
#include <string>

#include "syntax/source.h"

namespace grasp {

/// A parsed theme, config or batch file, which can report errors at places in its text.
class TomlFile {
 public:
  /// Throws SourceError if the source is not TOML, or has a `version` above `newest`. `noun` is
  /// what messages call the file.
  TomlFile(SourcePtr source, std::string_view noun, std::int64_t newest);

  const toml::table& table() const { return table_; }
  Place place_of(const toml::source_region& region) const;

  template <typename Located>
  [[noreturn]] void fail(const Located& where, const std::string& cause) const {
    throw SourceError(place_of(where.source()), cause);
  }

 private:
  SourcePtr source_;
  toml::table table_;
};

/// The first U+FFFD of a TOML text, unless all of them are in comments.
std::optional<std::size_t> find_undecoded_toml(const std::string& text);

}  // namespace grasp
