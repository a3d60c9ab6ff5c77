turnery_layer(board
  USES turnery::motion turnery::platform firmware_headers)
add_dependencies(turnery_board firmware)
