grasp_layer(PUBLIC grasp_syntax)
