#include "trace/run_options.h"

namespace grasp {

RunOptions with_implications(RunOptions options, const OutputNeeds& outputs) {
  PictureChoice& pictures = options.pictures;
  pictures.draws_values = outputs.has_pictures;
  options.lecture = (options.lecture || options.explain) && (!pictures.handout || outputs.is_timed);
  if (options.explain && options.steps.focus.empty()) options.steps.focus = {"auto"};
  options.explain = options.explain && options.lecture;
  options.steps.only_calls &= !options.explain;
  pictures.views.automatic |= options.lecture && !pictures.views.are_named && !pictures.views.any();
  pictures.draw.automatic |= options.lecture && !pictures.handout && !pictures.draw.are_named;
  if (!pictures.handout) return options;
  options.steps.finish |= options.steps.last == SIZE_MAX;
  pictures.views.automatic |= !pictures.views.any();
  return options;
}

}  // namespace grasp
