#pragma once

#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "trace/run.h"

namespace grasp {

struct TileCall;

/// Code that a tile was given unevaluated.
struct Quoted {
  Term term;
  std::optional<Term> definition;  ///< If it is a name that has one.
  /// Runs it in a world of its own. `normal_order` overrides the settings. Throws SourceError.
  std::function<RunPtr(const Direction&, std::optional<bool> normal_order)> record;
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

/// The tiles that the program's shown forms evaluate to, if any do. Throws SourceError.
std::vector<TileCall> read_scenes(const Program& program, const Warn& warn);

}  // namespace grasp
