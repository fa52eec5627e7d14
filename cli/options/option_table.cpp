#include "cli/options/option_table.h"

#include "cli/options/option_values.h"
#include "stepper/step_policy.h"
#include "views/registry.h"

namespace grasp {
namespace {

using Names = OptionSpec::Names;
using Takes = OptionSpec::Takes;
using Text = const std::string&;

constexpr long long kMany = 1'000'000'000'000;
constexpr long long kMebibyte = 1 << 20;
constexpr double kHour = 3600;

OptionGroup program_options(Options& options) {
  Settings& settings = options.settings;
  return {
      "Program",
      {text("expr", "EXPR", options.expression, "Run the file unseen, then show this expression"),
       text("with", "FILE", options.companion,
            "Take notes, drawings and scenes from this file, which sees the program", Names::File),
       number("seed", "N", settings.seed, 0LL, std::numeric_limits<long long>::max(), "For random"),
       text("encoding", "NAME", settings.reading.encoding,
            "Of the source files, such as GBK (detected)"),
       flag("fold-case", settings.reading.fold_case, "Read names without regard to letter case"),
       text("dialect", "NAME", settings.dialect,
            "For a file with no #lang: simply, cs61a, racket, htdp/bsl..."),
       number("ticks", "N", settings.ticks, 0LL, kMany,
              "Stop a big-bang after so many (1000 if it has stop-when, else 100)"),
       {"keys", "[TICK:]KEY,...", "Press these in a big-bang, such as left,left,12:space",
        [&](Text given) { take_keys(given, settings.keys); }, Takes::Many},
       text("load-root", "DIR", settings.load_root, "Let the program read only from this folder",
            Names::Folder)}};
}

OptionGroup lecture_options(Options& options) {
  return {"Lecture",
          {flag("narrate", options.film.budget.is_narrated,
                "Speak the captions and notes into MP4 and WebM; -o lines.tsv lists the lines"),
           text("recordings", "DIR", options.recordings,
                "Narrate with the recordings in this folder", Names::Folder),
           text("wording", "FILE", options.wording, "Take all that a film says from this TOML file",
                Names::File),
           flag("wording-template", options.prints_wording, "Print such a file, in English")}};
}

OptionGroup output_options(Options& options) {
  return {
      "Output",
      {{"output", "PATH",
        "A file to write, in the format of its extension; frames/ for every frame as PNG; - for "
        "standard output. May be repeated. Without it, the steps are printed",
        [&](Text path) { options.outputs.push_back(path); }, Takes::Many, Names::File},
       text("format", "EXTENSION", options.format,
            "The format for - and for a path with no known extension"),
       flag("value", options.value_only,
            "Print only the final value; with -o, write the image that it is as .png or .svg"),
       {.name = "size",
        .kind = "WxH",
        .help = "In pixels (1920x1080; GIF and HTML 1280x720), or fit to crop to the content",
        .take = [&](Text given) { options.size = size_from(given); },
        .words = {"fit", "1280x720", "1920x1080", "3840x2160"}},
       number("fps", "N", options.fps, 1, 240, "Frames a second (30; GIF 25)"),
       choice("quality", options.quality, {"draft", "normal", "high"},
              {Quality::Draft, Quality::Normal, Quality::High},
              "Trade time and size against fidelity (normal)"),
       number("at", "STEP", options.at, 0.0, 1e12,
              "The step for a still; 2.5 is halfway from 2 to 3 (the last)")}};
}

OptionGroup look_options(Options& options) {
  Style& style = options.style;
  OptionSpec theme =
      text("theme", "NAME", options.theme,
           "light, dark, high-contrast, grey or a theme file (light)", Names::PerhapsFile);
  for (const auto& [name, colours] : builtin_themes()) theme.words.emplace_back(name);
  OptionGroup group{
      "Look",
      {theme,
       text("font", "NAME", options.font, "A font family or a font file (JetBrains Mono)",
            Names::PerhapsFile),
       choice("indent", style.indent, {"aligned", "literal"}, {Indent::Aligned, Indent::Literal},
              "A line stays under what it was under, or keeps its source column (aligned)"),
       flag("transparent", style.transparent, "No background, for PNG, WebM, SVG and PDF"),
       text("title", "TEXT", style.title, "A heading")}};
  for (const Switch& known : view_switches()) {
    bool& on = style.switches.chosen.try_emplace(std::string(known.name), true).first->second;
    group.options.push_back(
        flag(fmt::format("no-{}", known.name), on, std::string(known.help), false));
  }
  group.options.push_back(
      flag("controls", style.controls, "Draw the Player's five buttons, and each press"));
  group.options.push_back(flag("bare", options.bare, "The expression alone"));
  return group;
}

OptionGroup timing_options(Timing& timing) {
  return {"Timing",
          {number("morph", "SECONDS", timing.pace.morph, 0.0, kHour, "From one step to the next"),
           number("hold", "SECONDS", timing.pace.hold, 0.0, kHour, "On each step"),
           number("final-hold", "SECONDS", timing.pace.final_hold, 0.0, kHour, "On the last step"),
           number("speed", "FACTOR", timing.speed, 0.01, 1000.0, "Play this many times as fast"),
           number("duration", "SECONDS", timing.duration, 0.01, 24 * kHour,
                  "Fit the film to this length; a lecture chooses what to show in it"),
           {"script", "MOVES",
            "Film these moves of the Player, such as \"next next pause:2 back play\"",
            [&](Text moves) { timing.script = parse_script(moves); }}}};
}

OptionGroup check_options(Options& options) {
  GoldenCheck& check = options.golden;
  const auto add_key_frames = [&](Text given) {
    check.takes_all |= given == "all";
    if (given == "all") return;
    for (const double position : positions_from(given)) check.positions.push_back(position);
  };
  return {"Checks",
          {text("expect", "VALUE", options.expected,
                "Exit 1 unless the last expression has this value"),
           flag("allow-error", options.allow_error,
                "An error in the program is the lesson, and no failure"),
           text("golden", "DIR", check.folder,
                "Compare the steps and key frames with those in DIR, and exit 1 if they differ",
                Names::Folder),
           flag("update-golden", options.update_golden, "Store them instead"),
           {"key-frames", "STEP,...",
            "The key frames, or all (the start, and six steps both halfway and done)",
            add_key_frames, Takes::Many},
           number("tolerance", "N", check.tolerance, 0, 255,
                  "By how much of 255 a pixel's channel may differ"),
           text("golden-report", "DIR", check.report,
                "Where actual and difference images go (the golden folder)", Names::Folder)}};
}

OptionGroup course_options(Options& options) {
  return {
      "Courses",
      {text("config", "FILE", options.config,
            "Take defaults from a TOML file whose keys are these options", Names::File),
       text("batch", "FILE", options.batch,
            "Render each [[clip]] of a TOML file that is not up to date", Names::File),
       {"shard", "K/N", "Take only every Nth clip, starting from the Kth",
        [&](Text given) { options.shard = shard_from(given); }},
       choice("shard-by", options.shard_by, {"position", "name"},
              {ShardBy::Position, ShardBy::Name},
              "By name, a clip keeps its shard when others come and go (position)"),
       flag("force", options.force, "Render the clips that are up to date too"),
       flag("prune", options.prune,
            "Delete the unchanged files that this batch wrote for clips that are gone or faulty"),
       text("depfile", "FILE", options.depfile, "Write the files that were read, for Make or Ninja",
            Names::File),
       choice("depfile-for", options.depfile_for, {"make", "ninja"},
              {DepfileFor::Make, DepfileFor::Ninja},
              "Spell its names for this tool, and refuse any that it cannot read")}};
}

OptionGroup limit_options(Options& options) {
  Settings& settings = options.settings;
  return {"Limits",
          {number("fuel", "N", settings.fuel, 0LL, kMany, "Hidden steps for one form"),
           number("total-fuel", "N", settings.total_fuel, 0LL, kMany,
                  "Hidden steps for the whole program (200000000, or ten times a larger --fuel)"),
           number("max-source", "MIB", settings.reading.max_bytes, 1LL, 1024LL,
                  "The size of a source file", kMebibyte),
           number("max-nesting", "N", settings.reading.max_nesting, 1, 4000,
                  "Lists within lists in a source"),
           number("max-term", "N", settings.max_term, 1LL, 100'000'000LL,
                  "Atoms and lists in a shown expression"),
           number("max-digits", "N", settings.limits.max_digits, 20LL, 1'000'000'000LL,
                  "Digits in an integer"),
           number("max-length", "N", settings.limits.max_length, 1LL, kMany,
                  "Items in a new list, vector or string"),
           number("max-memory", "MIB", settings.limits.max_memory, 4LL, 1'000'000LL,
                  "The program's live data", kMebibyte),
           number("max-pixels", "N", options.max_pixels, 256LL, 1LL << 28, "Pixels in a frame"),
           number("max-frames", "N", options.max_frames, 1LL, kMany, "Frames in a film")}};
}

OptionGroup general_options(Options& options) {
  return {"General",
          {number("jobs", "N", options.jobs, 1, 1024,
                  "Threads that draw, or clips at once (all cores)"),
           flag("quiet", options.quiet, "Print only errors and warnings on standard error")}};
}

/// Adds the rows of `run_option_table` that belong under the same heading, before the group's own.
OptionGroup with_run_options(RunOptionSpec::Group heading, OptionGroup group, Options& options) {
  std::vector<OptionSpec> rows;
  for (const RunOptionSpec& spec : run_option_table()) {
    if (spec.group != heading) continue;
    OptionSpec& row = rows.emplace_back(run_option(spec, options.film.run));
    // The rules' names come from the machine, which the layer of `run_option_table` cannot see.
    if (spec.name == "skip") std::ranges::copy(skippable_names(), std::back_inserter(row.words));
  }
  group.options.insert(group.options.begin(), rows.begin(), rows.end());
  return group;
}

}  // namespace

std::vector<OptionGroup> option_table(Options& options) {
  using Heading = RunOptionSpec::Group;
  return {program_options(options),
          with_run_options(Heading::Steps, {"Steps"}, options),
          with_run_options(Heading::Lecture, lecture_options(options), options),
          output_options(options),
          with_run_options(Heading::Look, look_options(options), options),
          timing_options(options.timing),
          check_options(options),
          course_options(options),
          limit_options(options),
          general_options(options)};
}

}  // namespace grasp
