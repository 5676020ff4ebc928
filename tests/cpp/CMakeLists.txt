cmake_minimum_required(VERSION 3.19)
project(user C CXX)

foreach(unsuitable 1000 "0.0.1...<0.1")
  find_package(drinfeld ${unsuitable} QUIET)
  if(drinfeld_FOUND)
    message(FATAL_ERROR "version ${drinfeld_VERSION} was accepted for ${unsuitable}")
  endif()
endforeach()
find_package(drinfeld 0.1 REQUIRED)
find_package(drinfeld REQUIRED)

add_compile_options(-Wall -Wextra -Wpedantic -Werror)
set(CMAKE_C_STANDARD 99)
set(CMAKE_C_EXTENSIONS OFF)

add_executable(notebook_c notebook.c)
target_link_libraries(notebook_c PRIVATE drinfeld::drinfeld)

add_executable(notebook_cpp notebook.cpp)
target_link_libraries(notebook_cpp PRIVATE drinfeld::cpp)
