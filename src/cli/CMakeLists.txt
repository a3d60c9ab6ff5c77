turnery_layer(cli
  SOURCES arguments.cpp commands.cpp progress_line.cpp pulse_file.cpp run_command.cpp
  USES turnery::report
  HIDES CLI11::CLI11)
target_compile_definitions(turnery_cli PRIVATE TURNERY_VERSION="${PROJECT_VERSION}")

add_executable(turnery main.cpp)
target_link_libraries(turnery PRIVATE turnery::cli)
