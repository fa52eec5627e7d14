grasp_tests(grasp_output)
