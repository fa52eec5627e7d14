#include "runtime/images/image_arguments.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

#include "runtime/images/colour_names.h"
#include "runtime/library_records.h"
#include "syntax/unicode.h"

namespace grasp {
namespace {

// In the order of AxisPlace.
constexpr std::string_view kXPlaces[] = {"left", "right", "middle", "pinhole"};
constexpr std::string_view kYPlaces[] = {"top", "bottom", "middle", "pinhole", "baseline"};

bool is_finite(const Object* value) { return is_number(value) && std::isfinite(to_double(value)); }

std::optional<AxisPlace> spot_in(const Object* value, std::span<const std::string_view> names) {
  if (word_in(value) == "center") return AxisPlace::Middle;
  const std::optional<std::size_t> choice = choice_in(value, names);
  return choice ? std::optional(static_cast<AxisPlace>(*choice)) : std::nullopt;
}

AxisPlace spot_at(const Call& call, std::size_t index, std::span<const std::string_view> names) {
  if (const std::optional<AxisPlace> spot = spot_in(call[index], names)) return *spot;
  return static_cast<AxisPlace>(choice_at(call, index, names));
}

}  // namespace

std::string word_in(const Object* value) {
  if (const auto* name = as<Symbol>(value)) return name->value->text;
  return value->type == Type::String ? to_utf8(as<String>(value)->text) : "";
}

std::optional<std::size_t> choice_in(const Object* value, std::span<const std::string_view> words) {
  const auto found = std::ranges::find(words, word_in(value));
  if (found == words.end()) return std::nullopt;
  return static_cast<std::size_t>(found - words.begin());
}

std::size_t choice_at(const Call& call, std::size_t index,
                      std::span<const std::string_view> words) {
  if (const std::optional<std::size_t> choice = choice_in(call[index], words)) return *choice;
  call.reject(index,
              fmt::format(R"("{}" or "{}")", fmt::join(words.first(words.size() - 1), R"(", ")"),
                          words.back()));
}

const FigurePtr& figure_at(const Call& call, std::size_t index) {
  return object_at<ImageValue>(call, index, "an image").figure;
}

double real_at(const Call& call, std::size_t index) {
  if (!is_finite(call[index])) call.reject(index, "a real number");
  return to_double(call[index]);
}

double length_at(const Call& call, std::size_t index) {
  if (!is_finite(call[index]) || to_double(call[index]) < 0)
    call.reject(index, "a number that is not negative");
  return to_double(call[index]);
}

double positive_at(const Call& call, std::size_t index) {
  if (!is_finite(call[index]) || to_double(call[index]) <= 0)
    call.reject(index, "a positive number");
  return to_double(call[index]);
}

int whole_at(const Call& call, std::size_t index, int least, int most) {
  if (!is_integer(call[index]) || to_double(call[index]) < least || to_double(call[index]) > most)
    call.reject(index, fmt::format("a whole number from {} to {}", least, most));
  return static_cast<int>(to_double(call[index]));
}

Point point_at(const Call& call, std::size_t index) {
  return {real_at(call, index), real_at(call, index + 1)};
}

Size size_at(const Call& call, std::size_t index) {
  return {length_at(call, index), length_at(call, index + 1)};
}

std::optional<Point> posn_in(const Object* value) {
  const auto* posn = as<Record>(value);
  if (posn == nullptr || posn->kind->name != "posn" || posn->items().size() != 2 ||
      !std::ranges::all_of(posn->items(), is_finite))
    return std::nullopt;
  return Point{to_double(posn->items()[0]), to_double(posn->items()[1])};
}

std::optional<Colour> colour_in(const Object* value) {
  const Record* colour = as_record(value, LibraryRecord::Colour);
  if (colour == nullptr) return colour_named(word_in(value));
  const auto channel = [&](std::size_t i) {
    return static_cast<std::uint8_t>(to_double(colour->items()[i]));
  };
  return Colour{channel(0), channel(1), channel(2), channel(3)};
}

Colour colour_at(const Call& call, std::size_t index) {
  if (const std::optional<Colour> colour = colour_in(call[index])) return *colour;
  call.reject(index, "a color");
}

FigureStyle line_at(const Call& call, std::size_t index) {
  const Record* pen = as_record(call[index], LibraryRecord::Pen);
  if (pen == nullptr) {
    if (!colour_in(call[index])) call.reject(index, "a color or a pen");
    return {colour_at(call, index), Stroke{}};
  }
  // The fields were checked when the pen was made.
  const std::vector<Value>& fields = pen->items();
  return {colour_in(fields[0]).value_or(Colour{}),
          Stroke{to_double(fields[1]),
                 static_cast<Stroke::Dash>(choice_in(fields[2], kDashNames).value_or(0)),
                 static_cast<Stroke::Cap>(choice_in(fields[3], kCapNames).value_or(0)),
                 static_cast<Stroke::Join>(choice_in(fields[4], kJoinNames).value_or(0))}};
}

FigureStyle figure_style_of(const Call& call) {
  const std::size_t mode = call.size() - 2;
  if (word_in(call[mode]) == "outline") {
    FigureStyle style = line_at(call, mode + 1);
    style.stroke->snaps = colour_in(call[mode + 1]).has_value();
    return style;
  }
  if (word_in(call[mode]) != "solid" && !is_number(call[mode]))
    call.reject(mode, R"("solid", "outline" or a number from 0 to 255)");
  const int opacity = is_number(call[mode]) ? whole_at(call, mode, 0, 255) : 255;
  Colour colour = colour_at(call, mode + 1);
  colour.alpha = static_cast<std::uint8_t>((colour.alpha * opacity + 127) / 255);
  return {colour};
}

std::optional<AxisPlace> x_place_in(const Object* value) { return spot_in(value, kXPlaces); }
std::optional<AxisPlace> y_place_in(const Object* value) { return spot_in(value, kYPlaces); }
AxisPlace x_place_at(const Call& call, std::size_t index) { return spot_at(call, index, kXPlaces); }
AxisPlace y_place_at(const Call& call, std::size_t index) { return spot_at(call, index, kYPlaces); }

}  // namespace grasp
