turnery_layer(planner
  USES turnery::part)
