find_package(nlohmann_json REQUIRED)

add_executable(reader_fuzzer reader_fuzzer.cpp ${PROJECT_SOURCE_DIR}/core/cli/json.cpp)
target_link_libraries(reader_fuzzer PRIVATE pencilmark::core nlohmann_json::nlohmann_json)
target_link_options(reader_fuzzer PRIVATE -fsanitize=fuzzer)
