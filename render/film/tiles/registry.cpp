#include "film/tiles/registry.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <sstream>

// To add a kind of tile, add a line here and define its function in a file in this folder.
#define GRASP_TILES(TILE) \
  TILE(stepper_tile)      \
  TILE(calls_tile)        \
  TILE(environments_tile) \
  TILE(heap_tile)         \
  TILE(bordered_tile)     \
  TILE(below_tile)        \
  TILE(beside_tile)       \
  TILE(button_tile)       \
  TILE(label_tile)        \
  TILE(definition_tile)   \
  TILE(boxes_tile)

namespace grasp {

#define GRASP_DECLARE(kind) TileKind kind();
GRASP_TILES(GRASP_DECLARE)

namespace {

const std::vector<TileKind>& tile_kinds() {
#define GRASP_LIST(kind) kind(),
  static const std::vector<TileKind> kinds{GRASP_TILES(GRASP_LIST)};
  return kinds;
}

}  // namespace

std::vector<TileSignature> tile_signatures() {
  std::vector<TileSignature> signatures;
  for (const TileKind& kind : tile_kinds()) signatures.push_back(kind.signature);
  return signatures;
}

Builder prepare_tile(const TileCall& call, const SceneContext& scene) {
  const TileKind& kind = *std::ranges::find(
      tile_kinds(), call.name, [](const TileKind& known) { return known.signature.name; });
  return kind.prepare(Arguments(call, kind.signature, scene));
}

Arguments::Arguments(const TileCall& call, const TileSignature& kind, const SceneContext& scene)
    : scene(scene), call_(call), kind_(kind) {
  for (auto next = call.arguments.begin(); next != call.arguments.end(); ++next) {
    if (!next->keyword) {
      positional_.push_back(&*next);
      continue;
    }
    const std::string& keyword = *next->keyword;
    if (std::ranges::count(kind.keywords, keyword) == 0) {
      throw SourceError(next->place,
                        kind.keywords.empty()
                            ? fmt::format("{} has no options", kind.name)
                            : fmt::format("{} has no option {}: (it has {}:)", kind.name, keyword,
                                          fmt::join(kind.keywords, ": ")));
    }
    if (option(keyword) != nullptr)
      throw SourceError(next->place, fmt::format("{}: is given twice", keyword));
    if (next + 1 == call.arguments.end() || next[1].keyword)
      throw SourceError(next->place, fmt::format("{}: needs a value after it", keyword));
    options_.emplace_back(keyword, &*++next);
  }
}

const std::vector<const TileArgument*>& Arguments::positional(std::size_t least,
                                                              std::size_t most) const {
  if (positional_.size() >= least && positional_.size() <= most) return positional_;
  throw SourceError(positional_.size() > most ? positional_[most]->place : call_.place,
                    fmt::format("this {} is malformed: expected {}", kind_.name, kind_.usage));
}

const TileArgument* Arguments::option(std::string_view keyword) const {
  for (const auto& [name, argument] : options_) {
    if (name == keyword) return argument;
  }
  return nullptr;
}

void Arguments::reject(const TileArgument& argument, std::string_view expected) const {
  throw SourceError(argument.place, fmt::format("{} expects {} here, but got {}", kind_.name,
                                                expected, argument.written));
}

Builder Arguments::tile(const TileArgument& argument) const {
  if (!argument.tile) reject(argument, "a tile, such as (Stepper ...) or (Label ...),");
  return prepare_tile(*argument.tile, scene);
}

std::string Arguments::word(const TileArgument& argument) const {
  if (!argument.words || argument.words->size() != 1) reject(argument, "a string");
  return argument.words->front();
}

std::vector<std::string> Arguments::words(const TileArgument& argument) const {
  if (!argument.words) reject(argument, "a name or a list of names");
  std::vector<std::string> names;
  for (std::string text : *argument.words) {
    std::ranges::replace(text, ',', ' ');
    std::istringstream parts(text);
    for (std::string name; parts >> name;) names.push_back(name);
  }
  return names;
}

bool Arguments::truth(const TileArgument& argument) const {
  if (!argument.truth) reject(argument, "#t or #f");
  return *argument.truth;
}

}  // namespace grasp
