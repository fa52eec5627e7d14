#pragma once

#include <map>
#include <string>
#include <vector>

#include "cli/options/options.h"

namespace grasp {

/// An option's values as they were given, and where, if in a file.
struct Given {
  std::vector<std::string> values;
  Place place;
  bool is_default = false;  ///< Other jobs share it, so it need not suit this one.
};

/// Options by name, from a command line or a table of a file. The program's own is "file".
using Request = std::map<std::string, Given>;

Request as_defaults(Request request);

/// All of both, where `over` wins.
Request layered(Request under, const Request& over);

/// Throws UsageError, or a SourceError for a fault in a file.
Options options_from(const Request& request);

}  // namespace grasp
