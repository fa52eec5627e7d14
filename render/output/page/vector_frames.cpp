#include "output/page/vector_frames.h"

#include <fmt/format.h>
#include <libdeflate.h>

#include <algorithm>
#include <cmath>
#include <memory>

#include "output/vector_text.h"

namespace grasp {
namespace {

constexpr std::size_t kMostPicturesInAClip = 120;
/// A reel ends at this much JSON. Larger reels repeat fewer curves, but take longer to open.
constexpr std::size_t kReelBytes = 400'000;

/// A length in tenths of a pixel, clamped so that a sum of a few lengths cannot overflow.
int tenths(double length) {
  constexpr double kFurthest = 2e7;
  return std::isnan(length)
             ? 0
             : static_cast<int>(std::lround(10 * std::clamp(length, -kFurthest, kFurthest)));
}

std::string deflated(const std::string& text) {
  constexpr int kLevel = 9;
  const std::unique_ptr<libdeflate_compressor, void (*)(libdeflate_compressor*)> compressor(
      libdeflate_alloc_compressor(kLevel), libdeflate_free_compressor);
  if (!compressor) throw std::bad_alloc();
  std::string bytes(libdeflate_zlib_compress_bound(compressor.get(), text.size()), '\0');
  bytes.resize(libdeflate_zlib_compress(compressor.get(), text.data(), text.size(), bytes.data(),
                                        bytes.size()));
  return bytes;
}

}  // namespace

void VectorFrames::add(const Picture& picture, bool rests) {
  std::vector<PageMark> marks;
  marks.reserve(picture.marks.size());
  for (const Mark& mark : picture.marks) marks.push_back(encode(mark));
  clip_.add(std::move(marks));
  ++frames_;
  if (!rests && clip_.size() < kMostPicturesInAClip) return;
  end_clip();
  if (clips_.size() + curves_.json().size() + texts_.new_entries_size() +
          figures_.new_entries_size() >
      kReelBytes)
    end_reel();
}

void VectorFrames::finish() {
  if (clip_.size() > 0) end_clip();
  if (!clips_.empty()) end_reel();
}

void VectorFrames::end_clip() {
  append(clips_, clip_.json(curves_));
  clip_ = PageClip(clip_.last());
}

void VectorFrames::end_reel() {
  const std::string head =
      fmt::format(R"({{"first":{},"glyphs":{},"texts":{},{}}})", first_, glyphs_.take_new_entries(),
                  texts_.take_new_entries(), figures_.take_new_entries());
  const std::string body = fmt::format(R"({{"curves":[{}],"clips":[{}]}})", curves_.json(), clips_);
  file_.write(base64(deflated(head + "\n" + body)) + "\n");
  clip_ = PageClip();
  curves_ = {};
  clips_.clear();
  known_texts_.clear();
  first_ = frames_;
}

PageMark VectorFrames::encode(const Mark& mark) {
  const bool is_text = mark.shape == Mark::Shape::Text;
  const std::size_t detail = is_text       ? text_index(mark)
                             : mark.figure ? figures_.index_of(mark.figure)
                                           : 0;
  // A text's size is the size of one ch. An error there grows along a line, so keep more digits.
  const double fine = is_text ? 100 : 1;
  const auto [red, green, blue, alpha] = mark.colour;
  PageMark encoded{{static_cast<int>(mark.shape), static_cast<int>(detail), red, green, blue, alpha,
                    tenths(mark.rect.x), tenths(mark.rect.y), tenths(mark.rect.width * fine),
                    tenths(mark.rect.height * fine), tenths(mark.radius),
                    mark.stroke > 0 ? std::max(tenths(mark.stroke), 1) : 0}};
  for (const Point point : mark.points)
    encoded.numbers.insert(encoded.numbers.end(), {tenths(point.x), tenths(point.y)});
  return encoded;
}

std::size_t VectorFrames::text_index(const Mark& mark) {
  const auto [entry, is_new] = known_texts_.try_emplace(mark.shaped);
  if (!is_new) return entry->second;
  std::string glyphs;
  for (const auto& [outline, at] : mark.shaped->glyphs)
    append(glyphs, fmt::format("[{},{:.3f},{:.3f}]", glyph_index(*outline), at.x, at.y));
  return entry->second = texts_.enter("[" + glyphs + "]");
}

/// A glyph is stored as an SVG path, in thousandths of a ch.
std::size_t VectorFrames::glyph_index(const Outline& outline) {
  const auto [entry, is_new] = known_glyphs_.try_emplace(&outline);
  if (is_new) entry->second = glyphs_.enter('"' + svg_path(outline, 1000) + '"');
  return entry->second;
}

}  // namespace grasp
