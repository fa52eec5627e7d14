#include "output/page/vector_figures.h"

#include <fmt/format.h>

#include "figure/seams.h"
#include "image/png.h"
#include "output/vector_text.h"

namespace grasp {
namespace {

/// Writes 0 for an infinity or a NaN, which JSON cannot hold.
std::string tamed(double number) { return fmt::format("{:g}", std::isfinite(number) ? number : 0); }

std::string numbers(const std::vector<double>& all) {
  std::string list;
  for (const double number : all) append(list, tamed(number));
  return "[" + list + "]";
}

}  // namespace

std::size_t VectorFigures::index_of(const FigurePtr& figure) {
  if (const auto found = known_.find(figure); found != known_.end()) return found->second;
  if (known_.size() == kMostFiguresKept) {
    known_.clear();
    known_bitmaps_.clear();
  }
  std::string text = fmt::format("{:g},{:g}", figure->size.width, figure->size.height);
  // One list of layers serves at every size, so the seams are patched as for a small figure.
  constexpr Size kSmall{120, 120};
  const SeamlessLayers seamless(*figure, fitting_scale(figure->size, kSmall));
  for (const Layer& layer : seamless.layers()) append(text, encode(layer));
  return known_[figure] = figures_.enter("[" + text + "]");
}

/// The type Layer in script/types.js lists the forms that this writes.
std::string VectorFigures::encode(const Layer& layer) {
  if (layer.action == Layer::Action::Unclip) return R"(["unclip"])";
  const Figure& figure = *layer.figure;
  const auto& [across, down, origin] = layer.place;
  const std::string place = numbers({across.x, across.y, down.x, down.y, origin.x, origin.y});
  if (layer.action == Layer::Action::Clip)
    return fmt::format(R"(["clip",{},{}])", place,
                       numbers({figure.size.width, figure.size.height}));
  if (figure.bitmap && !figure.bitmap->pixels.empty()) {
    const auto [entry, is_new] = known_bitmaps_.try_emplace(figure.bitmap.get());
    if (is_new) entry->second = bitmaps_.enter('"' + base64(encode_png(*figure.bitmap)) + '"');
    return fmt::format(R"(["bitmap",{},{}])", place, entry->second);
  }
  const std::string outline = figure.shape ? svg_path(figure.shape->outline, 1000) : "";
  const std::string shape =
      fmt::format(R"({},{},"{}{:02x}")", place, outlines_.enter('"' + outline + '"'),
                  css_colour(figure.colour), figure.colour.alpha);
  if (!figure.stroke) return fmt::format(R"(["fill",{}])", shape);
  const Dashes dashes = dashes_of(layer);
  return fmt::format(R"(["stroke",{},{},{},{},"{}","{}"])", shape,
                     tamed(figure.stroke->width > 0 ? dashes.width : 0), numbers(dashes.lengths),
                     dashes.offset, css_name(figure.stroke->cap), css_name(figure.stroke->join));
}

std::string VectorFigures::take_new_entries() {
  return fmt::format(R"("figures":{},"outlines":{},"bitmaps":{})", figures_.take_new_entries(),
                     outlines_.take_new_entries(), bitmaps_.take_new_entries());
}

}  // namespace grasp
