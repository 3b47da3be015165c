# cmake -S examples/cmake -B build-cmake -DCMAKE_PREFIX_PATH=PREFIX && cmake --build build-cmake
cmake_minimum_required(VERSION 3.13)
project(host C)

find_package(decader 0.1 REQUIRED)

add_executable(host ../host.c)
target_link_libraries(host PRIVATE decader::decader)

add_executable(static_host ../host.c)
target_link_libraries(static_host PRIVATE decader::static)
