turnery_layer(job
  FOLDERS process
  USES turnery::drawings turnery::gcode turnery::solids turnery::storage turnery::tables turnery::verifier
  HIDES turnery::planner)
