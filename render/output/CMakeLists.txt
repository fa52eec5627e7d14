find_package(nlohmann_json REQUIRED)
grasp_layer(PUBLIC grasp_scene grasp_encode PRIVATE nlohmann_json::nlohmann_json Threads::Threads)
