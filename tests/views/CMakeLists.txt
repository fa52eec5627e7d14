grasp_tests(grasp_output grasp_script)
target_sources(views_tests PRIVATE ../stepper/generator.cpp ../stepper/grammar.cpp)
