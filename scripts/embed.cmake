# Compiles text into a target, so that the program needs no file beside it. In each of these,
# `header` declares the C++ `function` that returns the text.

function(grasp_embed_text target text function header)
  file(CONFIGURE OUTPUT ${function}.cpp @ONLY CONTENT [[
#include "@header@"
std::string_view grasp::@function@() { return R"embedded(@text@)embedded"; }
]])
  target_sources(${target} PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/${function}.cpp)
endfunction()

function(grasp_embed target file function header)
  file(READ ${file} text)
  set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${file})
  grasp_embed_text(${target} "${text}" ${function} ${header})
endfunction()

# Joins the CSS files or JavaScript modules that follow `header`, without their comments and
# indentation. Modules become one plain script, so each must come after the modules that it imports.
# This uses patterns and no parser: an import or a // comment must have a line to itself, and a
# string must hold neither /* nor a line break.
function(grasp_embed_web target function header)
  set(text "")
  foreach(file ${ARGN})
    file(READ ${file} part)
    set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${file})
    string(APPEND text "\n${part}")
  endforeach()
  string(REGEX REPLACE "\n *(//|import )[^\n]*" "" text "${text}")
  string(REGEX REPLACE "/\\*[^*]*\\*+([^/*][^*]*\\*+)*/" "" text "${text}")
  string(REPLACE "\nexport " "\n" text "${text}")
  grasp_require_unique_functions("${text}")
  string(REGEX REPLACE "\n[ \n]+" "\n" text "${text}")
  string(STRIP "${text}" text)
  grasp_embed_text(${target} "${text}" ${function} ${header})
endfunction()

# Joined modules share one scope, where a second function of a name would silently replace the first.
function(grasp_require_unique_functions script)
  string(REPLACE "\nasync " "\n" script "${script}")
  string(REGEX MATCHALL "\nfunction [A-Za-z0-9_]+" functions "${script}")
  set(seen "")
  foreach(function ${functions})
    if(function IN_LIST seen)
      message(FATAL_ERROR "Two modules define:${function}")
    endif()
    list(APPEND seen ${function})
  endforeach()
endfunction()

# Embeds the Scheme files of a folder. The function takes a file's path within the folder, without
# its extension, and returns empty text if there is no such file.
function(grasp_embed_folder target folder function header)
  file(GLOB_RECURSE files CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR}/${folder}
    ${folder}/*.scm)
  set(cases "")
  foreach(file ${files})
    file(READ ${folder}/${file} text)
    set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${folder}/${file})
    string(REGEX REPLACE "[.]scm$" "" name ${file})
    string(APPEND cases "  if (name == \"${name}\") return R\"embedded(${text})embedded\";\n")
  endforeach()
  file(CONFIGURE OUTPUT ${function}.cpp @ONLY CONTENT [[
#include "@header@"
std::string_view grasp::@function@(std::string_view name) {
@cases@  return {};
}
]])
  target_sources(${target} PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/${function}.cpp)
endfunction()
