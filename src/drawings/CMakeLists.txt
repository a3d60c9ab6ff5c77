find_library(DXFLIB dxflib REQUIRED)
turnery_layer(drawings
  SOURCES arc_fit.cpp dxf_entities.cpp dxf_export.cpp dxf_import.cpp gaps.cpp spline.cpp
  USES turnery::profiles
  HIDES turnery::planner ${DXFLIB})
