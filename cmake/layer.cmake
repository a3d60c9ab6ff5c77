# Sets <root> to an include folder in which the current folder stands alone, as <name>.
function(turnery_include_root name root)
  set(${root} ${PROJECT_BINARY_DIR}/layers/${name} PARENT_SCOPE)
  file(MAKE_DIRECTORY ${PROJECT_BINARY_DIR}/layers/${name})
  file(CREATE_LINK ${CMAKE_CURRENT_SOURCE_DIR} ${PROJECT_BINARY_DIR}/layers/${name}/${name} SYMBOLIC)
endfunction()

# turnery_layer(<name> [FOLDERS <subfolder>...] [USES <layer or library>...] [HIDES <library>...]
#               [HEADERS <precompiled set>])
#
# Builds the sources of the current folder and of FOLDERS, all but main.cpp, as the library turnery::<name>, whose
# headers are included as "<name>/file.hpp". Each layer has an include root that holds its own folder alone, so
# including a layer that is not named in USES fails to compile. HIDES names libraries that the layer's headers do not
# mention.
function(turnery_layer name)
  cmake_parse_arguments(PARSE_ARGV 1 layer "" HEADERS "FOLDERS;USES;HIDES")
  list(TRANSFORM layer_FOLDERS APPEND /*.cpp)
  file(GLOB sources CONFIGURE_DEPENDS *.cpp ${layer_FOLDERS})
  list(FILTER sources EXCLUDE REGEX "/main\\.cpp$")
  turnery_include_root(${name} root)
  add_library(turnery_${name} STATIC ${sources})
  add_library(turnery::${name} ALIAS turnery_${name})
  target_include_directories(turnery_${name} PUBLIC ${root})
  target_link_libraries(turnery_${name} PUBLIC ${layer_USES} PRIVATE ${layer_HIDES})
  if(NOT layer_HEADERS)
    set(layer_HEADERS common_headers)
  endif()
  target_precompile_headers(turnery_${name} REUSE_FROM ${layer_HEADERS})
endfunction()
