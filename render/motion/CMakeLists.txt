grasp_layer(PUBLIC grasp_style)
