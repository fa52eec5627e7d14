grasp_tests(grasp_reduce)
