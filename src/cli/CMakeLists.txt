turnery_layer(cli
  USES turnery::controllers turnery::report
  HIDES CLI11::CLI11)
target_compile_definitions(turnery_cli PRIVATE TURNERY_VERSION="${PROJECT_VERSION}")

add_executable(turnery main.cpp)
target_link_libraries(turnery PRIVATE turnery::cli)
