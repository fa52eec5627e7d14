grasp_layer(PUBLIC grasp_eval grasp_trace)
grasp_embed(grasp_program prelude.scm prelude_text program/library.h)
grasp_embed_folder(grasp_program dialects dialect_text program/library_registry.h)
