#pragma once

#include <span>

#include "lecture/caption_groups.h"

namespace grasp {

// What a lecture says beyond the captions of single steps.

/// A group's caption, made from the tally of the group's steps and the quotations of each move. The
/// result is empty if the main reduction's own caption will do.
Caption caption_of_group(const CaptionGroup& group, const Tally& tally,
                         std::span<const Quotations> moves);

/// Whether the group's caption only gives the value of a call, as "(sum 8) is 36" does.
bool is_plain_value(const CaptionGroup& group, const Tally& tally, const Quotations& move);

Caption question_of(const Survey& survey, const Term& start);

/// The caption for the return of the call that `--from` names.
Caption returned_caption(const Survey& survey);

/// The closing caption, such as "The value is 45. It took 10 calls, at most 10 deep".
Caption answer_of(const Survey& survey, const Ending& ending, const Term& last);

}  // namespace grasp
