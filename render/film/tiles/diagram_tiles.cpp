#include "film/diagram_tile.h"
#include "film/tiles/registry.h"

namespace grasp {
namespace {

template <bool Views::*Flag>
Builder prepare_diagram(const Arguments& arguments) {
  arguments.positional(0, 0);
  return [shared = arguments.shared()](const Look& look) {
    Views own;
    own.*Flag = true;
    return make_diagrams(shared->filmed, own, look);
  };
}

}  // namespace

TileKind calls_tile() {
  return {{.name = "Calls", .usage = "(Calls)"}, prepare_diagram<&Views::calls>};
}

TileKind environments_tile() {
  return {{.name = "Environments", .usage = "(Environments)"},
          prepare_diagram<&Views::environments>};
}

TileKind heap_tile() {
  return {{.name = "Heap", .usage = "(Heap)"}, prepare_diagram<&Views::heap>};
}

}  // namespace grasp
