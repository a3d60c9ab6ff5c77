turnery_layer(board
  USES turnery::motion firmware_headers
  HIDES Boost::headers Threads::Threads)
add_dependencies(turnery_board firmware)
