#pragma once

#include <filesystem>

#include "cli/inputs.h"
#include "cli/options/request.h"

namespace grasp {

/// What a batch remembers of a clip that it rendered: the program, options, inputs and outputs, by
/// content. It is a cache, and one that cannot be read or written only costs a render.
class Stamp {
 public:
  Stamp(const std::filesystem::path& batch_file, const Request& request, const Options& options);

  bool is_current() const;
  void save(const Inputs& inputs) const;
  void remove() const;

 private:
  std::string describe(const std::map<std::string, std::string>& inputs) const;

  std::filesystem::path folder_;
  std::filesystem::path path_;
  std::string recipe_;
  std::vector<std::string> outputs_;
};

}  // namespace grasp
