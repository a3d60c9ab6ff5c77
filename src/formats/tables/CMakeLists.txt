turnery_layer(tables
  USES turnery::part)
