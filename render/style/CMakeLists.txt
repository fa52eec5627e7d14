grasp_layer(PUBLIC grasp_layout)
