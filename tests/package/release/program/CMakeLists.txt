cmake_minimum_required(VERSION 3.22)
project(program LANGUAGES CXX)

find_package(pencilmark 0.1 REQUIRED)

add_executable(program main.cpp declarations.cpp unpacking.cpp)
target_link_libraries(program PRIVATE pencilmark::core)
