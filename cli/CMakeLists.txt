find_package(CLI11 REQUIRED)
grasp_layer(PUBLIC grasp_output PRIVATE CLI11::CLI11)
target_compile_definitions(grasp_cli PRIVATE GRASP_VERSION="${PROJECT_VERSION}")
# Parsing options takes no time, but optimising the parser takes half a minute.
set_source_files_properties(command_line.cpp PROPERTIES COMPILE_OPTIONS -O0)

add_executable(grasp-render main.cpp)
target_link_libraries(grasp-render PRIVATE grasp_cli)
set_target_properties(grasp-render PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
