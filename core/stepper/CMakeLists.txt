grasp_layer(PUBLIC grasp_program grasp_trace)
