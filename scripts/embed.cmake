# Compiles a text file into a target, so that the program needs no file beside it. The header
# declares the function that returns the text.
function(grasp_embed target file function header)
  file(READ ${file} text)
  set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${file})
  file(CONFIGURE OUTPUT ${function}.cpp @ONLY CONTENT [[
#include "@header@"
std::string_view grasp::@function@() { return R"embedded(@text@)embedded"; }
]])
  target_sources(${target} PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/${function}.cpp)
endfunction()
