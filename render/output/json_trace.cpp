#include "output/json_trace.h"

#include <algorithm>
#include <nlohmann/json.hpp>

#include "syntax/printer.h"
#include "trace/links.h"
#include "trace/phrasing.h"
#include "views/heap/live_data.h"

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

void add_calls(Json& json, const CallLog& log) {
  Json& calls = json["calls"] = Json::array();
  for (const CallRecord& call : log.calls) {
    const CallStatus& status = call.statuses.back();
    calls.push_back({{"call", call.written},
                     {"parent", call.parent == kNoCall ? Json() : Json(call.parent)},
                     {"tail", call.is_tail},
                     {"value", status.written.empty() ? Json() : Json(status.written)},
                     {"step", call.entered()}});
    if (call.repeats != kNoCall) calls.back()["repeats"] = call.repeats;
    if (status.outcome == CallStatus::Outcome::Abandoned) calls.back()["abandoned"] = true;
  }
  if (log.left_out > 0) json["calls_left_out"] = log.left_out;
}

void add_frames(Json& json, const RunReport& findings) {
  json["frames"] = Json::array();
  for (const FrameRecord& frame : findings.frames) {
    Json bindings = Json::object();
    for (const Field& binding : frame.bindings) bindings[binding.name] = binding.content.text;
    if (frame.number == kGlobalFrame) {
      json["globals"] = bindings;
      continue;
    }
    json["frames"].push_back({{"name", frame_name(frame.number)},
                              {"parent", frame_name(frame.parent)},
                              {"bindings", bindings}});
    if (!frame.procedure.empty()) json["frames"].back()["procedure"] = frame.procedure;
  }
  if (findings.frames_left_out > 0) json["frames_left_out"] = findings.frames_left_out;
}

void add_heap(Json& json, const Snapshot& snapshot) {
  constexpr const char* kForms[] = {"pair", "vector", "record"};
  LiveData live = live_data(snapshot);
  std::ranges::sort(live.objects, {}, &HeapObject::id);
  const auto value = [&](const Content& content) {
    const auto found = std::ranges::find(live.objects, content.target, &HeapObject::id);
    return found == live.objects.end() ? Json(content.text) : Json(found - live.objects.begin());
  };
  Json& heap = json["heap"] = Json::array();
  for (const HeapObject* object : live.objects) {
    Json one{{"kind", kForms[static_cast<int>(object->form)]}, {"fields", Json::array()}};
    if (!object->label.empty()) one["type"] = object->label;
    for (const Field& field : object->fields) {
      one["fields"].push_back(value(field.content));
      if (!field.name.empty()) one["names"].push_back(field.name);
    }
    if (object->fields_left_out > 0) one["fields_left_out"] = object->fields_left_out;
    for (const LiveData::Label& label : live.labels) {
      if (label.target == object->id) one["variables"].push_back(label.name);
    }
    heap.push_back(std::move(one));
  }
  if (snapshot.objects_left_out > 0) json["heap_left_out"] = snapshot.objects_left_out;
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
  if (run.focus() != nullptr) json["focus"] = run.focus()->names;
  if (run.first() > 0) json["first"] = run.first();
  add_state(json, *run.state(0));
  if (run.views().calls) add_calls(json, run.call_log());
  if (run.views().environments) add_frames(json, run.with_all_frames());
  if (run.views().heap) add_heap(json, *run.state(run.size())->snapshot);
  return json;
}

/// A pause is no step, so what is said in it goes with the step that follows.
void write_steps(const Run& run, OutputFile& file) {
  Json notes;
  std::string separator = "\n  ";
  for (std::size_t i = 0; i < run.size(); ++i) {
    const StatePtr before = run.state(i);
    const StepPtr step = run.step(i);
    if (step->is_pause && step->tempo == Tempo::Note) notes.push_back(plain_text(step->caption));
    if (step->is_pause) continue;
    Json json = step_json(before->term, *step);
    if (run.is_lecture()) json["step"] = step->number;
    if (!notes.empty()) json["notes"] = std::exchange(notes, {});
    file.write(std::exchange(separator, ",\n  ") + text_of(json));
  }
}

}  // namespace

void write_json_trace(const std::vector<RunPtr>& runs, OutputFile& file) {
  file.write("{\"version\":" + std::to_string(kTraceVersion) + ",\"runs\":[");
  for (const RunPtr& run : runs) {
    std::string head = text_of(run_json(*run));
    head.pop_back();  // The steps stream into the same object.
    file.write((run == runs.front() ? "\n" : ",\n") + head + ",\"steps\":[");
    write_steps(*run, file);
    file.write("]}");
  }
  file.write("]}\n");
}

}  // namespace grasp
