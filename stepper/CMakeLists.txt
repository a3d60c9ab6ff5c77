turnery_layer(stepper
  USES turnery::part)

add_subdirectory(firmware)
add_subdirectory(board)
add_subdirectory(virtual_board)
