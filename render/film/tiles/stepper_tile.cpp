#include <charconv>

#include "film/stepper.h"
#include "film/tiles/registry.h"
#include "views/registry.h"

namespace grasp {
namespace {

/// The steppers of a film share a lecture's time, and the notes for its start and its end.
Direction share_of_film(const SceneContext& scene) {
  Direction direction = scene.direction;
  const std::size_t index = scene.steppers_before + scene.tracks.size();
  direction.budget /= static_cast<double>(scene.steppers);
  direction.opens_film = index == 0;
  direction.closes_film = index + 1 == scene.steppers;
  return direction;
}

Direction direction_of(const Arguments& arguments) {
  Direction direction = share_of_film(arguments.scene);
  if (const TileArgument* given = arguments.option("lecture"))
    direction.lecture = arguments.truth(*given);
  if (const TileArgument* given = arguments.option("from")) direction.from = arguments.word(*given);
  if (const TileArgument* given = arguments.option("primitive"))
    direction.primitives = arguments.words(*given);
  if (const TileArgument* given = arguments.option("step-into"))
    direction.step_into = arguments.words(*given);
  if (const TileArgument* given = arguments.option("skip"))
    direction.skip = arguments.words(*given);
  if (const TileArgument* given = arguments.option("only-calls"))
    direction.only_calls = arguments.truth(*given);
  if (const TileArgument* given = arguments.option("finish"))
    direction.finish = arguments.truth(*given);
  if (const TileArgument* given = arguments.option("steps")) {
    const std::vector<std::string> range = given->words.value_or(std::vector<std::string>{""});
    const bool valid = range.size() == 2 ? set_step_range(range[0] + ':' + range[1], direction)
                                         : range.size() == 1 && set_step_range(range[0], direction);
    if (!valid) arguments.reject(*given, "a range such as \"5:12\"");
  }
  if (const TileArgument* given = arguments.option("max-steps")) {
    const std::string count =
        given->words && given->words->size() == 1 ? given->words->front() : "";
    const auto [end, error] =
        std::from_chars(count.data(), count.data() + count.size(), direction.max_steps);
    if (error != std::errc{} || end != count.data() + count.size())
      arguments.reject(*given, "a count of steps");
    direction.has_max_steps = true;
  }
  if (const TileArgument* given = arguments.option("view")) {
    direction.views = {};
    for (const std::string& name : arguments.words(*given)) {
      if (!add_view(name, direction.views)) arguments.reject(*given, view_choices());
    }
  }
  if (const TileArgument* given = arguments.option("draw")) {
    direction.draw = {};
    for (const std::string& name : arguments.words(*given)) {
      if (!add_builtin_drawing(name, direction.draw))
        arguments.reject(*given, std::string(kBuiltinChoices));
    }
  }
  if (const TileArgument* given = arguments.option("handout"))
    direction.handout = arguments.truth(*given);
  for (const DiagramKind& kind : diagram_kinds())
    direction.views.*kind.flag = direction.views.*kind.flag || arguments.shared()->tiled.*kind.flag;
  return with_implications(direction);
}

std::optional<bool> is_normal_order(const Arguments& arguments) {
  const TileArgument* given = arguments.option("order");
  if (given == nullptr) return std::nullopt;
  const bool normal = given->words == std::vector<std::string>{"normal"};
  if (!normal && given->words != std::vector<std::string>{"applicative"})
    arguments.reject(*given, "applicative or normal");
  return normal;
}

Builder prepare_stepper(const Arguments& arguments) {
  const Quoted& code = *arguments.positional(1, 1)[0]->code;
  const TileArgument* titled = arguments.option("title");
  const std::string title = titled != nullptr ? arguments.word(*titled) : "";
  const bool bare =
      arguments.option("bare") != nullptr && arguments.truth(*arguments.option("bare"));
  std::map<std::string, bool> choices;
  for (const Switch& known : view_switches()) {
    if (const TileArgument* given = arguments.option(known.name))
      choices.emplace(known.name, arguments.truth(*given));
  }
  const RunPtr run =
      arguments.scene.tracks
          .emplace_back(code.record(direction_of(arguments), is_normal_order(arguments)), title)
          .filmed;
  arguments.shared()->filmed = run;
  Views own = run->views();
  for (const DiagramKind& kind : diagram_kinds())
    own.*kind.flag = own.*kind.flag && !(arguments.shared()->tiled.*kind.flag);
  return [=](const Look& look) {
    Switches switches = bare ? Switches::bare() : look.switches;
    for (const auto& [name, on] : choices) switches.chosen[name] = on;
    return make_stepper(run, look, switches, own, title);
  };
}

}  // namespace

TileKind stepper_tile() {
  std::vector<std::string_view> keywords{
      "title", "max-steps", "primitive", "step-into", "skip", "only-calls", "steps", "finish",
      "order", "bare",      "view",      "handout",   "draw", "lecture",    "from"};
  for (const Switch& known : view_switches()) keywords.push_back(known.name);
  return {{.name = "Stepper",
           .usage = "(Stepper expression option: value ...)",
           .quotes_first = true,
           .keywords = keywords,
           .name_lists = {"primitive", "step-into", "skip", "view", "draw"}},
          prepare_stepper};
}

}  // namespace grasp
