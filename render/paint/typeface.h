#pragma once

#include <memory>
#include <set>
#include <stdexcept>
#include <string>
#include <string_view>
#include <vector>

#include "figure/outline.h"
#include "paint/paragraph.h"

struct _cairo;

namespace grasp {

constexpr std::string_view kDefaultFont = "JetBrains Mono";

/// The width of a ch, and the baseline's drop below the middle of a line.
constexpr double kChInEms = 0.6;
constexpr double kBaselineInEms = 0.35;

/// A line of text as outlines, in ch from the middle of its left side. A ShapedText is plain data,
/// so any thread can draw it.
struct ShapedText {
  struct Glyph {
    /// In ch from the glyph's origin on the baseline. The Typeface owns the outline.
    const Outline* outline;
    Point at;
  };
  std::vector<Glyph> glyphs;
  double width = 0;
  Rect ink;
};

/// A font that is not installed.
class FontError : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

/// Which Debian package is the likeliest to have a character.
std::string_view font_package_for(char32_t character);

/// Shapes text with Pango, free of the host's font settings and locale. For one thread only.
class Typeface {
 public:
  /// `font` is a family or a font file. Throws FontError rather than use another.
  explicit Typeface(const std::string& font = std::string(kDefaultFont));
  Typeface(const Typeface&) = delete;
  Typeface& operator=(const Typeface&) = delete;
  ~Typeface();

  std::shared_ptr<const ShapedText> shape(std::string_view text, Face face);
  std::vector<TextRun> set(const Paragraph& paragraph);
  /// Draws a text mark as text and not as outlines, in the current colour.
  void show(_cairo* cairo, const Mark& mark);
  /// The characters so far that no installed font has.
  const std::set<char32_t>& missing() const { return missing_; }

 private:
  class Shaper;
  std::unique_ptr<Shaper> shaper_;
  std::set<char32_t> missing_;
};

}  // namespace grasp
