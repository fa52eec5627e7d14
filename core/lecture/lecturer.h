#pragma once

#include <deque>

#include "lecture/episodes.h"
#include "stepper/replayer.h"

namespace grasp {

/// How one surveyed run is told.
struct Itinerary {
  std::shared_ptr<const Survey> survey;
  std::vector<Episode> episodes;  ///< If it is a lecture.
};

/// Gives the steps of a surveyed run: its episodes, or else its usual steps, with a pause for
/// whatever is said between them.
class Lecturer final : public MachineSource {
 public:
  Lecturer(Outset outset, std::shared_ptr<const Itinerary> itinerary, const Direction& direction);

  const State& start() const override { return tracer_.start(); }
  std::size_t first() const override { return tracer_.first(); }
  std::optional<Step> next() override;
  const Ending& ending() const override { return *ending_; }
  Findings take_findings() override;
  Machine& machine() override { return tracer_.machine(); }

 private:
  void open();
  void tell(const Episode& episode, bool is_last);
  void add(Step step, std::size_t noted);
  void pause(const Caption& caption, Tempo tempo, NodeId lit, const Panel& panel);
  void close();

  Outset outset_;
  std::shared_ptr<const Itinerary> itinerary_;
  const Survey& survey_ = *itinerary_->survey;
  Direction direction_;
  Tracer tracer_;
  std::size_t told_ = 0;  ///< Episodes.
  std::deque<Step> ready_;
  Step last_;  ///< The last that is ready. At first it only has the start.
  std::size_t opening_steps_ = 0;
  std::optional<Ending> ending_;
};

}  // namespace grasp
