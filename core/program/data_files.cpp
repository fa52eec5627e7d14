#include "program/data_files.h"

#include <fmt/format.h>

#include <algorithm>
#include <filesystem>

#include "eval/interpreter.h"
#include "eval/rules/rewriting.h"
#include "program/source_finder.h"
#include "runtime/primitives/arguments.h"
#include "syntax/unicode.h"

namespace grasp {
namespace {

std::filesystem::path path_asked_for(const Redex& redex) {
  return find_data(to_utf8(string_at(call_of(redex), 0)), redex.machine.place(),
                   redex.machine.interpreter().settings());
}

Result read_text(const Redex& redex) {
  const Settings& settings = redex.machine.interpreter().settings();
  const std::filesystem::path path = path_asked_for(redex);
  std::error_code ignored;
  if (!std::filesystem::is_regular_file(path, ignored))
    throw SchemeError(fmt::format("cannot read '{}': it is not a regular file", path.string()));
  settings.on_load(path);
  try {
    return yield(string_from_utf8(read_found_source(path, settings)->text));
  } catch (const SourceError& error) {
    throw SchemeError(fmt::format("cannot read '{}': {}", path.string(), error.what()));
  }
}

/// Lists a folder, sorted by name. Each entry is a pair of the name and the size, or #f for a
/// folder. Links are left out, since they may lead anywhere.
Result list_folder(const Redex& redex) {
  const std::filesystem::path path = path_asked_for(redex);
  std::error_code failure;
  std::vector<std::filesystem::directory_entry> entries;
  for (std::filesystem::directory_iterator next(path, failure), end; !failure && next != end;
       next.increment(failure))
    entries.push_back(*next);
  if (failure)
    throw SchemeError(fmt::format("cannot list '{}': {}", path.string(), failure.message()));
  std::sort(entries.begin(), entries.end());
  std::vector<Value> pairs;
  for (const auto& entry : entries) {
    const bool is_folder = entry.is_directory(failure);
    if (entry.is_symlink(failure) || !(is_folder || entry.is_regular_file(failure))) continue;
    pairs.push_back(cons(
        string_from_utf8(entry.path().filename().string()),
        is_folder ? boolean(false) : fixnum(static_cast<std::int64_t>(entry.file_size(failure)))));
  }
  return yield(list_of(pairs));
}

constexpr RewriterSpec kDataFileRewriters[] = {
    {"%read-text", {1, 1}, kPrimitiveRule, "input", read_text},
    {"%list-folder", {1, 1}, kPrimitiveRule, "input", list_folder}};

}  // namespace

std::span<const RewriterSpec> data_file_rewriters() { return kDataFileRewriters; }

}  // namespace grasp
