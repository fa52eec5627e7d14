#include "program/native_modules.h"

#include "eval/rules/tables.h"
#include "program/data_files.h"
#include "program/image_rewriters.h"
#include "runtime/images/tables.h"
#include "runtime/native_modules/primitives.h"

namespace grasp {

const std::vector<NativeModule>& native_modules() {
  static const std::vector<NativeModule> all{
      {.name = "racket-numbers",
       .family = {"arithmetic", Effect::None, racket_number_primitives()}},
      {.name = "racket-data", .family = {"equivalence", Effect::None, racket_data_primitives()}},
      {.name = "collections", .family = {"collections", Effect::None, collection_primitives()}},
      {.name = "student-lists", .family = {"lists", Effect::None, student_list_primitives()}},
      {.name = "student-logic",
       .family = {"equivalence", Effect::None, student_logic_primitives()}},
      {.name = "match", .forms = match_forms()},
      {.name = "loops", .forms = comprehension_forms()},
      {.name = "options", .forms = option_forms(), .rewriters = option_rewriters()},
      {.name = "handlers", .forms = handler_forms()},
      {.name = "checks", .forms = check_forms()},
      {.name = "signatures", .forms = signature_forms()},
      {.name = "datatypes", .forms = datatype_forms()},
      {.name = "types", .forms = plai_forms()},
      {.name = "dynamic-scope", .forms = dynamic_scope_forms()},
      {.name = "lazy-lists", .rewriters = lazy_rewriters()},
      {.name = "data-files", .rewriters = data_file_rewriters()},
      {.name = "shapes", .family = {"images", Effect::None, shape_primitives()}},
      {.name = "combinations",
       .family = {"images", Effect::None, combination_primitives()},
       .rewriters = image_rewriters()},
      {.name = "transformations", .family = {"images", Effect::None, transformation_primitives()}},
      {.name = "paints", .family = {"images", Effect::None, paint_primitives()}},
      {.name = "pixels", .family = {"images", Effect::None, pixel_primitives()}},
      {.name = "worlds", .forms = world_forms(), .rewriters = world_rewriters()},
  };
  return all;
}

}  // namespace grasp
