turnery_layer(job
  USES turnery::drawings turnery::gcode turnery::storage turnery::tables turnery::verifier
  HIDES turnery::planner)
