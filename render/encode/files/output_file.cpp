#include "encode/files/output_file.h"

#include <fcntl.h>
#include <fmt/format.h>
#include <sys/stat.h>
#include <unistd.h>

#include <cerrno>
#include <charconv>
#include <system_error>
#include <utility>

#include "encode/files/replacing.h"
#include "encode/files/temporary_name.h"

namespace grasp {
namespace {

namespace fs = std::filesystem;

std::string display_name(const fs::path& path) {
  if (path == "-") return "standard output";
  std::string name = "'";
  for (const unsigned char c : path.native()) {
    name +=
        c < ' ' || c == 0x7f ? fmt::format("\\x{:02x}", c) : std::string(1, static_cast<char>(c));
  }
  return name + "'";
}

/// Whether a path stands for a descriptor that some process has open, like /dev/fd/1.
bool is_descriptor(const fs::path& path) {
  std::error_code ignored;
  const fs::path folder = fs::canonical(fs::absolute(path, ignored).parent_path(), ignored);
  return folder == "/dev/fd" ||
         (folder.filename() == "fd" && folder.native().starts_with("/proc/"));
}

/// The descriptor that a path such as /dev/fd/3 names in this process, or else -1.
int own_descriptor(const fs::path& path) {
  std::error_code ignored;
  const std::string name = path.filename();
  int number = -1;
  if (fs::equivalent(fs::absolute(path, ignored).parent_path(), "/dev/fd", ignored) &&
      std::from_chars(name.data(), name.data() + name.size(), number).ptr ==
          name.data() + name.size())
    return number;
  return -1;
}

// Unlike fs::canonical, this follows a link to a file that does not exist yet. It stops at a
// descriptor, whose file may have no name, or be a log that is appended to.
fs::path follow_links(fs::path path) {
  constexpr int kMostLinks = 40;
  for (int links = 0; links < kMostLinks && !is_descriptor(path); ++links) {
    std::error_code not_a_link;
    const fs::path next = fs::read_symlink(path, not_a_link);
    if (not_a_link) break;
    path = path.parent_path() / next;
  }
  return path;
}

}  // namespace

OutputError::OutputError(const fs::path& path, std::string_view cause)
    : std::runtime_error(fmt::format("cannot write {}: {}", display_name(path), cause)) {}

OutputFile::OutputFile(fs::path path)
    : path_(std::move(path)), target_(path_ == "-" ? path_ : follow_links(path_)) {
  struct stat status {};
  if (const int own = path_ == "-" ? STDOUT_FILENO : own_descriptor(target_); own >= 0) {
    is_standard_output_ = own == STDOUT_FILENO;
    descriptor_ = fcntl(own, F_DUPFD_CLOEXEC, 0);
  } else if (stat(path_.c_str(), &status) != 0) {
    if (errno == ENOENT && path_.has_filename()) open_temporary(0666);
  } else if (!S_ISREG(status.st_mode) || is_descriptor(target_)) {
    descriptor_ = open(path_.c_str(), O_WRONLY | O_APPEND | O_CLOEXEC | O_NOCTTY);
    // Renaming over the file would ignore its write protection.
  } else if (access(path_.c_str(), W_OK) == 0) {
    open_temporary(0600);  // The file to be replaced may be private.
  }
  if (descriptor_ < 0) fail();
}

OutputFile::~OutputFile() {
  if (descriptor_ >= 0) close(descriptor_);
  if (!temporary_.empty()) unlink(temporary_.c_str());
}

void OutputFile::open_temporary(unsigned mode) {
  const InterruptGuard guard;
  do {
    temporary_ = target_.parent_path() / temporary_name();
    descriptor_ = open(temporary_.c_str(), O_RDWR | O_CREAT | O_EXCL | O_CLOEXEC, mode);
  } while (descriptor_ < 0 && errno == EEXIST);
  if (descriptor_ >= 0) cleanup_.emplace(temporary_);
}

void OutputFile::write(std::string_view bytes) {
  while (!bytes.empty()) {
    const ssize_t written = ::write(descriptor_, bytes.data(), bytes.size());
    // EINTR is a failure too, since only a request to stop interrupts a write.
    if (written < 0) fail();
    bytes.remove_prefix(written);
  }
}

void OutputFile::seek(std::int64_t offset) {
  if (lseek(descriptor_, offset, SEEK_SET) < 0) fail();
}

std::size_t OutputFile::read_at(std::int64_t offset, void* bytes, std::size_t size) const {
  const ssize_t count = pread(descriptor_, bytes, size, offset);
  if (count < 0) fail();
  return count;
}

void OutputFile::commit() {
  if (seekable() && !ready_to_replace(descriptor_, target_)) fail();
  // A network file system may report a full disk only on closing.
  if (close(std::exchange(descriptor_, -1)) != 0) fail();
  if (temporary_.empty()) return;
  const InterruptGuard guard;
  if (rename(temporary_.c_str(), target_.c_str()) != 0) fail();
  temporary_.clear();
  cleanup_.reset();
}

void OutputFile::fail() const {
  const int error = errno;
  const std::string cause = std::generic_category().message(error);
  if (error == EPIPE && is_standard_output_) throw ReaderGone(path_, cause);
  throw OutputError(path_, cause);
}

fs::path destination_of(const fs::path& path) {
  const fs::path target = follow_links(path == "-" ? "/dev/stdout" : path);
  std::error_code not_a_link;
  const fs::path opened = fs::read_symlink(target, not_a_link);
  return not_a_link ? target : opened;
}

void write_file(const fs::path& path, std::string_view bytes) {
  OutputFile file(path);
  file.write(bytes);
  file.commit();
}

}  // namespace grasp
