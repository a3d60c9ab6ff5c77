turnery_layer(controllers
  USES turnery::board turnery::run)
