#pragma once

#include <span>

#include "lecture/caption_groups.h"

namespace grasp {

// What a lecture says beyond the captions of single steps.

/// From the tally of the episode's steps and the quotations of each of its moves. It is empty if
/// the main reduction's own caption will do.
Caption caption_of_group(const CaptionGroup& group, const Tally& tally,
                         std::span<const Quotations> moves);

/// Whether that caption only says what value a call has.
bool is_plain_value(const CaptionGroup& group, const Tally& tally, const Quotations& move);

Caption question_of(const Survey& survey, const Term& start);

/// For the call that `--from` names, once it has returned.
Caption returned_caption(const Survey& survey);

/// The answer, and what is worth knowing of the way to it.
Caption answer_of(const Survey& survey, const Ending& ending, const Term& last);

}  // namespace grasp
