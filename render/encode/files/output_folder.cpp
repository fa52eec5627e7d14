#include "encode/files/output_folder.h"

#include <fcntl.h>
#include <unistd.h>

#include <cerrno>
#include <cstdio>
#include <system_error>
#include <utility>

#include "encode/files/output_file.h"
#include "encode/files/replacing.h"
#include "encode/files/temporary_name.h"

namespace grasp {

namespace fs = std::filesystem;

OutputFolder::OutputFolder(fs::path path) : path_(std::move(path)) {
  try {
    make_folders();
  } catch (const fs::filesystem_error& error) {
    clean_up();
    throw OutputError(path_, error.code().message());
  }
}

void OutputFolder::make_folders() {
  const InterruptGuard guard;
  fs::path folder;
  for (const fs::path& part : path_) {
    folder /= part;
    if (fs::exists(folder) || !fs::create_directory(folder)) continue;
    made_.insert(made_.begin(), folder);
    cleanups_.emplace_back(folder);
  }
  while (staging_.empty()) {
    const fs::path fresh = path_ / temporary_name();
    if (fs::create_directory(fresh)) staging_ = fresh;
  }
  cleanups_.emplace_back(staging_);
  std::error_code ignored;
  fs::permissions(staging_, fs::perms::group_all | fs::perms::others_all, fs::perm_options::remove,
                  ignored);  // The files to be replaced may be private.
}

void OutputFolder::clean_up() noexcept {
  std::error_code ignored;
  if (!staging_.empty()) fs::remove_all(staging_, ignored);
  // Only an empty folder is removed.
  for (const fs::path& folder : made_) fs::remove(folder, ignored);
  cleanups_.clear();
}

std::FILE* OutputFolder::create(const std::string& name) {
  const InterruptGuard guard;
  cleanups_.emplace_back(staging_ / name);
  return std::fopen((staging_ / name).c_str(), "wb");
}

void OutputFolder::add(const std::string& name, std::string_view bytes) {
  // A directory in the way would otherwise fail `commit` with an earlier sequence half replaced.
  std::error_code absent;
  if (fs::is_directory(path_ / name, absent)) throw OutputError(path_ / name, "Is a directory");

  std::FILE* file = create(name);
  bool written =
      file != nullptr && std::fwrite(bytes.data(), 1, bytes.size(), file) == bytes.size();
  if (file != nullptr && std::fclose(file) != 0) written = false;
  if (!written) {
    const std::string cause = std::generic_category().message(errno);
    throw OutputError(path_ / name, cause);
  }
  names_.push_back(name);
}

void OutputFolder::ready(const std::string& name) const {
  const int descriptor = open((staging_ / name).c_str(), O_RDONLY | O_CLOEXEC);
  const bool is_ready = descriptor >= 0 && ready_to_replace(descriptor, path_ / name);
  const int error = errno;
  if (descriptor >= 0) close(descriptor);
  if (!is_ready) throw OutputError(path_ / name, std::generic_category().message(error));
}

void OutputFolder::commit(const std::function<void()>& tidy) {
  // Only a file that replaces another is synced. A new file puts nothing at risk, and syncing every
  // frame would take a quarter of the whole time.
  for (const std::string& name : names_) {
    if (std::error_code absent; fs::exists(path_ / name, absent)) ready(name);
  }
  const InterruptGuard guard;
  for (const std::string& name : names_) {
    std::error_code error;
    fs::rename(staging_ / name, path_ / name, error);
    if (error) throw OutputError(path_ / name, error.message());
  }
  made_.clear();
  clean_up();
  tidy();
}

}  // namespace grasp
