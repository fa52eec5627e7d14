#include "cli/batch/output_manifest.h"

#include <fmt/format.h>

#include <algorithm>
#include <fstream>
#include <iomanip>
#include <sstream>

#include "cli/inputs.h"
#include "encode/files/output_file.h"
#include "encode/sequence/sequence_pattern.h"

namespace grasp {
namespace {

namespace fs = std::filesystem;

/// A symbolic link belongs to the user, even if a batch wrote through it.
bool is_plain_file(const fs::path& path) {
  std::error_code absent;
  return fs::is_regular_file(fs::symlink_status(path, absent));
}

bool add_time(const fs::path& path, FileTimes& times) {
  if (!is_plain_file(path)) return false;
  std::error_code ignored;
  times[path] = fs::last_write_time(path, ignored);
  return true;
}

bool remove_if_unchanged(const fs::path& path, const std::string& content) {
  if (!is_plain_file(path) || file_digest(path) != content) return false;
  std::error_code error;
  fs::remove(path, error);
  if (error) throw OutputError(path, "it cannot be pruned: " + error.message());
  return true;
}

}  // namespace

FileTimes file_times(const std::vector<std::string>& outputs) {
  FileTimes times;
  for (const std::string& output : outputs) {
    add_time(output, times);
    const std::optional<SequencePattern> pattern = parse_sequence_pattern(output);
    std::size_t frame = 0;
    while (pattern && add_time(pattern->folder / pattern->file_name(frame), times)) ++frame;
  }
  return times;
}

OutputManifest::OutputManifest(const fs::path& batch_file, Shard shard)
    : folder_(batch_file),
      batch_(batch_file.filename()),
      shard_(fmt::format("{}/{}", shard.part, shard.parts)) {}

OutputManifest::Entry OutputManifest::read(const fs::path& path) {
  std::ifstream file(path);
  Entry entry;
  file >> std::quoted(entry.output) >> std::quoted(entry.batch) >> entry.shard;
  for (std::string content, name; file >> content >> std::quoted(name);)
    entry.files[name] = content;
  return entry;
}

void OutputManifest::write(const fs::path& path, const Entry& entry) {
  if (std::error_code ignored; entry.files.empty()) {
    fs::remove(path, ignored);
    return;
  }
  std::ostringstream text;
  text << std::quoted(entry.output) << ' ' << std::quoted(entry.batch) << ' ' << entry.shard;
  for (const auto& [name, content] : entry.files)
    text << '\n' << content << ' ' << std::quoted(name);
  write_cache(path, text.str() + '\n');
}

fs::path OutputManifest::entry_for(const std::string& output) const {
  const fs::path name = folder_.portable(output);
  return entries() / digest(name.lexically_normal().string()).substr(0, 24);
}

void OutputManifest::record(const std::vector<std::string>& outputs,
                            const FileTimes& before) const {
  for (const std::string& output : outputs) {
    Entry entry{folder_.portable(output), batch_, shard_, read(entry_for(output)).files};
    for (const auto& [file, time] : file_times({output})) {
      if (!before.contains(file) || before.at(file) != time)
        entry.files[folder_.portable(file)] = file_digest(file);
    }
    write(entry_for(output), entry);
  }
}

void OutputManifest::adopt(const std::vector<std::string>& outputs) const {
  for (const std::string& output : outputs) {
    const Entry entry = read(entry_for(output));
    if (entry.batch != batch_ || entry.shard != shard_)
      write(entry_for(output), {entry.output, batch_, shard_, entry.files});
  }
}

bool OutputManifest::prune_entry(const fs::path& path, Entry entry, const Wanted& wanted) const {
  bool removed = false;
  const std::size_t forgotten = std::erase_if(entry.files, [&](const auto& item) {
    const fs::path file = folder_ / item.first;
    const fs::path real = resolved(file);
    // The output of a clip that moved to another shard stays only if that shard has since run in
    // this folder too, and adopted the entry.
    if (wanted.here.contains(real) || (entry.shard != shard_ && wanted.elsewhere.contains(real)))
      return false;
    removed = remove_if_unchanged(file, item.second) || removed;
    return true;
  });
  if (forgotten > 0) write(path, entry);
  return removed;
}

std::vector<std::string> OutputManifest::prune(const Wanted& wanted) const {
  std::error_code ignored;
  const std::vector<fs::path> paths(fs::directory_iterator(entries(), ignored), {});
  std::vector<std::string> pruned;
  for (const fs::path& path : paths) {
    const Entry entry = read(path);
    if (entry.batch == batch_ && prune_entry(path, entry, wanted))
      pruned.push_back(fs::proximate(folder_ / entry.output, ignored));
  }
  std::ranges::sort(pruned);
  return pruned;
}

}  // namespace grasp
