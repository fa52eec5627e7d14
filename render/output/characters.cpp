#include "output/characters.h"

#include "paint/text_painter.h"

namespace grasp {

void write_characters(const std::vector<Scene>& scenes, const Style& style, OutputFile& file) {
  constexpr Size kEndless{1e7, 1e7};
  std::string separator;
  for (const Scene& scene : scenes) {
    for (std::size_t state = 0; state <= scene.steps(); ++state) {
      if (state > 0 && !scene.moves_from(state - 1)) continue;
      TextPainter painter;
      const Look look{style, painter, 1, state};
      const TilePtr tile = with_title_and_controls(scene, look);
      const Size size = tile->extent(kEndless);
      tile->arrange({0, 0, size.width, size.height});
      tile->draw(painter, {state});
      file.write(separator + painter.str());
      separator = "\n";
    }
  }
}

}  // namespace grasp
