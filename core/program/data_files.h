#pragma once

#include <span>

#include "eval/procedures.h"

namespace grasp {

/// The procedures behind `2htdp/batch-io` and `htdp/dir`. They only read, and only under
/// `--load-root`.
std::span<const RewriterSpec> data_file_rewriters();

}  // namespace grasp
