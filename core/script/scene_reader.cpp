#include "script/scene_reader.h"

#include <fmt/format.h>

#include <algorithm>

#include "eval/macros/macro.h"
#include "lecture/lecture_builder.h"
#include "runtime/text/write.h"
#include "script/scene_session.h"

namespace grasp {
namespace {

/// More tiles would not be legible. A limit is needed since a small value with shared parts can
/// stand for very many.
constexpr std::size_t kMostTiles = 100;
constexpr std::size_t kMostWords = 1000;

std::optional<std::string> word_of(Value value) {
  if (is_procedure(value)) return std::string(static_cast<Procedure*>(value)->name());
  if (!is_number(value) && value->type != Type::String && value->type != Type::Symbol)
    return std::nullopt;
  constexpr std::size_t kLongest = 10'000;
  return display_value(value, kLongest);
}

std::optional<std::vector<std::string>> words_of(Value value) {
  const std::vector<Value> values = elements_of(value).value_or(std::vector{value});
  std::vector<std::string> words;
  for (Value one : values) {
    const std::optional<std::string> word = word_of(one);
    if (!word || words.size() == kMostWords) return std::nullopt;
    words.push_back(*word);
  }
  return words;
}

std::optional<Term> definition_of(const Code& quoted, Interpreter& interpreter) {
  Value meaning = meaning_of(*quoted.inner, quoted.env);
  if (const auto* macro = as<Macro>(meaning))
    return read_back_text(interpreter, *macro->definition, macro->env).term;
  if (const auto* primitive = as<Primitive>(meaning))
    meaning = primitive->sources.empty() ? nullptr : primitive->sources[0];
  if (const auto* named = as<Named>(meaning)) meaning = named->cell;
  auto* cell = as<Cell>(meaning);
  if (cell == nullptr || cell->value == nullptr) return std::nullopt;
  return read_back_definition(interpreter, *cell).term;
}

/// The start of the run for the code at `path` in a scene, in a fresh session.
StartState start_state_in_scene(const SceneProgram& program, std::size_t scene,
                                const std::vector<std::size_t>& path,
                                std::optional<bool> normal_order) {
  const auto scenes = std::make_shared<SceneSession>(program, ignore_warning);
  const Object* part = nullptr;
  for (std::size_t i = 0; i <= scene; ++i) part = scenes->next_scene();
  for (const std::size_t index : path) {
    const auto* tile = as<TileValue>(part);
    part = tile != nullptr && index < tile->arguments.size() ? tile->arguments[index] : nullptr;
  }
  const auto* code = as<Code>(part);
  if (code == nullptr) throw SourceError({}, kChangedFile);
  Interpreter& interpreter = scenes->interpreter();
  interpreter.set_normal_order(normal_order.value_or(program.settings.normal_order));
  interpreter.runtime().console.clear();
  return {scenes, &interpreter, code->inner, code->env};
}

/// Copies one scene out of the heap.
class TileReader {
 public:
  TileReader(const SceneProgram& program, std::shared_ptr<SceneSession> session, std::size_t scene)
      : program_(program), session_(std::move(session)), scene_(scene) {}

  TileCall read(const TileValue& tile, const Place& outer) {
    const Code& call = *as<Code>(tile.call);
    TileCall read{std::string(tile.name), call.place.source ? call.place : outer};
    if (++tiles_ > kMostTiles)
      throw SourceError(read.place, fmt::format("a scene can have at most {} tiles", kMostTiles));
    const Code& as_written = call.origin != nullptr ? *call.origin : call;
    for (std::size_t i = 0; i < tile.arguments.size(); ++i) {
      const bool placed =
          as_written.size() == tile.arguments.size() + 1 && as_written[i + 1].place.source;
      path_.push_back(i);
      read.arguments.push_back(
          argument(tile.arguments[i], placed ? as_written[i + 1].place : read.place));
      path_.pop_back();
    }
    return read;
  }

 private:
  TileArgument argument(Value value, const Place& place) {
    TileArgument read{place, brief(value)};
    const auto* name = as<Symbol>(value);
    try {
      if (const auto* tile = as<TileValue>(value)) {
        read.tile = std::make_shared<const TileCall>(this->read(*tile, place));
      } else if (const auto* code = as<Code>(value)) {
        read.code = quoted(*code, place);
      } else if (const auto* truth = as<Boolean>(value)) {
        read.truth = truth->value;
      } else if (name != nullptr && name->value->text.size() > 1 &&
                 name->value->text.ends_with(':')) {
        read.keyword = name->value->text.substr(0, name->value->text.size() - 1);
      } else {
        read.words = words_of(value);
      }
    } catch (const LimitError& error) {
      throw SourceError(place, error.what());
    }
    return read;
  }

  Quoted quoted(const Code& code, const Place& place) const {
    Interpreter& interpreter = session_->interpreter();
    const auto record = [program = program_, session = session_, scene = scene_, path = path_,
                         place](const RunOptions& options, const LectureBudget& budget,
                                FilmPosition position) {
      check_step_choice(options.steps, session->interpreter(), place);
      return build_run(
          [=, order = options.normal_order] {
            return start_state_in_scene(program, scene, path, order);
          },
          options, budget, position,
          [&](const Place&, const std::string& cause) {
            session->interpreter().warn(place, cause);
          });
    };
    return {read_back(interpreter, code.inner, code.env).term, definition_of(code, interpreter),
            record};
  }

  const SceneProgram& program_;
  std::shared_ptr<SceneSession> session_;
  std::size_t scene_;
  std::vector<std::size_t> path_;
  std::size_t tiles_ = 0;
};

}  // namespace

std::vector<TileCall> read_scenes(const SceneProgram& program, const Warn& warn) {
  if (!may_have_scenes(program)) return {};
  // Warnings are held back. If there is no scene after all, the program is run again and gives them
  // then.
  const auto held = std::make_shared<std::vector<std::pair<Place, std::string>>>();
  const auto target = std::make_shared<Warn>(
      [held](const Place& place, const std::string& cause) { held->emplace_back(place, cause); });
  const auto session = std::make_shared<SceneSession>(
      program, [target](const Place& place, const std::string& cause) { (*target)(place, cause); });
  std::vector<TileCall> scenes;
  while (const TileValue* tile = session->next_scene())
    scenes.push_back(TileReader(program, session, scenes.size()).read(*tile, {}));
  if (scenes.empty()) return {};
  for (const auto& [place, cause] : *held) warn(place, cause);
  *target = warn;
  return scenes;
}

}  // namespace grasp
