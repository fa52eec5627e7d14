// Writes the man page and the completion script when the project is built.
#include "cli/manual/manual.h"
#include "encode/files/output_file.h"

int main(int argc, char** argv) {
  if (argc != 3) return 2;
  grasp::write_file(argv[1], grasp::man_page());
  grasp::write_file(argv[2], grasp::bash_completion());
}
