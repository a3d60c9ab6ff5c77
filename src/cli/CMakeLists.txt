turnery_layer(cli
  SOURCES arguments.cpp board_commands.cpp commands.cpp operation_options.cpp port_run.cpp progress_line.cpp
          pulse_file.cpp run_command.cpp tools_command.cpp
  USES turnery::controllers turnery::report
  HIDES CLI11::CLI11)
target_compile_definitions(turnery_cli PRIVATE TURNERY_VERSION="${PROJECT_VERSION}")

add_executable(turnery main.cpp)
target_link_libraries(turnery PRIVATE turnery::cli)
