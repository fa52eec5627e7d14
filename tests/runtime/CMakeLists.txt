grasp_tests(grasp_runtime)
