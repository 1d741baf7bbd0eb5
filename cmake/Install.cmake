include(CMakePackageConfigHelpers)
include(GNUInstallDirs)
include(${CMAKE_CURRENT_LIST_DIR}/InstalledHeaders.cmake)

set(package_folder ${CMAKE_INSTALL_LIBDIR}/cmake/pencilmark)
set(header_folder ${CMAKE_INSTALL_INCLUDEDIR}/pencilmark)

install(TARGETS pencilmark_core EXPORT pencilmark INCLUDES DESTINATION ${header_folder})
foreach(header IN LISTS public_headers supporting_headers compatibility_headers)
  cmake_path(GET header PARENT_PATH folder)
  install(FILES core/${header} DESTINATION ${header_folder}/${folder})
endforeach()
install(DIRECTORY core/forwarding/ DESTINATION ${header_folder} FILES_MATCHING PATTERN "*.hpp")
install(EXPORT pencilmark NAMESPACE pencilmark:: FILE pencilmarkConfig.cmake DESTINATION ${package_folder})

write_basic_package_version_file(pencilmarkConfigVersion.cmake COMPATIBILITY SameMinorVersion)
install(FILES ${PROJECT_BINARY_DIR}/pencilmarkConfigVersion.cmake DESTINATION ${package_folder})

if(TARGET pencilmark)
  install(TARGETS pencilmark)
endif()
