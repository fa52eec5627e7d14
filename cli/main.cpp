#include "cli/interrupt.h"
#include "cli/job.h"

int main(int argc, char** argv) {
  grasp::report_write_signals_as_errors();
  return static_cast<int>(grasp::run_command({argv + 1, argv + argc}));
}
