# turnery_layer(<name> SOURCES <file>... [USES <layer or library>...] [HIDES <library>...])
#
# Builds the current folder as the library turnery::<name>, whose headers are included as "<name>/file.hpp".
# Each layer has an include root that holds its own folder alone, so including a layer that is not named in USES
# fails to compile. HIDES names libraries that the layer's headers do not mention.
function(turnery_layer name)
  cmake_parse_arguments(PARSE_ARGV 1 layer "" "" "SOURCES;USES;HIDES")
  set(root ${PROJECT_BINARY_DIR}/layers/${name})
  file(MAKE_DIRECTORY ${root})
  file(CREATE_LINK ${CMAKE_CURRENT_SOURCE_DIR} ${root}/${name} SYMBOLIC)
  add_library(turnery_${name} STATIC ${layer_SOURCES})
  add_library(turnery::${name} ALIAS turnery_${name})
  target_include_directories(turnery_${name} PUBLIC ${root})
  target_link_libraries(turnery_${name} PUBLIC ${layer_USES} PRIVATE ${layer_HIDES})
endfunction()
