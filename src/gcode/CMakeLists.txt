turnery_layer(gcode
  SOURCES arcs.cpp block.cpp block_writer.cpp codes.cpp interpreter.cpp take_up_moves.cpp writer.cpp
  USES turnery::stepper)
