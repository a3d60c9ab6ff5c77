turnery_layer(tables
  USES turnery::profiles)
