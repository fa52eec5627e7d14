#include <cstdio>
#include <cstdlib>

#include "cli/batch/batch.h"
#include "cli/console.h"
#include "cli/job.h"
#include "cli/options/command_line.h"
#include "cli/options/config_file.h"
#include "encode/files/interrupt.h"
#include "encode/files/output_file.h"
#include "output/cairo_graphics_backend.h"
#include "paint/glib_faults.h"
#include "runtime/numbers/gmp_memory.h"
#include "words/wording.h"

#ifdef __GLIBC__
#include <malloc.h>
#endif

namespace grasp {
namespace {

/// Each frame and each step frees large blocks, which glibc would give back and fault in again.
void keep_freed_memory() {
#ifdef __GLIBC__
  mallopt(M_MMAP_THRESHOLD, 4 << 20);
  mallopt(M_TRIM_THRESHOLD, 16 << 20);
#endif
}

void end_exhausted(const char* cause) {
  std::fprintf(stderr, "grasp-render: error: out of memory or threads: %s\n", cause);
  std::_Exit(static_cast<int>(Exit::Failed));
}

Exit run_command(const std::string& invoked_as, std::vector<std::string> arguments) {
  const std::optional<Request> given = parse_command_line(std::move(arguments));
  if (!given) return Exit::Done;
  if (given->contains("wording-template")) {
    write_file("-", wording_template());
    return Exit::Done;
  }
  const Request config =
      given->contains("config") ? read_config(given->at("config").values[0]) : Request{};
  if (given->contains("batch")) return run_batch(invoked_as, config, *given);
  for (const std::string name : {"shard", "shard-by", "prune"}) {
    if (given->contains(name)) throw UsageError("--" + name + " needs --batch");
  }
  Inputs inputs;
  return run_job(options_from(layered(config, *given)), inputs);
}

}  // namespace
}  // namespace grasp

int main(int argc, char** argv) {
  grasp::end_cleanly_on_signals(grasp::Progress::wipe);
  grasp::report_write_signals_as_errors();
  grasp::keep_freed_memory();
  grasp::make_gmp_throw();
  grasp::on_glib_exhaustion(grasp::end_exhausted);
  grasp::set_up_graphics_backend(grasp::make_cairo_graphics_backend());
  return static_cast<int>(grasp::reporting_errors([&] {
    return grasp::run_command(argv[0], {argv + 1, argv + argc});
  }));
}
