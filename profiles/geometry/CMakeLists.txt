turnery_layer(geometry
  USES turnery::text)
