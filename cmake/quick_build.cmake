# Most of a file's compile time goes on library headers, so they are compiled once.
# ccache does not help beside that: hashing the precompiled headers for each file costs all that they save.

set(standard_headers <algorithm> <array> <chrono> <cmath> <filesystem> <functional> <map> <memory> <optional> <random>
                     <span> <string> <thread> <vector> <fmt/format.h>)

# turnery_headers(<name> [HEADERS <header>...] [USES <library>...] [OPTIONS <compiler option>...])
#
# Precompiles the standard headers and HEADERS. A target that has the same OPTIONS takes them with
# target_precompile_headers(<target> REUSE_FROM <name>).
function(turnery_headers name)
  cmake_parse_arguments(PARSE_ARGV 1 set "" "" "HEADERS;USES;OPTIONS")
  file(CONFIGURE OUTPUT ${name}.cpp CONTENT "")
  add_library(${name} OBJECT ${CMAKE_CURRENT_BINARY_DIR}/${name}.cpp)
  target_link_libraries(${name} PRIVATE fmt::fmt ${set_USES})
  target_compile_options(${name} PRIVATE ${set_OPTIONS})
  target_precompile_headers(${name} PRIVATE ${standard_headers} ${set_HEADERS})
endfunction()

turnery_headers(common_headers)
