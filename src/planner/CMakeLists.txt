turnery_layer(planner
  SOURCES envelope.cpp pass_writer.cpp planner.cpp skyline.cpp
  USES turnery::profiles)
