grasp_layer(PUBLIC grasp_style grasp_trace)
