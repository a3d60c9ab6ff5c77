turnery_layer(planner
  FOLDERS proposal work
  USES turnery::part)
