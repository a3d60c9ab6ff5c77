turnery_layer(motion
  USES turnery::part)
