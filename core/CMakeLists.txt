file(GLOB_RECURSE sources CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} *.cpp)
list(FILTER sources EXCLUDE REGEX "^cli/")

add_library(pencilmark_core STATIC ${sources})
add_library(pencilmark::core ALIAS pencilmark_core)
set_target_properties(pencilmark_core PROPERTIES EXPORT_NAME core)
target_compile_features(pencilmark_core PUBLIC cxx_std_20)
target_include_directories(pencilmark_core PUBLIC $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}>)

if(EMSCRIPTEN)
  # The page downloads this code, and it is never where the time goes.
  list(FILTER sources INCLUDE REGEX "^formats/")
  set_source_files_properties(${sources} PROPERTIES COMPILE_OPTIONS -Oz)
endif()

if(PENCILMARK_CLI)
  add_subdirectory(cli)
endif()
