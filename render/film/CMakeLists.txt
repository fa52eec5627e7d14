grasp_layer(PUBLIC grasp_views grasp_script)
