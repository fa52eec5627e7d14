#include "cli/job.h"

#include <fmt/core.h>

#include "cli/command_line.h"
#include "cli/interrupt.h"
#include "cli/outputs.h"
#include "encode/output_file.h"
#include "scene/theme_file.h"
#include "syntax/decode.h"
#include "syntax/printer.h"
#include "syntax/source_file.h"

namespace grasp {
namespace {

Program program_of(const Options& options) {
  Program program{.settings = options.settings};
  if (!options.file.empty()) program.file = read_source(options.file, options.settings.reading);
  if (options.expression) program.expression = decode_source("--expr", *options.expression);
  return program;
}

/// Says how a run ended, if not in a value. Returns whether all is well.
bool report(const Ending& ending, std::size_t steps, const Console& console) {
  if (ending.outcome == Ending::Outcome::Error) Console::error(ending.place, ending.text);
  if (ending.outcome == Ending::Outcome::Limit) {
    console.note(fmt::format(
        "stopped at the limit of {} steps; --max-steps, --steps and --finish show more", steps));
  }
  return ending.outcome != Ending::Outcome::Error;
}

bool print_values(const Program& program) {
  Session session(program, Console::warning);
  bool well = true;
  while (const Code* form = session.next_expression()) {
    const Ending ending = session.evaluate(form);
    if (ending.outcome == Ending::Outcome::Value) print(ending.text);
    well = report(ending, 0, Console()) && well;
  }
  return well;
}

bool print_steps(const Program& program, const Options& options, const Console& console) {
  Session session(program, Console::warning);
  bool well = true;
  for (bool first = true; Tracer* tracer = session.next_run(options.direction); first = false) {
    print((first ? "" : "\n") + print_line(tracer->start().term));
    std::size_t steps = 0;
    for (; const std::optional<Step> step = tracer->next(); ++steps)
      print(print_line(step->after.term));
    well = report(tracer->ending(), steps, console) && well;
  }
  return well;
}

bool run_job(Options options) {
  const Console console(options.quiet);
  options.style.theme = load_theme(options.theme);
  for (const std::string& fault : contrast_faults(options.style.theme)) Console::warning({}, fault);
  const std::vector<Target> targets = targets_of(options, console);
  const Program program = program_of(options);
  if (options.value_only) return print_values(program);
  if (targets.empty()) return print_steps(program, options, console);
  const std::vector<RunPtr> runs = record_runs(program, options.direction, Console::warning);
  bool well = write_outputs(targets, runs, options, console);
  for (const RunPtr& run : runs) well = report(run->ending(), run->size(), console) && well;
  return well;
}

}  // namespace

Exit run_command(std::vector<std::string> arguments) {
  try {
    std::optional<Options> options = parse_command_line(std::move(arguments));
    return !options || run_job(std::move(*options)) ? Exit::Done : Exit::Failed;
  } catch (const SourceError& error) {
    Console::error(error.place(), error.what());
  } catch (const OutputError& error) {
    Console::error({}, error.what());
    return Exit::NotWritten;
  } catch (const Interrupted&) {
    return Exit::NotWritten;
  } catch (const std::bad_alloc&) {
    Console::error({}, "out of memory");
    return Exit::Failed;
  } catch (const std::runtime_error& error) {
    Console::error({}, error.what());
  }
  return Exit::BadInput;
}

}  // namespace grasp
