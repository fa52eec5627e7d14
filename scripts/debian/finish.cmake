# CPack runs this script on the staged files, to add what Debian's policy asks of a package.
# A plain `cmake --install` does not need those files.
set(share ${CPACK_TEMPORARY_DIRECTORY}${CPACK_PACKAGING_INSTALL_PREFIX}/share)
set(doc ${share}/doc/grasp-render)

file(READ ${doc}/LICENSE licence)
configure_file(${CMAKE_CURRENT_LIST_DIR}/copyright.in ${doc}/copyright @ONLY NO_SOURCE_PERMISSIONS)
configure_file(${CMAKE_CURRENT_LIST_DIR}/changelog ${doc}/changelog COPYONLY NO_SOURCE_PERMISSIONS)

# Code from these headers is compiled in, so their notices must go with the binary.
foreach(package libcli11-dev nlohmann-json3-dev libfmt-dev libtomlplusplus-dev)
  set(notice /usr/share/doc/${package}/copyright)
  if(EXISTS ${notice})
    configure_file(${notice} ${doc}/notices/${package} COPYONLY NO_SOURCE_PERMISSIONS)
  else()
    message(WARNING "There is no ${notice}: add that library's notice before passing the package on.")
  endif()
endforeach()

execute_process(COMMAND gzip -9n ${doc}/changelog ${share}/man/man1/grasp-render.1
  COMMAND_ERROR_IS_FATAL ANY)
# The modes would otherwise depend on the builder's umask.
execute_process(COMMAND chmod -R u=rwX,go=rX ${CPACK_TEMPORARY_DIRECTORY} COMMAND_ERROR_IS_FATAL ANY)
