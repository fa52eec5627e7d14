#pragma once

#include <string>
#include <string_view>

namespace grasp {

/// Whether the character is an invisible mark that comes with pasted text, such as a zero-width
/// space.
bool is_ignorable(char32_t c);

/// A canonical form for texts that look the same: composed (NFC), without ignorable marks or form
/// feeds, and with every kind of space made a plain space. Tabs and `\n` stay.
std::string normalise(std::string_view utf8);

}  // namespace grasp
