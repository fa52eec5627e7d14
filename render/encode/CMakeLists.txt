pkg_check_modules(LIBAV REQUIRED IMPORTED_TARGET libavformat>=59.27 libavcodec libavutil
  libswscale libswresample)
pkg_check_modules(LOUDNESS REQUIRED IMPORTED_TARGET libebur128)
pkg_check_modules(ICU REQUIRED IMPORTED_TARGET icu-uc)
find_path(FLITE_INCLUDE_DIR flite/flite.h REQUIRED)
find_library(FLITE_LIBRARY flite REQUIRED)
find_library(FLITE_VOICE_LIBRARY flite_cmu_us_slt REQUIRED)
grasp_layer(PUBLIC grasp_image PRIVATE PkgConfig::LIBAV PkgConfig::LOUDNESS PkgConfig::ICU
  ${FLITE_VOICE_LIBRARY} ${FLITE_LIBRARY} Threads::Threads)
target_include_directories(grasp_encode SYSTEM PRIVATE ${FLITE_INCLUDE_DIR})
