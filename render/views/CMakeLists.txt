grasp_layer(PUBLIC grasp_motion grasp_trace)
