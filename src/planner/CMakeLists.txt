turnery_layer(planner
  USES turnery::profiles)
