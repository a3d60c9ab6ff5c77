turnery_layer(job
  SOURCES job.cpp open_part.cpp problems.cpp program.cpp
  USES turnery::drawings turnery::gcode turnery::storage turnery::tables turnery::verifier
  HIDES turnery::planner)
