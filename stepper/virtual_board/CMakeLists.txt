find_path(SIMAVR_HEADERS sim_avr.h PATH_SUFFIXES simavr REQUIRED)
find_library(SIMAVR simavr REQUIRED)

turnery_layer(virtual_board
  USES turnery::board
  HIDES ${SIMAVR})
target_include_directories(turnery_virtual_board SYSTEM PRIVATE ${SIMAVR_HEADERS})
