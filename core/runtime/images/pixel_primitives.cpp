#include <algorithm>

#include "figure/graphics_backend.h"
#include "figure/pixel.h"
#include "runtime/images/grouping.h"
#include "runtime/images/tables.h"
#include "runtime/library_records.h"
#include "runtime/primitives/results.h"

namespace grasp {
namespace {

FigurePtr letter_of(char32_t character, const Font& font, Colour colour) {
  Letter letter;
  try {
    letter = graphics_backend().letter(character, font);
  } catch (const std::runtime_error& error) {
    throw SchemeError(std::string("text cannot be set: ") + error.what());
  }
  Figure figure;
  figure.shape = letter.shape;
  figure.size = letter.size;
  figure.baseline = letter.baseline;
  figure.colour = colour;
  figure.has_text = true;
  return finished(std::move(figure));
}

/// Builds a text letter by letter, so that two texts side by side are `equal?` to the joined text.
Value lettered(const Call& call, Font font) {
  std::u32string_view text = string_at(call, 0);
  font.pixels = whole_at(call, 1, 1, 255);
  const Colour colour = colour_at(call, 2);
  check_room(call, text.size(), 4 * sizeof(Figure));
  // Racket breaks lines only if that gives two or more, and then drops a break at either end.
  const auto is_broken = [](std::u32string_view inner) { return inner.find(U'\n') != inner.npos; };
  const bool has_lines = text.size() > 2 && is_broken(text.substr(1, text.size() - 2));
  if (has_lines && text.starts_with(U'\n')) text.remove_prefix(1);
  if (has_lines && text.ends_with(U'\n')) text.remove_suffix(1);
  const FigurePtr strut = letter_of(U'\u200B', font, colour);
  Figure whole = holding(strut);
  Point at;
  for (const char32_t character : text) {
    if (character == U'\n' && has_lines) {
      at = {0, at.y + strut->size.height};
      whole.parts.push_back({strut, Affine::shift(at)});
      continue;
    }
    whole.parts.push_back({letter_of(character, font, colour), Affine::shift(at)});
    at.x += whole.parts.back().figure->size.width;
    whole.size.width = std::max(whole.size.width, at.x);
  }
  whole.size.height += at.y;
  whole.baseline += at.y;
  return new_image(call, std::move(whole));
}

Value text(Call& call) { return lettered(call, {}); }

Value text_in_font(Call& call) {
  constexpr std::string_view kFamilies[] = {"swiss",      "roman",  "modern", "default",
                                            "decorative", "script", "symbol", "system"};
  constexpr std::string_view kStyles[] = {"normal", "italic", "slant"};
  constexpr std::string_view kWeights[] = {"normal", "bold", "light"};
  if (is_true(call[3]) && call[3]->type != Type::String) call.reject(3, "a string or #false");
  const std::size_t family = choice_at(call, 4, kFamilies);
  return lettered(call,
                  {.face = word_in(call[3]),
                   .family = family < 3 ? static_cast<Font::Family>(family) : Font::Family::Sans,
                   .bold = choice_at(call, 6, kWeights) == 1,
                   .italic = choice_at(call, 5, kStyles) > 0,
                   .underlined = is_true(call[7])});
}

Rect whole_area(const Figure& figure) {
  return {0, 0, whole_pixels(figure.size.width), whole_pixels(figure.size.height)};
}

Value to_colour_list(Call& call) {
  const Figure& figure = *figure_at(call, 0);
  const Rect area = whole_area(figure);
  constexpr std::size_t kBytesEach =
      kElementBytes + Heap::cost<Record>() + 4 * Heap::cost<Fixnum>();
  check_room(call, static_cast<std::size_t>(std::min(area.width * area.height, 1e18)), kBytesEach);
  std::vector<Value> colours;
  for (const std::uint32_t pixel : pixels_of(figure, area).pixels) {
    const auto [red, green, blue, alpha] = pixel == 0 ? Colour{255, 255, 255, 0} : colour_of(pixel);
    colours.push_back(make_record(LibraryRecord::Colour,
                                  {fixnum(red), fixnum(green), fixnum(blue), fixnum(alpha)}));
  }
  return list_of(colours);
}

Value from_colour_list(Call& call) {
  constexpr int kLongest = 1'000'000;
  const std::vector<Value> colours = list_at(call, 0);
  Image bitmap{whole_at(call, 1, 0, kLongest), whole_at(call, 2, 0, kLongest)};
  if (std::ssize(colours) != std::int64_t{bitmap.width} * bitmap.height)
    call.reject(0, "a color for each pixel");
  for (Value item : colours) {
    const std::optional<Colour> colour = colour_in(item);
    if (!colour) call.reject(0, "a list of colors");
    bitmap.pixels.push_back(pixel_of(*colour));
  }
  return make<ImageValue>(figure_of(std::move(bitmap)));
}

Value freeze(Call& call) {
  if (call.size() % 2 == 0) throw SchemeError("freeze expects 1, 3 or 5 arguments");
  const Figure& figure = *figure_at(call, call.size() - 1);
  const Point corner = call.size() == 5 ? point_at(call, 0) : Point{};
  const Size size = call.size() > 1 ? size_at(call, call.size() - 3) : whole_area(figure).size();
  return make<ImageValue>(
      figure_of(pixels_of(figure, {corner.x, corner.y, size.width, size.height})));
}

constexpr PrimitiveSpec kPixelPrimitives[] = {
    {"text", {3, 3}, text},
    {"text/font", {8, 8}, text_in_font},
    {"image->color-list", {1, 1}, to_colour_list},
    {"color-list->bitmap", {3, 3}, from_colour_list},
    {"freeze", {1, 5}, freeze},
};

}  // namespace

std::span<const PrimitiveSpec> pixel_primitives() { return kPixelPrimitives; }

}  // namespace grasp
