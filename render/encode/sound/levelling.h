#pragma once

#include "encode/sound/sound.h"

namespace grasp {

/// Brings speech to the loudness that every film has, and trims the silence around it, leaving
/// kLeadIn samples in front. The gain is limited, so very faint speech stays quieter. Pure silence
/// gives an empty sound.
Sound levelled(std::vector<float> samples);

}  // namespace grasp
