turnery_layer(simulation
  USES turnery::motion)
