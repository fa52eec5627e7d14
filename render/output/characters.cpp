#include "output/characters.h"

#include "paint/text_painter.h"
#include "scene/boxes.h"

namespace grasp {
namespace {

constexpr double kPageWidth = 160;

}  // namespace

void write_characters(const std::vector<RunPtr>& runs, const Style& style, OutputFile& file) {
  std::string separator;
  for (const RunPtr& run : runs) {
    for (std::size_t i = 0; i <= run->size(); ++i) {
      TextPainter painter;
      const Layout layout = lay_out(run->state(i)->term, painter, {style.indent, kPageWidth});
      draw_poses(painter, still(layout), style.theme);
      file.write(separator + painter.str());
      separator = "\n";
    }
  }
}

}  // namespace grasp
