find_library(DXFLIB dxflib REQUIRED)
turnery_layer(drawings
  USES turnery::profiles
  HIDES turnery::planner ${DXFLIB})
