grasp_layer(PUBLIC grasp_syntax grasp_runtime)
grasp_embed(grasp_reduce prelude.scm prelude_text reduce/library.h)
