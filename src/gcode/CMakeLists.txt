turnery_layer(gcode
  USES turnery::stepper)
