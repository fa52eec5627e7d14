# Every build runs the target on what it once found. scripts/fuzz links it with libFuzzer instead.
if(GRASP_FUZZ)
  add_executable(fuzzer target.cpp)
  target_include_directories(fuzzer PRIVATE ${PROJECT_SOURCE_DIR}/tests)
  target_link_libraries(fuzzer PRIVATE grasp_stepper grasp_encode -fsanitize=fuzzer)
else()
  grasp_tests(grasp_stepper grasp_encode)
endif()
