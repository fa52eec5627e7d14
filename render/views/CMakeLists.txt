grasp_layer(PUBLIC grasp_motion)
