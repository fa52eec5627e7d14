#pragma once

#include "runtime/heap.h"

namespace grasp {

/// Both `eqv?` and `eq?`. A literal is an object of its own, so atoms compare by content.
bool eqv(const Object* left, const Object* right);

/// `equal?`, in time near to linear however the parts are shared or cyclic.
bool equal(const Object* left, const Object* right);

}  // namespace grasp
