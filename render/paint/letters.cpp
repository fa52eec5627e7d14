#include "paint/letters.h"

#include "syntax/unicode.h"

namespace grasp {
namespace {

// In ems.
constexpr double kAscent = 0.928;
constexpr double kDescent = 0.236;
constexpr double kSlant = 0.2;

void add_bar(const Rect& bar, Outline& outline) {
  for (const Point corner : corners_of(bar.size(), Affine::shift({bar.x, bar.y})))
    outline.add(corner == Point{bar.x, bar.y} ? Outline::Verb::Move : Outline::Verb::Line,
                {corner});
  outline.add(Outline::Verb::Close);
}

}  // namespace

Typeface& LetterCache::typeface_for(const Font& font) {
  constexpr const char* kFamilies[] = {"DejaVu Sans", "DejaVu Serif", "DejaVu Sans Mono"};
  constexpr std::size_t kMostFaces = 16;
  // `font.face` must be a family's name. A name with a slash or a dot could be taken for a file.
  if (!font.face.empty() && font.face.find_first_of("/.") == std::string::npos &&
      !typefaces_.contains(font.face) && typefaces_.size() < kMostFaces) {
    try {
      typefaces_[font.face] = std::make_unique<Typeface>(font.face);
    } catch (const FontError&) {
      typefaces_[font.face] = nullptr;
    }
  }
  if (const auto named = typefaces_.find(font.face); named != typefaces_.end() && named->second)
    return *named->second;
  const char* family = kFamilies[static_cast<int>(font.family)];
  std::unique_ptr<Typeface>& typeface = typefaces_[family];
  if (!typeface) typeface = std::make_unique<Typeface>(family);
  return *typeface;
}

Letter LetterCache::letter(char32_t character, const Font& font) {
  if (const auto known = letters_.find({character, font}); known != letters_.end())
    return known->second;
  const char32_t shown = character < U' ' ? U' ' : character;
  const auto text =
      typeface_for(font).shape(to_utf8({&shown, 1}), font.bold ? Face::Bold : Face::Regular);
  const double ch = font.pixels * kChInEms;
  const double baseline = std::ceil(kAscent * font.pixels);
  const Size size{std::round(text->width * ch), baseline + std::ceil(kDescent * font.pixels)};
  const Affine place = Affine{{ch, 0}, {font.italic ? -kSlant * ch : 0, ch}, {0, baseline}} *
                       Affine::shift({0, -kBaselineInEms / kChInEms});
  const std::array<Point, 4> box = corners_of(size, {});
  FigureShape shape{.corners = {box.begin(), box.end()}};
  for (const auto& [outline, at] : text->glyphs) {
    shape.outline.verbs.insert(shape.outline.verbs.end(), outline->verbs.begin(),
                               outline->verbs.end());
    for (const Point point : outline->points) shape.outline.points.push_back(place(at + point));
  }
  if (font.underlined)
    add_bar({0, baseline + 1, size.width, std::ceil(font.pixels / 20.0)}, shape.outline);
  return letters_[{character, font}] = {std::make_shared<const FigureShape>(std::move(shape)), size,
                                        baseline};
}

}  // namespace grasp
