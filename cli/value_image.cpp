#include "cli/value_image.h"

#include <fmt/format.h>

#include <list>

#include "cli/console.h"
#include "encode/files/output_file.h"
#include "output/figure_file.h"
#include "syntax/unicode.h"

namespace grasp {
namespace {

std::string problem_with(const Ending& ending, const Target& target) {
  constexpr std::size_t kLongestQuoted = 60;
  if (!ending.figure)
    return "it is not an image, but " + to_utf8(to_utf32(ending.text).substr(0, kLongestQuoted));
  const Size size = ending.figure->size;
  if (size.width * size.height < 1e-6) return "the image has no area";
  const std::string problem = why_not_drawable(*ending.figure);
  return problem.empty() && target.format == Format::Png ? why_too_many_pixels(size) : problem;
}

}  // namespace

void check_takes_image(const std::vector<Target>& targets) {
  for (const Target& target : targets) {
    if (target.format != Format::Png && target.format != Format::Svg)
      throw UsageError(fmt::format(
          "--value cannot go with --output '{}': it writes an image only as .png or .svg",
          target.path));
  }
}

bool write_image(const Ending& ending, const std::vector<Target>& targets, const Options& options,
                 const std::string& depfile) {
  for (const Target& target : targets) {
    const std::string problem = problem_with(ending, target);
    if (problem.empty()) continue;
    Console::error({}, fmt::format("cannot write the value to '{}': {}", target.path, problem));
    return false;
  }
  std::list<OutputFile> files;
  for (const Target& target : targets)
    files.emplace_back(target.path)
        .write(target.format == Format::Png ? png_of(*ending.figure) : svg_of(ending.figure));
  if (!depfile.empty()) files.emplace_back(options.depfile).write(depfile);
  for (OutputFile& file : files) file.commit();
  return true;
}

}  // namespace grasp
