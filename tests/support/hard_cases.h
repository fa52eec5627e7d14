#pragma once

#include <map>

#include "film/tiles/registry.h"
#include "script/scene_reader.h"
#include "support/scheme.h"

namespace grasp {

/// Programs whose terms are too wide, too tall or too deep for one still frame.
inline const std::map<std::string, std::string>& hard_cases() {
  static const std::map<std::string, std::string> cases = [] {
    std::string numbers;
    std::string clauses;
    for (int i = 1; i <= 200; ++i) numbers += " " + std::to_string(i);
    for (int i = 1; i < 40; ++i)
      clauses += "((= n " + std::to_string(i) + ") 'name-" + std::to_string(i) + ")\n        ";
    const auto definitions = [](const std::string& name) {
      const std::string text = project_file("docs/examples/" + name + ".scm");
      return text.substr(0, text.rfind("\n\n"));
    };
    return std::map<std::string, std::string>{
        {"fact-20", definitions("fact") + "(! 20)"},
        {"fib-6", definitions("fib") + "(fib 6)"},
        {"sort-8", definitions("merge-sort") + "(merge-sort '(5 2 7 4 8 1 6 3))"},
        {"y-4", definitions("y-combinator") + "((Y almost-sum) 4)"},
        {"list-200", definitions("lists") + "(without 2 '(" + numbers + "))"},
        {"map-200", "(map square '(" + numbers + "))"},
        {"cond-40", "(define (name n)\n  (cond " + clauses + "(else 'many)))\n(name 37)"},
        {"digits-2568", "(* 1 (expt 7 3038))"},
    };
  }();
  return cases;
}

/// Programs of the kind that courses teach, by the names of their files.
inline std::vector<std::string> lecture_names() {
  std::vector<std::string> names = stems_in("tests/lectures", ".scm");
  for (const std::string& name : stems_in("tests/lectures", ".rkt")) names.push_back(name);
  return names;
}

/// The examples, the lectures and the hard cases.
inline std::vector<std::string> all_case_names() {
  std::vector<std::string> names = example_names();
  for (const std::string& name : lecture_names()) names.push_back(name);
  for (const auto& [name, text] : hard_cases()) names.push_back(name);
  return names;
}

inline std::string text_of_case(const std::string& name) {
  if (hard_cases().contains(name)) return hard_cases().at(name);
  for (const std::string ending : {".scm", ".rkt"}) {
    const std::string lecture = "tests/lectures/" + name + ending;
    if (std::filesystem::exists(project_path(lecture))) return project_file(lecture);
  }
  return project_file("docs/examples/" + name + ".scm");
}

inline std::vector<Scene> scenes_named(const std::string& name, const RunOptions& options = {}) {
  const SceneProgram program({decode_source(name, text_of_case(name))}, tile_signatures());
  std::vector<Scene> scenes = written_scenes(read_scenes(program, fail_on_warning), {options});
  return scenes.empty() ? stepper_scenes(record_runs(program, options, fail_on_warning)) : scenes;
}

}  // namespace grasp
