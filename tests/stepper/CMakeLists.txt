grasp_tests(grasp_stepper)
