turnery_layer(board
  USES turnery::stepper
  HIDES Boost::headers Threads::Threads)
add_dependencies(turnery_board firmware)
