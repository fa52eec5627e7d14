pkg_check_modules(GMP REQUIRED IMPORTED_TARGET gmpxx)
find_library(UNISTRING_LIBRARY unistring REQUIRED)
grasp_layer(PUBLIC grasp_syntax PRIVATE PkgConfig::GMP ${UNISTRING_LIBRARY})
