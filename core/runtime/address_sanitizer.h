#pragma once

namespace grasp {

// Whether AddressSanitizer is on. The heap's allocators then reuse no memory, since reuse would
// hide the use of a dead object. GCC defines the macro, and Clang has the feature test.
#if defined(__SANITIZE_ADDRESS__)
constexpr bool kHasAddressSanitizer = true;
#elif defined(__has_feature)
constexpr bool kHasAddressSanitizer = __has_feature(address_sanitizer) != 0;
#else
constexpr bool kHasAddressSanitizer = false;
#endif

}  // namespace grasp
