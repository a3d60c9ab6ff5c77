turnery_layer(path
  USES turnery::geometry)
