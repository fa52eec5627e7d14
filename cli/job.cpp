#include "cli/job.h"

#include <set>
#include <system_error>

#include "cli/depfile.h"
#include "cli/destinations.h"
#include "cli/focus_report.h"
#include "cli/idle_options.h"
#include "cli/narrator.h"
#include "cli/outcome_checker.h"
#include "cli/outputs.h"
#include "cli/value_image.h"
#include "encode/files/interrupt.h"
#include "encode/files/output_file.h"
#include "film/tiles/registry.h"
#include "lecture/lecture_builder.h"
#include "script/scene_reader.h"
#include "stepper/recorder.h"
#include "style/theme_file.h"
#include "syntax/decoding/decode.h"
#include "syntax/decoding/source_file.h"
#include "syntax/printer.h"
#include "words/wording.h"

namespace grasp {
namespace {

SceneProgram program_of(const Options& options, Inputs& inputs) {
  if (options.file.empty() && !options.expression) {
    throw UsageError("give a Scheme file, or an expression with --expr (see --help)");
  }
  const std::string& root = options.settings.load_root;
  if (std::error_code ignored; !root.empty() && !std::filesystem::is_directory(root, ignored)) {
    throw UsageError("--load-root takes a folder, and '" + root + "' is none");
  }
  Program program{.settings = options.settings};
  program.settings.on_load = [&inputs](const std::string& path) { inputs.add(path); };
  inputs.add(options.file);
  if (!options.file.empty()) program.file = read_source(options.file, options.settings.reading);
  if (options.expression) program.expression = decode_source("--expr", *options.expression);
  inputs.add(options.companion);
  if (!options.companion.empty())
    program.companion = read_source(options.companion, options.settings.reading);
  return {std::move(program), tile_signatures()};
}

void take_theme(Options& options, Inputs& inputs) {
  const auto& builtin = builtin_themes();
  if (std::ranges::none_of(builtin,
                           [&](const auto& theme) { return theme.first == options.theme; })) {
    inputs.add(options.theme);
  }
  inputs.add(options.font);
  options.style.theme = load_theme(options.theme);
  for (const std::string& fault : contrast_faults(options.style.theme)) Console::warning({}, fault);
}

void take_wording(const Options& options, Inputs& inputs) {
  inputs.add(options.wording);
  for (const SourceError& warning :
       set_wording(options.wording.empty() ? nullptr : read_toml_source(options.wording)))
    Console::warning(warning.place(), warning.what());
}

void print_value(const Ending& ending, OutcomeChecker& checker) {
  checker.echo(ending.output);
  if (ending.outcome == Ending::Outcome::Value) print(ending.text);
  checker.add(ending, 0);
}

/// Prints the value of each expression. No step is kept, so a run may have any length.
void print_values(const Program& program, OutcomeChecker& checker) {
  Session session(program, Console::warning);
  while (const Code* form = session.next_expression()) {
    checker.echo(session.take_definition_output());
    print_value(session.evaluate(form), checker);
  }
  checker.echo(session.take_definition_output());
}

void print_steps(const Program& program, const StepChoice& choice, OutcomeChecker& checker) {
  Recorder recorder(program, Console::warning);
  for (bool first = true; Tracer* tracer = recorder.next_run({choice}); first = false) {
    checker.echo(tracer->definition_output());
    print((first ? "" : "\n") + print_line(tracer->start().term));
    std::size_t steps = 0;
    for (; const std::optional<Step> step = tracer->next(); ++steps) {
      print(print_line(step->after.term));
      checker.echo(step->output);
    }
    checker.echo(tracer->ending().output);
    checker.add(tracer->ending(), steps);
  }
  checker.echo(recorder.take_postscript());
}

/// Prints the steps or the values of runs that have been recorded.
void print_runs(const std::vector<RunPtr>& runs, bool value_only, OutcomeChecker& checker) {
  for (const RunPtr& run : runs) {
    if (value_only) {
      print_value(run->final_ending(), checker);
      continue;
    }
    checker.echo(run->definition_output());
    print((run == runs.front() ? "" : "\n") + print_line(run->state(0)->term));
    for (std::size_t i = 0; i < run->size(); ++i) {
      if (!run->step(i)->is_pause) print(print_line(run->step(i)->after.term));
      checker.echo(run->step(i)->output);
    }
    checker.echo(run->ending().output);
    checker.add(run->ending(), run->number(run->size()) - run->first());
  }
}

Ending last_value(const Program& program) {
  Session session(program, ignore_warning);
  Ending ending;
  while (const Code* form = session.next_expression()) ending = session.evaluate(form);
  return ending;
}

/// Gives each warning about a drawing once, however many runs have the warning.
void warn_of_drawings(const std::vector<RunPtr>& runs) {
  std::set<std::uint32_t> offsets;
  for (const RunPtr& run : runs) {
    for (const auto& [place, cause] : run->warnings()) {
      if (offsets.insert(place.source ? place.offset : UINT32_MAX).second)
        Console::warning(place, cause);
    }
  }
}

/// Warns of each Note that matches no call in any run.
void warn_of_notes(const std::vector<RunPtr>& runs) {
  if (runs.empty()) return;
  for (const auto& note : runs.back()->unused_notes()) {
    const auto is_same = [&](const auto& other) {
      return other.first.offset == note.first.offset &&
             other.first.source->name == note.first.source->name;
    };
    if (std::ranges::all_of(runs, [&](const RunPtr& run) {
          return std::ranges::any_of(run->unused_notes(), is_same);
        }))
      Console::warning(note.first, note.second);
  }
}

/// Refuses any output that would overwrite an input, and returns all the inputs.
Inputs check_outputs(const Options& options, Inputs inputs) {
  inputs.add(options.config);
  inputs.add(options.batch);
  std::vector<std::string> written = options.outputs;
  written.push_back(options.depfile);
  for (const std::string& output : written) {
    inputs.protect_from(output);
    if (options.file == "-") protect("-", output);
  }
  check_destinations(options, inputs);
  return inputs;
}

Exit write_last_image(const Program& program, const std::vector<Target>& targets,
                      const Options& options, Inputs& inputs) {
  check_takes_image(targets);
  warn_of_idle_options(options, targets, {});
  OutcomeChecker checker(options);
  Session session(program, Console::warning);
  Ending last;
  while (const Code* form = session.next_expression()) {
    last = session.evaluate(form);
    checker.add(last, 0);
  }
  if (last.outcome == Ending::Outcome::Value &&
      !write_image(last, targets, options, depfile_text(options, check_outputs(options, inputs))))
    checker.fail();
  return checker.conclude([&] { return last; });
}

}  // namespace

Exit run_job(Options options, Inputs& inputs) {
  const Console console(options.quiet);
  take_theme(options, inputs);
  take_wording(options, inputs);
  const SceneProgram program = program_of(options, inputs);
  check_outputs(options, inputs);
  const std::vector<Target> targets = targets_of(options, console);
  if (options.value_only && !targets.empty())
    return write_last_image(program, targets, options, inputs);
  OutcomeChecker checker(options);
  std::vector<Scene> scenes = written_scenes(read_scenes(program, Console::warning), options.film);
  warn_of_idle_options(options, targets, scenes);
  const RunOptions run_options = options.for_runs();
  const bool is_planned =
      run_options.lecture || !run_options.steps.from.empty() || !run_options.steps.focus.empty();
  if (scenes.empty() && targets.empty() && (options.value_only || !is_planned)) {
    options.value_only ? print_values(program, checker)
                       : print_steps(program, run_options.steps, checker);
    return checker.conclude([&] { return last_value(program); });
  }
  FileRuns built;
  if (scenes.empty()) {
    built = build_runs(program, run_options, options.film.budget, Console::warning);
    scenes = stepper_scenes(built.runs);
  }
  const std::vector<RunPtr> runs = runs_of(scenes);
  if (!options.value_only) report_focus(runs, console);
  if (targets.empty()) {
    print_runs(runs, options.value_only, checker);
    checker.echo(built.postscript);
  } else {
    warn_of_drawings(runs);
    warn_of_notes(runs);
    const auto narration = narration_for(targets, scenes, options, inputs);
    // The outputs are checked again, now that the loaded files are known.
    const std::string depfile = depfile_text(options, check_outputs(options, inputs));
    if (!write_outputs(targets, scenes, options, depfile, narration)) checker.fail();
    for (const RunPtr& run : runs)
      checker.add(run->ending(), run->number(run->size()) - run->first());
  }
  for (const Ending& error : built.other_errors) checker.add_error(error);
  return checker.conclude([&] { return runs.back()->final_ending(); });
}

Exit reporting_errors(const std::function<Exit()>& work) {
  try {
    return work();
  } catch (const SourceError& error) {
    Console::error(error.place(), error.what());
  } catch (const OutOfTotalFuel& error) {
    Console::error(error.cause().place(), error.cause().what());
    return Exit::Failed;
  } catch (const ReaderGone&) {
    return Exit::NotWritten;
  } catch (const OutputError& error) {
    Console::error({}, error.what());
    return Exit::NotWritten;
  } catch (const Interrupted&) {
    return Exit::NotWritten;
  } catch (const std::bad_alloc&) {
    Console::error({}, "out of memory");
    return Exit::Failed;
  } catch (const std::system_error& error) {
    // This is how a thread fails when there is no memory for its stack.
    const bool is_memory = error.code() == std::errc::resource_unavailable_try_again;
    Console::error({}, is_memory ? "out of memory or threads" : error.what());
    if (is_memory) return Exit::Failed;
  } catch (const std::runtime_error& error) {
    Console::error({}, error.what());
  }
  return Exit::BadInput;
}

}  // namespace grasp
