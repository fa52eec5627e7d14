#pragma once

#include <cstdint>
#include <filesystem>
#include <optional>
#include <stdexcept>
#include <string_view>

#include "encode/files/interrupt.h"

namespace grasp {

/// An output that could not be written. The message is one line that names the path and the cause.
class OutputError : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
  OutputError(const std::filesystem::path& path, std::string_view cause);
};

/// The reader of standard output has closed the pipe, as `head` does. This error gets no message.
class ReaderGone : public OutputError {
 public:
  using OutputError::OutputError;
};

/// A file that appears under its name whole or not at all. Every failure is an OutputError.
class OutputFile {
 public:
  /// Opens a temporary beside `path`. Standard output ("-"), open descriptors such as /dev/stdout,
  /// devices and FIFOs cannot be replaced, so they are written in place. A symbolic link is
  /// followed and stays a link.
  explicit OutputFile(std::filesystem::path path);
  OutputFile(const OutputFile&) = delete;
  OutputFile& operator=(const OutputFile&) = delete;
  /// Removes the temporary unless it was committed.
  ~OutputFile();

  /// Writes are not buffered, so pass large pieces.
  void write(std::string_view bytes);
  /// Gives the file its name. Nothing may be written afterwards.
  void commit();

  /// Whether `seek` and `read_at` work: they do unless the file is written in place.
  bool seekable() const { return !temporary_.empty(); }
  /// Moves to where the next `write` goes, counted from the start.
  void seek(std::int64_t offset);
  /// Reads back up to `size` bytes of what was written, and returns how many there were.
  std::size_t read_at(std::int64_t offset, void* bytes, std::size_t size) const;

  /// The path as it was given.
  const std::filesystem::path& path() const { return path_; }

 private:
  void open_temporary(unsigned mode);
  [[noreturn]] void fail() const;

  std::filesystem::path path_;
  std::filesystem::path target_;
  std::filesystem::path temporary_;
  std::optional<RemovedOnSignal> cleanup_;
  int descriptor_ = -1;
  bool is_standard_output_ = false;
};

/// The file or pipe that an OutputFile for `path` would write to, after following links. Two names
/// for one destination give the same result.
std::filesystem::path destination_of(const std::filesystem::path& path);

/// Writes a whole file through an OutputFile.
void write_file(const std::filesystem::path& path, std::string_view bytes);

}  // namespace grasp
