#include "output/golden.h"

#include <fmt/format.h>

#include <algorithm>
#include <fstream>
#include <map>
#include <sstream>

#include "encode/files/output_file.h"
#include "encode/files/output_folder.h"
#include "image/compare.h"
#include "image/png.h"
#include "output/golden_steps.h"
#include "paint/raster.h"

namespace grasp {
namespace {

namespace fs = std::filesystem;

/// Stored folders depend on this number and on the names below.
constexpr std::size_t kSampledSteps = 6;

/// The first and last state, and up to so many steps between them, each halfway and done.
std::vector<double> sampled_positions(std::size_t last, std::size_t most) {
  std::vector<double> positions{0};
  const std::size_t count = std::min(last, most);
  for (std::size_t i = 0; i < count; ++i) {
    const std::size_t state = count == 1 ? 1 : 1 + i * (last - 1) / (count - 1);
    positions.insert(positions.end(),
                     {static_cast<double>(state) - 0.5, static_cast<double>(state)});
  }
  return positions;
}

/// The position of each key frame, by the stem of its file's name. The user names a lecture's steps
/// by their printed numbers, which differ from their positions.
std::map<std::string, double> key_frames(const Film& film, const std::vector<RunPtr>& runs,
                                         const GoldenCheck& check) {
  const auto stem = [](double step) { return fmt::format("step-{:06.2f}", step); };
  std::map<std::string, double> frames;
  if (check.takes_all || check.positions.empty()) {
    for (const double position :
         sampled_positions(film.last_position(), check.takes_all ? SIZE_MAX : kSampledSteps))
      frames[stem(position)] = position;
  }
  const bool is_planned = runs.size() == 1 && runs[0]->is_planned();
  for (const double step : check.positions)
    frames[stem(step)] = is_planned ? runs[0]->position_of(step) : step;
  return frames;
}

/// The stems of the key frames' files in a folder, for one ending such as ".diff.png".
std::vector<std::string> stems_in(const fs::path& folder, std::string_view ending) {
  std::vector<std::string> stems;
  std::error_code ignored;
  for (const auto& entry : fs::directory_iterator(folder, ignored)) {
    const std::string name = entry.path().filename();
    if (!name.starts_with("step-") || !name.ends_with(ending)) continue;
    const std::string stem = name.substr(0, name.size() - ending.size());
    if (stem.size() >= 11 && stem.find_first_not_of("0123456789.", 5) == std::string::npos) {
      stems.push_back(stem);
    }
  }
  std::ranges::sort(stems);
  return stems;
}

fs::path report_folder(const GoldenCheck& check) {
  return check.report.empty() ? check.folder : check.report;
}

void clear_report(const GoldenCheck& check) {
  for (const std::string ending : {".actual.png", ".diff.png"}) {
    for (const std::string& stem : stems_in(report_folder(check), ending)) {
      std::error_code ignored;
      fs::remove(report_folder(check) / (stem + ending), ignored);
    }
  }
}

void store(const fs::path& path, const Image& image) {
  std::error_code ignored;  // A failure is reported when the file is written.
  fs::create_directories(path.parent_path(), ignored);
  write_file(path, encode_png(image));
}

/// What is wrong with a stored frame; empty if nothing.
std::string fault_of(const std::string& stem, const Image& actual, const GoldenCheck& check) {
  std::ifstream file(check.folder / (stem + ".png"), std::ios::binary);
  if (!file) return "is missing; make it with --update-golden";
  std::ostringstream bytes;
  bytes << file.rdbuf();
  Image expected;
  try {
    expected = decode_png(bytes.str());
  } catch (const std::runtime_error& error) {
    return fmt::format("cannot be read: {}", error.what());
  }
  if (expected.width != actual.width || expected.height != actual.height) {
    return fmt::format("is {}x{}, but the frame is {}x{}", expected.width, expected.height,
                       actual.width, actual.height);
  }
  const Difference difference = compare(expected, actual, check.tolerance);
  if (difference.pixels == 0) return {};
  const fs::path picture = report_folder(check) / (stem + ".diff.png");
  store(picture, difference.picture);
  return fmt::format("differs in {} pixels, by up to {} (tolerance {}); see {}", difference.pixels,
                     difference.worst, check.tolerance, picture.string());
}

std::vector<std::string> faults_of_frames(Film& film, const std::map<std::string, double>& frames,
                                          const GoldenCheck& check) {
  clear_report(check);
  std::vector<std::string> faults;
  const auto fail = [&](const std::string& stem, const std::string& fault) {
    faults.push_back(fmt::format("{}.png {}", (check.folder / stem).string(), fault));
  };
  for (const auto& [stem, position] : frames) {
    if (position > static_cast<double>(film.last_position())) {
      fail(stem, fmt::format("is past the last step, {}", film.last_position()));
      continue;
    }
    const Image actual = rasterise(film.at_position(position));
    const std::string fault = fault_of(stem, actual, check);
    if (fault.empty()) continue;
    store(report_folder(check) / (stem + ".actual.png"), actual);
    fail(stem, fault);
  }
  for (const std::string& stem : stems_in(check.folder, ".png")) {
    if (!frames.contains(stem)) fail(stem, "is no longer a key frame");
  }
  return faults;
}

/// The advice for frames that differ, when no step is known to differ.
std::string upgrade_advice(const std::string& maker) {
  return fmt::format(
      "the frames are from {}, and this is {}, whose look may have changed; if the new ones are "
      "right, run this again with --update-golden",
      maker, GRASP_VERSION);
}

}  // namespace

GoldenReport check_golden(Film& film, const std::vector<RunPtr>& runs, const GoldenCheck& check) {
  GoldenReport report{faults_of_frames(film, key_frames(film, runs, check), check)};
  const fs::path path = check.folder / kStepRecordName;
  std::optional<StepRecord> record;
  try {
    record = read_step_record(path);
  } catch (const std::runtime_error& error) {
    report.faults.push_back(fmt::format("{} cannot be read: {}", path.string(), error.what()));
    return report;
  }
  if (!record) {
    if (report.faults.empty()) {
      report.advice =
          fmt::format("{} has frames alone; renew it with --update-golden to check every step",
                      check.folder.string());
    } else if (!stems_in(check.folder, ".png").empty()) {
      report.advice = upgrade_advice("a grasp-render before 0.2.0");
    }
  } else if (const std::string fault = first_difference(record->lines, step_lines(runs));
             !fault.empty()) {
    report.faults.insert(report.faults.begin(), fmt::format("{} {}", path.string(), fault));
  } else if (!report.faults.empty() && record->maker != GRASP_VERSION) {
    report.advice =
        "every step is the same, but " + upgrade_advice("grasp-render " + record->maker);
  }
  return report;
}

void update_golden(Film& film, const std::vector<RunPtr>& runs, const GoldenCheck& check) {
  const auto frames = key_frames(film, runs, check);
  const StepRecord record{GRASP_VERSION, step_lines(runs)};
  OutputFolder folder(check.folder);
  for (const auto& [stem, position] : frames)
    folder.add(stem + ".png", encode_png(rasterise(film.at_position(position))));
  folder.commit([&] {
    for (const std::string& stem : stems_in(check.folder, ".png")) {
      std::error_code ignored;
      if (!frames.contains(stem)) fs::remove(check.folder / (stem + ".png"), ignored);
    }
    write_step_record(check.folder / kStepRecordName, record);
  });
  clear_report(check);
}

}  // namespace grasp
