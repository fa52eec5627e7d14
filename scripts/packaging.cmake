# What `cmake --install` copies, and how CPack makes a .deb of it.
include(GNUInstallDirs)
install(TARGETS grasp-render)
install(FILES ${PROJECT_BINARY_DIR}/grasp-render.1 DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
install(FILES ${PROJECT_BINARY_DIR}/grasp-render.bash RENAME grasp-render
  DESTINATION ${CMAKE_INSTALL_DATADIR}/bash-completion/completions)
install(FILES README.md LICENSE DESTINATION ${CMAKE_INSTALL_DOCDIR})
install(DIRECTORY docs DESTINATION ${CMAKE_INSTALL_DOCDIR})

set(CPACK_GENERATOR DEB)
set(CPACK_STRIP_FILES ON)
set(CPACK_PRE_BUILD_SCRIPTS ${CMAKE_CURRENT_LIST_DIR}/debian/finish.cmake)
# A package must give an address. The project has none, so this one is in a reserved domain.
set(CPACK_PACKAGE_CONTACT "The grasp-render authors <authors@grasp-render.invalid>"
  CACHE STRING "The maintainer that the .deb names")
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION education)
set(CPACK_DEBIAN_PACKAGE_DESCRIPTION
  "A headless stepper that draws each reduction as boxes that morph into the next,
and writes MP4, GIF, WebM, PNG, PDF, SVG and HTML.")
# dpkg-shlibdeps finds the libraries that the program needs, but not the fonts.
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_DEPENDS
  "fonts-jetbrains-mono, fonts-dejavu-core, fonts-wqy-microhei, fonts-symbola")
include(CPack)
