turnery_layer(part
  USES turnery::path turnery::tooling)
