turnery_layer(job
  SOURCES job.cpp open_part.cpp operations.cpp problems.cpp program.cpp warnings.cpp
  USES turnery::drawings turnery::gcode turnery::storage turnery::tables turnery::verifier
  HIDES turnery::planner)
