grasp_layer(PUBLIC grasp_views)
