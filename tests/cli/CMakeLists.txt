find_package(nlohmann_json REQUIRED)
grasp_tests(grasp_image nlohmann_json::nlohmann_json)
add_dependencies(cli_tests grasp-render manual)
target_compile_definitions(cli_tests PRIVATE GRASP_BINARY_DIR="$<TARGET_FILE_DIR:grasp-render>")
