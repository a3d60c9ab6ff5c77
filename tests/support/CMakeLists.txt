turnery_layer(support
  SOURCES parts.cpp process.cpp rs274.cpp scratch.cpp
  USES turnery::report)
target_compile_definitions(turnery_support PRIVATE
  SOURCE_FOLDER="${PROJECT_SOURCE_DIR}" PROGRAM_FOLDER="${CMAKE_RUNTIME_OUTPUT_DIRECTORY}")
