grasp_tests()
add_dependencies(scripts_tests grasp-render)
target_compile_definitions(scripts_tests PRIVATE GRASP_BINARY_DIR="${PROJECT_BINARY_DIR}")
