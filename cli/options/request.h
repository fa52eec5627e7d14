#pragma once

#include <map>
#include <string>
#include <vector>

#include "cli/options/options.h"

namespace grasp {

/// An option's values as they were given, with their place if they come from a file.
struct Given {
  std::vector<std::string> values;
  Place place;
  bool is_default = false;  ///< Other jobs share the value, so it need not suit this job.
};

/// Options by name, from a command line or from a table in a file. The Scheme file has the name
/// "file".
using Request = std::map<std::string, Given>;

Request as_defaults(Request request);

/// The options of both requests. Where the two conflict, `over` wins.
Request layered(Request under, const Request& over);

/// Throws UsageError, or a SourceError for a fault in a file.
Options options_from(const Request& request);

}  // namespace grasp
