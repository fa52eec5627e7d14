find_package(nlohmann_json REQUIRED)
grasp_tests(grasp_output grasp_script nlohmann_json::nlohmann_json)
add_dependencies(output_tests grasp-render)
target_compile_definitions(output_tests PRIVATE GRASP_BINARY_DIR="$<TARGET_FILE_DIR:grasp-render>")

# The target check-races runs the pipeline under ThreadSanitizer. It compiles afresh only the code
# that runs on several threads, and takes the rest from this build; the thread preset does it all.
pkg_check_modules(THREADED REQUIRED IMPORTED_TARGET cairo pangocairo pangofc fontconfig libdeflate libpng
  libavformat libavcodec libavutil libswscale libswresample libebur128 icu-uc)
# Whole layers, since a batch of the usual build would bring in a second copy of part of one.
file(GLOB_RECURSE threaded_sources CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/render/encode/*.cpp
  ${PROJECT_SOURCE_DIR}/render/image/*.cpp ${PROJECT_SOURCE_DIR}/render/paint/*.cpp)
add_executable(race_tests EXCLUDE_FROM_ALL frames_test.cpp ${threaded_sources}
  ${PROJECT_SOURCE_DIR}/render/output/frames.cpp)
target_compile_options(race_tests PRIVATE -fsanitize=thread -Og -g1)
target_link_options(race_tests PRIVATE -fsanitize=thread)
target_include_directories(race_tests PRIVATE ${PROJECT_SOURCE_DIR}/tests)
target_include_directories(race_tests SYSTEM PRIVATE ${FLITE_INCLUDE_DIR})
target_compile_definitions(race_tests PRIVATE GRASP_SOURCE_DIR="${PROJECT_SOURCE_DIR}")
target_link_libraries(race_tests PRIVATE grasp_output grasp_script GTest::gmock GTest::gtest_main fmt::fmt
  PkgConfig::THREADED)
add_custom_target(check-races VERBATIM USES_TERMINAL
  COMMAND race_tests --gtest_brief=1 "--gtest_filter=RenderFrames.*:*SameFiles*/dark")
