#include "program/image_rewriters.h"

#include <fmt/format.h>

#include <algorithm>
#include <fstream>

#include "eval/interpreter.h"
#include "eval/rules/rewriting.h"
#include "figure/graphics_backend.h"
#include "program/source_finder.h"
#include "runtime/images/image_value.h"
#include "runtime/images/tables.h"
#include "runtime/primitives/arguments.h"
#include "syntax/unicode.h"

namespace grasp {
namespace {

/// `beside` for images. If the arguments are tiles, calls the `beside` of scenes.
Result beside(const Redex& redex) {
  Call call = call_of(redex);
  const auto* of_tiles = as<Primitive>(redex.machine.interpreter().library_value("beside"));
  if (of_tiles != nullptr && call[0]->type == Type::Tile) return of_tiles->rewrite(redex);
  if (call.size() == 1) throw SchemeError("beside expects at least 2 images, but got 1");
  redex.set_caption("{redex} is {result}");
  return yield(images_beside(call));
}

Result read_bitmap(const Redex& redex) {
  constexpr std::uintmax_t kMostBytes = std::uintmax_t{64} << 20U;
  const std::string name = to_utf8(string_at(call_of(redex), 0));
  const std::filesystem::path path =
      find_picture(name, redex.machine.place(), redex.machine.interpreter().settings());
  try {
    const std::uintmax_t size = std::filesystem::file_size(path);
    if (size > kMostBytes) throw std::runtime_error("it is larger than 64 MiB");
    std::string bytes(size, '\0');
    if (!std::ifstream(path, std::ios::binary)
             .read(bytes.data(), static_cast<std::streamsize>(size)))
      throw std::runtime_error("it cannot be read");
    redex.set_caption("{redex} is {result}");
    return yield(make<ImageValue>(figure_of(graphics_backend().decode(bytes))));
  } catch (const std::runtime_error& error) {
    throw SchemeError(fmt::format("cannot load '{}': {}", name, error.what()));
  }
}

/// Makes a closure a painter, which is shown as the image.
Result make_painter(const Redex& redex) {
  as<Closure>(redex.values[1])->picture = redex.values[2];
  return yield(redex.values[1]);
}

Result picture_of_painter(const Redex& redex) {
  const auto* closure = as<Closure>(unnamed(redex.values[1]));
  return yield(closure != nullptr && closure->picture != nullptr ? closure->picture
                                                                 : boolean(false));
}

constexpr RewriterSpec kImageRewriters[] = {
    {"beside", {1}, kPrimitiveRule, "images", beside},
    {"bitmap/file", {1, 1}, kPrimitiveRule, "images", read_bitmap},
    {"bitmap", {1, 1}, kPrimitiveRule, "images", read_bitmap},
    {"%with-picture", {2, 2}, kPrimitiveRule, "images", make_painter},
    {"%own-picture", {1, 1}, kPrimitiveRule, "images", picture_of_painter}};

}  // namespace

std::span<const RewriterSpec> image_rewriters() { return kImageRewriters; }

}  // namespace grasp
