#pragma once

#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "trace/run.h"

namespace grasp {

/// A kind of tile, as far as a program can tell.
struct TileSignature {
  std::string_view name;
  std::string_view usage;
  bool quotes_first = false;  ///< The first argument is code to show, and is not evaluated.
  bool combines = false;      ///< The tile only arranges other tiles.
  std::vector<std::string_view> keywords;
  /// The keywords whose value may be a bare list of names.
  std::vector<std::string_view> name_lists;
};

struct TileCall;

/// Code that a tile was given unevaluated.
struct Quoted {
  Term term;
  std::optional<Term> definition;  ///< The definition, if the code is a defined name.
  /// Runs the code in an interpreter of its own. Throws SourceError.
  std::function<RunPtr(const RunOptions&, const LectureBudget&, FilmPosition)> record;
};

/// An argument of a tile, as plain data. At most one of its parts is set, besides `written`.
struct TileArgument {
  Place place;
  std::string written;  ///< For messages.
  std::shared_ptr<const TileCall> tile;
  std::optional<Quoted> code;
  std::optional<bool> truth;
  std::optional<std::string> keyword;  ///< Without its colon.
  /// A string, symbol, number or procedure's name is one word, and a list of them several.
  std::optional<std::vector<std::string>> words;
};

/// The call that made a tile.
struct TileCall {
  std::string name;
  Place place;
  std::vector<TileArgument> arguments;
};

}  // namespace grasp
