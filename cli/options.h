#pragma once

#include <optional>
#include <stdexcept>
#include <string>
#include <vector>

#include "encode/frame_sink.h"
#include "output/golden.h"
#include "reduce/settings.h"
#include "scene/film.h"

namespace grasp {

/// The exit codes, which scripts rely on.
enum class Exit : std::uint8_t { Done = 0, Failed = 1, BadInput = 2, NotWritten = 3 };

/// A command line that asks for something impossible.
class UsageError : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

/// Everything that a command line says. What is optional has a default that depends on the format.
struct Options {
  std::string file;
  std::optional<std::string> expression;
  std::vector<std::string> outputs;
  std::string format;
  bool value_only = false;

  Settings settings;
  Direction direction;

  Style style;
  std::string theme = "light";
  std::string font{kDefaultFont};
  bool bare = false;
  std::optional<Canvas> size;
  std::optional<int> fps;
  std::optional<double> at;
  Quality quality = Quality::Normal;

  GoldenCheck golden;
  bool update_golden = false;

  int jobs = 1;
  bool quiet = false;
};

}  // namespace grasp
