#include "cli/command_line.h"

#include <fmt/core.h>

#include <CLI/CLI.hpp>
#include <charconv>
#include <thread>

namespace grasp {
namespace {

constexpr const char* kSummary = R"help(Turns a Scheme program into a film of its evaluation.

Examples:
  grasp-render fact.scm --expr "(! 5)" -o steps.mp4
  grasp-render fact.scm --expr "(! 5)"              print the steps
  grasp-render fact.scm --expr "(! 5)" --at 2.5 -o still.png
)help";

template <typename Number>
std::optional<Number> number_in(std::string_view text) {
  Number number{};
  const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), number);
  if (error != std::errc{} || end != text.data() + text.size()) return std::nullopt;
  return number;
}

/// One group of the help, to which options are added.
class Group {
 public:
  Group(CLI::App& app, std::string name) : app_(app), name_(std::move(name)) {}

  CLI::Option* flag(const std::string& name, bool& target, const std::string& help) {
    return app_.add_flag(name, target, help)->group(name_);
  }

  /// A flag that turns something off.
  CLI::Option* off(const std::string& name, bool& target, const std::string& help) {
    return app_
        .add_flag_callback(
            name, [&target] { target = false; }, help)
        ->group(name_);
  }

  CLI::Option* text(const std::string& name, const std::string& kind,
                    const std::function<void(const std::string&)>& take, const std::string& help) {
    return app_.add_option_function<std::string>(name, take, help)
        ->type_name(kind)
        ->multi_option_policy(CLI::MultiOptionPolicy::TakeLast)
        ->group(name_);
  }

  CLI::Option* text(const std::string& name, const std::string& kind, std::string& target,
                    const std::string& help) {
    return text(
               name, kind, [&target](const std::string& given) { target = given; }, help)
        ->default_str(target);
  }

  /// An option that may be given several times.
  CLI::Option* list(const std::string& name, const std::string& kind,
                    std::vector<std::string>& target, const std::string& help) {
    return app_.add_option(name, target, help)
        ->type_name(kind)
        ->allow_extra_args(false)
        ->group(name_);
  }

  template <typename Target, typename Number>
  CLI::Option* number(const std::string& name, const std::string& kind, Target& target,
                      Number least, Number most, const std::string& help) {
    const auto take = [=, &target](const std::string& given) {
      const std::optional<Number> value = number_in<Number>(given);
      if (!value || !(*value >= least && *value <= most)) {
        throw UsageError(fmt::format("{} takes a {}number from {} to {}, not '{}'", name,
                                     std::is_integral_v<Number> ? "whole " : "", least, most,
                                     given));
      }
      target = *value;
    };
    CLI::Option* option = text(name, kind, take, help);
    if constexpr (std::is_arithmetic_v<Target>) option->default_str(fmt::format("{}", target));
    return option;
  }

  template <typename Choice>
  CLI::Option* choice(const std::string& name, Choice& target,
                      const std::vector<std::pair<std::string, Choice>>& choices,
                      const std::string& help) {
    std::string names;
    for (const auto& [word, value] : choices) names += (names.empty() ? "" : "|") + word;
    const auto take = [=, &target](const std::string& given) {
      const auto found = std::ranges::find(choices, given, &std::pair<std::string, Choice>::first);
      if (found == choices.end()) {
        throw UsageError(fmt::format("{} takes {}, not '{}'", name, names, given));
      }
      target = found->second;
    };
    return text(name, names, take, help);
  }

 private:
  CLI::App& app_;
  std::string name_;
};

constexpr long long kMany = 1'000'000'000'000;
constexpr Canvas kFittedCanvas{1280, 720, true};
constexpr double kHour = 3600;

Canvas size_from(const std::string& text) {
  if (text == "fit") return kFittedCanvas;
  const std::size_t cross = text.find_first_of("xX");
  const auto width = number_in<int>(std::string_view(text).substr(0, cross));
  const auto height =
      cross == std::string::npos ? std::nullopt : number_in<int>(text.substr(cross + 1));
  if (!width || !height || *width < 16 || *height < 16) {
    throw UsageError(fmt::format(
        "--size takes WxH, such as 1280x720 and at least 16x16, or fit, not '{}'", text));
  }
  return {*width, *height};
}

void add_program_options(CLI::App& app, Options& options) {
  app.add_option("FILE", options.file, "The program; - reads standard input")->type_name("");
  Group group(app, "Program");
  group.text(
      "--expr", "EXPR", [&](const std::string& text) { options.expression = text; },
      "Run the file unseen, then show this expression");
  group.number("--max-steps", "N", options.direction.max_steps, 0LL, kMany, "Steps shown");
  group.number("--fuel", "N", options.settings.fuel, 0LL, kMany, "Hidden steps for one form");
  group.number("--seed", "N", options.settings.seed, 0LL, std::numeric_limits<long long>::max(),
               "For random");
  group.text("--encoding", "NAME", options.settings.reading.encoding,
             "Of the source files, such as GBK (detected)");
  group.flag("--fold-case", options.settings.reading.fold_case,
             "Read names without regard to letter case");
}

void take_steps(const std::string& text, Direction& direction) {
  const std::size_t colon = text.find(':');
  const auto bound = [&](std::string_view word, std::size_t otherwise) {
    return word.empty() ? otherwise : number_in<std::size_t>(word);
  };
  const auto first = bound(std::string_view(text).substr(0, colon), 0);
  const auto last =
      colon == std::string::npos ? std::nullopt : bound(text.substr(colon + 1), SIZE_MAX);
  if (!first || !last || *last < *first) {
    throw UsageError(fmt::format("--steps takes a range such as 5:12, 5: or :12, not '{}'", text));
  }
  direction.first = *first;
  direction.last = *last;
}

void add_direction_options(CLI::App& app, Options& options) {
  Group group(app, "Direction");
  Direction& direction = options.direction;
  group.list("--primitive", "NAME,...", direction.primitives, "A call of these is one step")
      ->delimiter(',');
  group.list("--step-into", "NAME,...", direction.step_into, "Open these library procedures")
      ->delimiter(',');
  group
      .list(
          "--skip", "RULE,...", direction.skip,
          "Merge these rules, or groups such as arithmetic and conditionals, into their neighbours")
      ->delimiter(',');
  group.flag("--only-calls", direction.only_calls,
             "Show only calls, and the work that waited for them");
  group.text(
      "--steps", "A:B", [&](const std::string& text) { take_steps(text, direction); },
      "Show only from step A to step B");
  group.flag("--finish", direction.finish, "Go from the last step shown straight to the value");
  group.choice("--order", options.settings.normal_order, {{"applicative", false}, {"normal", true}},
               "Evaluate arguments before a call (the default), or substitute them unevaluated");
}

void add_output_options(CLI::App& app, Options& options) {
  Group group(app, "Output");
  CLI::Option* outputs = group.list(
      "-o,--output", "PATH", options.outputs,
      "A file to write, in the format of its extension; frames/ for every frame as PNG; - for "
      "standard output. May be repeated. Without it, the steps are printed");
  group.text("--format", "EXTENSION", options.format,
             "The format for - and for a path with no known extension");
  group.flag("--value", options.value_only, "Print only the final value")->excludes(outputs);
  group.text(
      "--size", "WxH", [&](const std::string& text) { options.size = size_from(text); },
      "In pixels (1920x1080; GIF 1280x720), or fit to crop to the content");
  group.number("--fps", "N", options.fps, 1, 240, "Frames a second (30; GIF 25)");
  group.choice("--quality", options.quality,
               {{"draft", Quality::Draft}, {"normal", Quality::Normal}, {"high", Quality::High}},
               "Trade time and size against fidelity (normal)");
  group.number("--at", "STEP", options.at, 0.0, 1e12,
               "The step for a still; 2.5 is halfway from 2 to 3 (the last)");
}

void add_look_options(CLI::App& app, Options& options) {
  Group group(app, "Look");
  group.text("--theme", "NAME", options.theme, "light, dark, high-contrast, grey or a theme file");
  group.text("--font", "NAME", options.font, "A font family or a font file");
  group.choice("--indent", options.style.indent,
               {{"aligned", Indent::Aligned}, {"literal", Indent::Literal}},
               "A line stays under what it was under (the default), or keeps its source column");
  group.flag("--transparent", options.style.transparent, "No background, for .png and .webm");
  group.text("--title", "TEXT", options.style.title, "A heading");
  Parts& parts = options.style.parts;
  group.off("--no-highlight", parts.highlight, "Do not light up the redex or colour arguments");
  group.off("--no-panel", parts.panel, "No panels beside the expression");
  group.off("--no-caption", parts.caption, "No caption");
  group.off("--no-counter", parts.counter, "No step counter");
  group.off("--no-progress", parts.progress, "No progress line");
  group.flag("--bare", options.bare, "The expression alone");
}

void add_timing_options(CLI::App& app, Options& options) {
  Group group(app, "Timing");
  Pace& pace = options.style.pace;
  group.number("--morph", "SECONDS", pace.morph, 0.0, kHour, "From one step to the next");
  group.number("--hold", "SECONDS", pace.hold, 0.0, kHour, "On each step");
  group.number("--final-hold", "SECONDS", pace.final_hold, 0.0, kHour, "On the last step");
  CLI::Option* speed = group.number("--speed", "FACTOR", options.style.speed, 0.01, 1000.0,
                                    "Play this many times as fast");
  group
      .number("--duration", "SECONDS", options.style.duration, 0.01, 24 * kHour,
              "Fit the film to this length")
      ->excludes(speed);
}

std::vector<double> positions_from(const std::string& text) {
  std::vector<double> positions;
  for (const std::string& word : CLI::detail::split(text, ',')) {
    const std::optional<double> position = number_in<double>(word);
    if (!position || !(*position >= 0 && *position <= 1e12)) {
      throw UsageError(fmt::format("--key-frames takes steps such as 0,2.5,7, not '{}'", text));
    }
    positions.push_back(*position);
  }
  return positions;
}

void add_check_options(CLI::App& app, Options& options) {
  Group group(app, "Checks");
  GoldenCheck& check = options.golden;
  CLI::Option* golden = group.text(
      "--golden", "DIR", [&](const std::string& path) { check.folder = path; },
      "Compare key frames with those stored in DIR, and exit 1 if they differ");
  golden->excludes("--value");
  group.flag("--update-golden", options.update_golden, "Store the key frames instead")
      ->needs(golden);
  group
      .text(
          "--key-frames", "STEP,...",
          [&](const std::string& text) { check.positions = positions_from(text); },
          "The key frames (the start, and six steps both halfway and done)")
      ->needs(golden);
  group.number("--tolerance", "N", check.tolerance, 0, 255,
               "By how much a pixel's channel may differ");
  group.text(
      "--golden-report", "DIR", [&](const std::string& path) { check.report = path; },
      "Where actual and difference images go (the golden folder)");
}

void add_general_options(CLI::App& app, Options& options) {
  Group group(app, "General");
  options.jobs = static_cast<int>(std::max(std::thread::hardware_concurrency(), 1U));
  group.number("--jobs", "N", options.jobs, 1, 1024, "Threads that draw (all cores)")
      ->default_str("");
  group.flag("--quiet", options.quiet, "No progress bar and no notes");
  app.set_help_flag("-h,--help", "Print this help")->group("General");
  app.set_version_flag("--version", "grasp-render " GRASP_VERSION, "Print the version")
      ->group("General");
}

}  // namespace

std::optional<Options> parse_command_line(std::vector<std::string> arguments) {
  Options options;
  CLI::App app(kSummary, "grasp-render");
  app.set_help_flag();
  add_program_options(app, options);
  add_direction_options(app, options);
  add_output_options(app, options);
  add_look_options(app, options);
  add_timing_options(app, options);
  add_check_options(app, options);
  add_general_options(app, options);
  std::ranges::reverse(arguments);
  try {
    app.parse(arguments);
  } catch (const CLI::Success& request) {
    app.exit(request);
    return std::nullopt;
  } catch (const CLI::ParseError& error) {
    throw UsageError(fmt::format("{} (see --help)", error.what()));
  }
  if (options.file.empty() && !options.expression) {
    throw UsageError("give a Scheme file, or an expression with --expr (see --help)");
  }
  if (options.bare) {
    options.style.parts = kBare;
    options.style.title.clear();
  }
  return options;
}

}  // namespace grasp
