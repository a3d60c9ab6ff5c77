turnery_layer(planner
  FOLDERS work
  USES turnery::part)
