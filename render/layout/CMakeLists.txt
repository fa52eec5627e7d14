grasp_layer(PUBLIC grasp_paint grasp_syntax)
