include(CMakePackageConfigHelpers)
include(GNUInstallDirs)

set(package_folder ${CMAKE_INSTALL_LIBDIR}/cmake/pencilmark)
set(header_folder ${CMAKE_INSTALL_INCLUDEDIR}/pencilmark)

install(TARGETS pencilmark_core EXPORT pencilmark INCLUDES DESTINATION ${header_folder})
install(DIRECTORY core/ DESTINATION ${header_folder} FILES_MATCHING PATTERN "*.hpp" PATTERN cli EXCLUDE)
install(EXPORT pencilmark NAMESPACE pencilmark:: FILE pencilmarkConfig.cmake DESTINATION ${package_folder})

write_basic_package_version_file(pencilmarkConfigVersion.cmake COMPATIBILITY SameMinorVersion)
install(FILES ${PROJECT_BINARY_DIR}/pencilmarkConfigVersion.cmake DESTINATION ${package_folder})

if(TARGET pencilmark)
  install(TARGETS pencilmark)
endif()
