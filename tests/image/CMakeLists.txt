grasp_tests(grasp_image)
