grasp_layer(PUBLIC grasp_syntax grasp_runtime)

# The prelude is compiled in, so that the program needs no file beside it.
file(READ prelude.scm PRELUDE)
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS prelude.scm)
configure_file(prelude_text.cpp.in prelude_text.cpp @ONLY)
target_sources(grasp_reduce PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/prelude_text.cpp)
