set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_CXX_SCAN_FOR_MODULES OFF)

if(CMAKE_CXX_COMPILER_ID MATCHES "GNU|Clang")
  add_compile_options(-Wall -Wextra -Wpedantic -Wshadow -Wnon-virtual-dtor -Woverloaded-virtual -Wold-style-cast
                      -Wimplicit-fallthrough
                      # Designated initializers leave fields at their defaults on purpose.
                      -Wno-missing-field-initializers)
  # Fused multiply-adds round differently, and a seed must give the same puzzle on every processor.
  add_compile_options(-ffp-contract=off)
  if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU" AND CMAKE_CXX_COMPILER_VERSION VERSION_LESS 13)
    # GCC 12 sees overlapping copies in plain std::string concatenation (GCC bug 105329).
    add_compile_options(-Wno-restrict)
  endif()
  if(PENCILMARK_WERROR)
    add_compile_options(-Werror)
  endif()
endif()

if(PENCILMARK_SANITIZE)
  add_compile_options(-fsanitize=address,undefined -fno-sanitize-recover=all -fno-omit-frame-pointer)
  add_compile_definitions(_GLIBCXX_ASSERTIONS)
  add_link_options(-fsanitize=address,undefined)
endif()

if(EMSCRIPTEN)
  add_compile_options(-fwasm-exceptions -msimd128)
  add_link_options(-fwasm-exceptions -msimd128)
endif()

# Further headers may follow the target.
function(precompile_common_headers target)
  if(PENCILMARK_PCH)
    target_precompile_headers(${target} PRIVATE <algorithm> <array> <bitset> <functional> <memory> <optional> <span>
                              <stdexcept> <string> <vector> ${ARGN})
  endif()
endfunction()
