#pragma once

#include <string>
#include <string_view>

namespace grasp {

/// Whether it is one of the invisible marks that come with pasted text, such as a zero-width space.
bool is_ignorable(char32_t c);

/// The one form of all texts that look the same: composed (NFC), with no ignorable marks or form
/// feeds, and with every kind of space a plain one. Tabs and `\n` stay.
std::string normalise(std::string_view utf8);

}  // namespace grasp
