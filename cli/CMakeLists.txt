find_package(CLI11 REQUIRED)
pkg_check_modules(AVUTIL REQUIRED IMPORTED_TARGET libavutil)
grasp_layer(PUBLIC grasp_output grasp_script PRIVATE CLI11::CLI11 PkgConfig::AVUTIL)
target_compile_definitions(grasp_cli PRIVATE GRASP_VERSION="${PROJECT_VERSION}")
# Handling options takes no time, but optimising that code takes half a minute.
set_source_files_properties(options/command_line.cpp options/option_table.cpp
  PROPERTIES COMPILE_OPTIONS -O0 SKIP_UNITY_BUILD_INCLUSION ON)

add_executable(grasp-render main.cpp)
target_link_libraries(grasp-render PRIVATE grasp_cli)
set_target_properties(grasp-render PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})

add_executable(write_manual manual/main.cpp)
target_link_libraries(write_manual PRIVATE grasp_cli)
set(manual ${PROJECT_BINARY_DIR}/grasp-render.1 ${PROJECT_BINARY_DIR}/grasp-render.bash)
add_custom_command(OUTPUT ${manual} COMMAND write_manual ${manual} DEPENDS write_manual VERBATIM)
add_custom_target(manual ALL DEPENDS ${manual})
