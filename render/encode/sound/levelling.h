#pragma once

#include "encode/sound/sound.h"

namespace grasp {

/// Speech at the one loudness that a film has, with kLeadIn before it and no other silence around
/// it. What is very faint stays quieter. It is empty if there is only silence.
Sound levelled(std::vector<float> samples);

}  // namespace grasp
