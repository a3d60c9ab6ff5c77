turnery_layer(tooling
  USES turnery::geometry)
