grasp_tests(grasp_encode)
