#pragma once

#include <cstdint>
#include <map>
#include <memory>
#include <stdexcept>
#include <string>
#include <string_view>
#include <utility>

namespace grasp {

struct Figure;

/// An item in a DrRacket file that is not text. kPasted stands for the item in the source's text.
struct Pasted {
  std::shared_ptr<const Figure> figure;
  std::string refusal;  ///< Why the item cannot be used, if it is not a readable picture.
};
constexpr std::string_view kPasted = "\uFFFC";

/// A program's text: valid UTF-8, with `\n` line ends.
struct Source {
  std::string name;  ///< The name that diagnostics print.
  std::string text;
  std::string warning;  ///< A one-line warning if the encoding was a doubtful guess, or empty.
  std::map<std::size_t, Pasted> pasted;  ///< Keyed by offset in `text`.
};
using SourcePtr = std::shared_ptr<const Source>;

/// A byte in a source. A Place with a null source means that the place is unknown.
struct Place {
  SourcePtr source;
  std::uint32_t offset = 0;
};

/// Input that cannot be read or used, and where.
class SourceError : public std::runtime_error {
 public:
  SourceError(Place place, const std::string& cause)
      : std::runtime_error(cause), place_(std::move(place)) {}
  const Place& place() const { return place_; }

 private:
  Place place_;
};

/// `file:line`, for a place that has a source.
std::string spell_place(const Place& place);

/// `file:line:column: severity: cause`, the source line and a caret, each ending in a newline. A
/// place with no source gives `grasp-render: severity: cause`.
std::string format_diagnostic(const Place& place, std::string_view severity,
                              std::string_view cause);

}  // namespace grasp
