#pragma once

#include <vector>

#include "motion/morph.h"

namespace grasp {

/// Where a step makes an image out of other images, changes the sprites so that the operands glide
/// to their places in the result.
void assemble_images(LaidOut before, LaidOut after, const Correspondence& links,
                     std::vector<Sprite>& sprites);

}  // namespace grasp
