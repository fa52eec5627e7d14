grasp_tests(grasp_syntax)
