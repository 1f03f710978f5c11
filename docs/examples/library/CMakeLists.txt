cmake_minimum_required(VERSION 3.18)
project(example C)

find_package(gfgen REQUIRED)
add_executable(example example.c)
target_link_libraries(example PRIVATE gfgen::gfgen)
