turnery_layer(support
  SOURCES board_rig.cpp parts.cpp process.cpp rs274.cpp scratch.cpp
  USES turnery::controllers turnery::report turnery::virtual_board)
target_compile_definitions(turnery_support PRIVATE
  SOURCE_FOLDER="${PROJECT_SOURCE_DIR}" PROGRAM_FOLDER="${CMAKE_RUNTIME_OUTPUT_DIRECTORY}")
