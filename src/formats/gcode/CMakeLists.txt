turnery_layer(gcode
  USES turnery::motion)
