turnery_layer(gcode
  SOURCES writer.cpp
  USES turnery::stepper)
