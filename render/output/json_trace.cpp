#include "output/json_trace.h"

#include <nlohmann/json.hpp>

#include "syntax/printer.h"
#include "trace/links.h"

namespace grasp {
namespace {

using Json = nlohmann::ordered_json;
constexpr int kTraceVersion = 1;

std::string text_of(const Json& json) {
  return json.dump(-1, ' ', false, Json::error_handler_t::replace);
}

void add_state(Json& json, const State& state) {
  for (const Term& definition : state.lifted) json["definitions"].push_back(print_line(definition));
  for (const Store::Entry& entry : state.store.entries)
    json["store"][entry.name] = entry.content.text;
}

Json step_json(const Term& before, const Step& step) {
  Json json{{"rule", step.rule},
            {"expr", print_line(step.after.term)},
            {"redex", before.path_to(step.redex)},
            {"links", Json::array()},
            {"caption", plain_text(step.caption)}};
  for (const Link& link : links_of(before, step)) {
    json["links"].push_back({{"from", link.from}, {"to", link.to}});
  }
  if (!step.output.empty()) json["output"] = step.output;
  add_state(json, step.after);
  return json;
}

Json run_json(const Run& run) {
  const Ending& ending = run.ending();
  Json json{{"start", print_line(run.state(0)->term)}, {"outcome", "limit"}};
  if (ending.outcome != Ending::Outcome::Limit) {
    const char* outcome = ending.outcome == Ending::Outcome::Value ? "value" : "error";
    json["outcome"] = outcome;
    json[outcome] = ending.text;
  }
  if (!ending.output.empty()) json["output"] = ending.output;
  if (run.first() > 0) json["first"] = run.first();
  add_state(json, *run.state(0));
  return json;
}

}  // namespace

void write_json_trace(const std::vector<RunPtr>& runs, OutputFile& file) {
  file.write("{\"version\":" + std::to_string(kTraceVersion) + ",\"runs\":[");
  for (const RunPtr& run : runs) {
    std::string head = text_of(run_json(*run));
    head.pop_back();  // The steps stream into the same object.
    file.write((run == runs.front() ? "\n" : ",\n") + head + ",\"steps\":[");
    for (std::size_t i = 0; i < run->size(); ++i) {
      const StatePtr before = run->state(i);
      file.write((i == 0 ? "\n  " : ",\n  ") + text_of(step_json(before->term, *run->step(i))));
    }
    file.write("]}");
  }
  file.write("]}\n");
}

}  // namespace grasp
