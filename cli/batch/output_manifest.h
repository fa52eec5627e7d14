#pragma once

#include <filesystem>
#include <map>
#include <set>
#include <string>
#include <vector>

#include "cli/batch/batch_folder.h"

namespace grasp {

using FileTimes = std::map<std::filesystem::path, std::filesystem::file_time_type>;

/// The modification times of the regular files at some outputs, with each frame of a sequence.
FileTimes file_times(const std::vector<std::string>& outputs);

/// The files that a course still needs, as resolved paths.
struct Wanted {
  std::set<std::filesystem::path> here;
  std::set<std::filesystem::path> elsewhere;  ///< The outputs of other shards.
};

/// A record of the files that batches wrote, with their digests. `--prune` deletes only files that
/// are on record. Each output has an entry of its own, so that clips and shards can run at once.
class OutputManifest {
 public:
  OutputManifest(const std::filesystem::path& batch_file, Shard shard);

  /// Enters the files that have been written since `before`.
  void record(const std::vector<std::string>& outputs, const FileTimes& before) const;
  /// Takes over outputs that another shard or batch file may have written.
  void adopt(const std::vector<std::string>& outputs) const;
  /// Deletes the files that this batch file wrote, if they are no longer wanted and have not been
  /// edited. Returns the outputs that lost a file. Throws OutputError.
  std::vector<std::string> prune(const Wanted& wanted) const;

 private:
  struct Entry {
    std::string output;
    std::string batch;
    std::string shard;
    std::map<std::string, std::string> files;  ///< Each file's digest, by its path.
  };

  static Entry read(const std::filesystem::path& path);
  static void write(const std::filesystem::path& path, const Entry& entry);
  std::filesystem::path entries() const { return folder_.cache() / "written"; }
  std::filesystem::path entry_for(const std::string& output) const;
  bool prune_entry(const std::filesystem::path& path, Entry entry, const Wanted& wanted) const;

  BatchFolder folder_;
  std::string batch_;
  std::string shard_;
};

}  // namespace grasp
