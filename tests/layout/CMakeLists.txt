grasp_tests(grasp_film)
