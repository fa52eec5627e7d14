#include "film/stepper.h"
#include "film/tiles/registry.h"
#include "trace/run_option_table.h"
#include "views/registry.h"

namespace grasp {
namespace {

/// The argument of a keyword, as the values that the command line would give for that option.
std::vector<std::string> values_for(const RunOptionSpec& spec, const TileArgument& given,
                                    const Arguments& arguments) {
  if (spec.takes == RunOptionSpec::Takes::Truth) return {arguments.truth(given) ? "true" : "false"};
  if (spec.takes == RunOptionSpec::Takes::Names) return arguments.words(given);
  const std::vector<std::string> words = given.words.value_or(std::vector<std::string>{});
  if (spec.name == "steps" && words.size() == 2) return {words[0] + ':' + words[1]};  // '(5 12)
  if (words.size() != 1) arguments.reject(given, spec.expected);
  return {words[0]};
}

RunOptions options_of_stepper(const Arguments& arguments) {
  RunOptions options = arguments.scene.film.run;
  for (const RunOptionSpec& spec : run_option_table()) {
    const TileArgument* given = arguments.option(spec.name);
    if (given == nullptr) continue;
    if (spec.clear) spec.clear(options);
    for (const std::string& value : values_for(spec, *given, arguments)) {
      if (!spec.take(value, options)) arguments.reject(*given, spec.expected);
    }
  }
  for (const DiagramKind& kind : diagram_kinds())
    options.pictures.views.*kind.flag |= arguments.shared()->tiled.*kind.flag;
  return with_implications(options, arguments.scene.film.outputs);
}

/// The Steppers of a film have equal shares of a lecture's time.
RunPtr record_stepper(const Quoted& code, const Arguments& arguments) {
  const SceneContext& scene = arguments.scene;
  LectureBudget budget = scene.film.budget;
  budget.seconds /= static_cast<double>(scene.steppers);
  const std::size_t index = scene.steppers_before + scene.tracks.size();
  return code.record(options_of_stepper(arguments), budget,
                     {.is_first = index == 0, .is_last = index + 1 == scene.steppers});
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
      arguments.scene.tracks.emplace_back(record_stepper(code, arguments), title).filmed;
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
  std::vector<std::string_view> keywords{"title"};
  std::vector<std::string_view> name_lists;
  for (const RunOptionSpec& spec : run_option_table()) {
    keywords.push_back(spec.name);
    if (spec.takes == RunOptionSpec::Takes::Names) name_lists.push_back(spec.name);
  }
  keywords.emplace_back("bare");
  for (const Switch& known : view_switches()) keywords.push_back(known.name);
  return {{.name = "Stepper",
           .usage = "(Stepper expression option: value ...)",
           .quotes_first = true,
           .keywords = keywords,
           .name_lists = name_lists},
          prepare_stepper};
}

}  // namespace grasp
