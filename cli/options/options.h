#pragma once

#include <map>
#include <optional>
#include <stdexcept>
#include <string>
#include <thread>
#include <vector>

#include "encode/frame_sink.h"
#include "eval/settings.h"
#include "film/film.h"
#include "output/golden.h"

namespace grasp {

/// The exit codes, which scripts rely on.
enum class Exit : std::uint8_t { Done = 0, Failed = 1, BadInput = 2, NotWritten = 3 };

/// A command line that asks for something impossible.
class UsageError : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

/// This machine's part of a batch that is split among `parts` machines. Parts count from 1.
struct Shard {
  int part = 1;
  int parts = 1;
};

/// What decides the shard of a clip.
enum class ShardBy : std::uint8_t { Position, Name };

/// The tool that is to read a depfile.
enum class DepfileFor : std::uint8_t { Either, Make, Ninja };

/// Everything that a command line says. An optional setting such as `size` has a default that
/// depends on the format.
struct Options {
  std::string file;
  std::optional<std::string> expression;
  std::string companion;
  std::vector<std::string> outputs;
  std::string format;
  bool value_only = false;

  Settings settings;
  FilmOptions film;

  Style style;
  Timing timing;
  std::string wording;
  bool prints_wording = false;
  std::string recordings;
  std::string theme = "light";
  std::string font{kDefaultFont};
  bool bare = false;
  std::optional<Canvas> size;
  std::optional<int> fps;
  std::optional<double> at;
  Quality quality = Quality::Normal;

  std::optional<std::string> expected;
  bool allow_error = false;
  GoldenCheck golden;
  bool update_golden = false;

  std::string config;
  std::string batch;
  Shard shard;
  ShardBy shard_by = ShardBy::Position;
  bool force = false;
  bool prune = false;
  std::string depfile;
  DepfileFor depfile_for = DepfileFor::Either;

  std::size_t max_pixels = std::size_t{7680} * 4320;
  std::size_t max_frames = 200'000;
  std::optional<int> jobs;
  bool quiet = false;

  /// The options that are set for this job alone, and not as defaults, with where they are set.
  std::map<std::string, Place, std::less<>> own;
  bool is_dry_run = false;  ///< Read all the inputs, but draw nothing and write no file.

  /// The options of a run outside any `Stepper`.
  RunOptions for_runs() const { return with_implications(film.run, film.outputs); }

  int thread_count() const {
    return jobs.value_or(static_cast<int>(std::max(std::thread::hardware_concurrency(), 1U)));
  }
};

}  // namespace grasp
