// Holds the program to what its releases did. See README.md beside this file.
#include <nlohmann/json.hpp>
#include <sstream>

#include "support/shell.h"

namespace grasp {
namespace {

using Json = nlohmann::json;

struct Recording {
  std::string command;
  std::string out;
  int status = -1;
};

/// Reads `$ command`, the lines that it printed, and `[exit N]`, any number of times.
std::vector<Recording> recordings_in(const std::string& file) {
  std::vector<Recording> all;
  std::istringstream lines(project_file("tests/release/" + file + ".txt"));
  for (std::string line; std::getline(lines, line);) {
    if (line.starts_with("$ ")) {
      all.push_back({line.substr(2)});
    } else if (line.starts_with("[exit ")) {
      all.back().status = std::stoi(line.substr(6));
    } else {
      all.back().out += line + "\n";
    }
  }
  return all;
}

class Released : public Shell, public testing::WithParamInterface<std::string> {
 protected:
  /// Runs a command again, expects its exit code, and gives what it printed.
  std::string replay(const Recording& recording) {
    // The commands were recorded without -e, and one goes on after a failure to print `$?`.
    const Finished finished =
        run("rm -rf copy; cp -r \"$PROJECT/tests/release/files\" copy; cd copy; set +e\n" +
            recording.command);
    EXPECT_EQ(finished.status, recording.status) << recording.command << "\n" << finished.err;
    return finished.out;
  }
};

using Transcript = Released;

TEST_P(Transcript, IsTheSame) {
  const std::vector<Recording> recordings = recordings_in("transcripts/" + GetParam());
  ASSERT_FALSE(recordings.empty());
  for (const Recording& recording : recordings)
    EXPECT_EQ(replay(recording), recording.out) << recording.command;
}
INSTANTIATE_TEST_SUITE_P(All, Transcript,
                         testing::ValuesIn(stems_in("tests/release/transcripts", ".txt")),
                         kNamedByParameter);

/// Expects all that `old` says to be in `now`. `where` is a JSON pointer, for the report.
void expect_kept(const Json& old, const Json& now, const std::string& where) {
  if (where.ends_with("/links")) {
    for (const Json& link : old) EXPECT_EQ(std::count(now.begin(), now.end(), link), 1) << where;
  } else if (old.is_object()) {
    for (const auto& [key, value] : old.items()) {
      ASSERT_TRUE(now.contains(key)) << where << "/" << key;
      expect_kept(value, now[key], where + "/" + key);
    }
  } else if (old.is_array()) {
    ASSERT_EQ(now.size(), old.size()) << where;
    for (std::size_t i = 0; i < old.size(); ++i)
      expect_kept(old[i], now[i], where + "/" + std::to_string(i));
  } else if (!where.ends_with("/caption") || old.dump().find("…") == std::string::npos) {
    EXPECT_EQ(now, old) << where;
  }
}

using JsonTrace = Released;

TEST_P(JsonTrace, KeepsAllThatItHad) {
  const Recording recording = recordings_in("traces/" + GetParam()).at(0);
  expect_kept(Json::parse(recording.out), Json::parse(replay(recording)), "");
}
INSTANTIATE_TEST_SUITE_P(All, JsonTrace,
                         testing::ValuesIn(stems_in("tests/release/traces", ".txt")),
                         kNamedByParameter);

}  // namespace
}  // namespace grasp
