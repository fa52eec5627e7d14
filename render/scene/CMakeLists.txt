pkg_check_modules(TOML REQUIRED IMPORTED_TARGET tomlplusplus)
grasp_layer(PUBLIC grasp_motion grasp_reduce PRIVATE PkgConfig::TOML)
