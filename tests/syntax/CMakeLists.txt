find_package(rapidcheck REQUIRED)
grasp_tests(grasp_syntax rapidcheck)
