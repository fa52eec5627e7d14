grasp_layer(PUBLIC grasp_eval grasp_stepper)
grasp_embed(grasp_program prelude.scm prelude_text program/library.h)
