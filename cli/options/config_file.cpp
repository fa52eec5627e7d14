#include "cli/options/config_file.h"

#include <fmt/format.h>

#include <algorithm>
#include <filesystem>

#include "cli/options/option_table.h"
#include "syntax/decoding/source_file.h"
#include "syntax/toml_file.h"

namespace grasp {
namespace {

constexpr std::int64_t kVersion = 1;
using Names = OptionSpec::Names;

/// Reads tables whose keys are options.
class TableReader {
 public:
  TableReader(const std::string& path, std::string_view noun)
      : file_(read_toml_source(path), noun, kVersion),
        folder_(std::filesystem::path(path).parent_path()) {
    specs_["file"] = {.name = "file", .names = Names::File};
    for (const OptionGroup& group : option_table(unused_)) {
      for (const OptionSpec& spec : group.options) specs_[spec.name] = spec;
    }
  }

  const TomlFile& file() const { return file_; }

  /// Passes over the keys in `others`, which are not options.
  Request request(const toml::node& node,
                  std::initializer_list<std::string_view> others = {}) const {
    if (!node.is_table()) file_.fail(node, "expected a table of options here");
    Request request;
    for (const auto& [key, value] : *node.as_table()) {
      if (std::ranges::count(others, key.str()) > 0) continue;
      const OptionSpec& spec = spec_for(key);
      request[spec.name] = {values(spec, value), file_.place_of(value.source())};
    }
    return request;
  }

 private:
  const OptionSpec& spec_for(const toml::key& key) const {
    std::string name(key.str());
    std::ranges::replace(name, '_', '-');
    if (name == "config" || name == "batch")
      file_.fail(key, name + " can be given only on the command line");
    const auto spec = specs_.find(name);
    if (spec == specs_.end())
      file_.fail(key, fmt::format("there is no option '{}' (see --help)", key.str()));
    return spec->second;
  }

  std::vector<std::string> values(const OptionSpec& spec, const toml::node& node) const {
    if (!node.is_array()) return {value(spec, node)};
    if (spec.takes != OptionSpec::Takes::Many)
      file_.fail(node, spec.name + " takes one value, not a list");
    std::vector<std::string> all;
    for (const toml::node& item : *node.as_array()) all.push_back(value(spec, item));
    return all;
  }

  std::string value(const OptionSpec& spec, const toml::node& node) const {
    if (const auto* truth = node.as_boolean()) return truth->get() ? "true" : "false";
    if (const auto* whole = node.as_integer()) return std::to_string(whole->get());
    if (const auto* real = node.as_floating_point()) {
      return spec.name == "expect" ? fmt::format("{:#}", real->get())
                                   : fmt::format("{}", real->get());
    }
    if (!node.is_string()) file_.fail(node, "expected a string, a number, true or false");
    const std::string& text = node.as_string()->get();
    if (text.find('\0') != std::string::npos)
      file_.fail(node, "an option cannot hold a null character");
    if (spec.names == Names::NoFile || text == "-" || std::ranges::count(spec.words, text) > 0)
      return text;
    std::error_code ignored;
    const bool is_path =
        spec.names != Names::PerhapsFile || std::filesystem::exists(folder_ / text, ignored);
    return is_path ? (folder_ / text).string() : text;
  }

  TomlFile file_;
  std::filesystem::path folder_;
  Options unused_;
  std::map<std::string, OptionSpec> specs_;
};

}  // namespace

Request read_config(const std::string& path) {
  const TableReader reader(path, "config file");
  return as_defaults(reader.request(reader.file().table(), {"version"}));
}

std::vector<Request> read_batch(const std::string& path) {
  const TableReader reader(path, "batch file");
  const toml::table& table = reader.file().table();
  Request defaults = reader.request(table, {"version", "defaults", "clip"});
  if (const toml::node* shared = table.get("defaults"))
    defaults = layered(defaults, reader.request(*shared));
  const toml::array* clips = table.get_as<toml::array>("clip");
  if (clips == nullptr || clips->empty())
    reader.file().fail(table, "there is no [[clip]] in this batch file");
  std::vector<Request> requests;
  for (const toml::node& clip : *clips) {
    requests.push_back(layered(as_defaults(defaults), reader.request(clip)));
    const Request& request = requests.back();
    if (!request.contains("file") && !request.contains("expr"))
      reader.file().fail(clip, "this clip has no file or expr");
    if (!request.contains("output") && !request.contains("golden") && !request.contains("expect")) {
      reader.file().fail(clip, "this clip has no output, golden or expect");
    }
  }
  return requests;
}

}  // namespace grasp
