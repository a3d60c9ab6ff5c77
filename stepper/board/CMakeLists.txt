turnery_layer(board
  SOURCES board_link.cpp run_encoder.cpp serial_port.cpp
  USES turnery::stepper
  HIDES Boost::headers Threads::Threads)
add_dependencies(turnery_board firmware)
