grasp_tests(grasp_scene)
