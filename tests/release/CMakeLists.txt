find_package(nlohmann_json REQUIRED)
grasp_tests(nlohmann_json::nlohmann_json)
add_dependencies(release_tests grasp-render)
target_compile_definitions(release_tests PRIVATE GRASP_BINARY_DIR="$<TARGET_FILE_DIR:grasp-render>")
