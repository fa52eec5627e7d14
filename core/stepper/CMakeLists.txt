grasp_layer(PUBLIC grasp_program)
