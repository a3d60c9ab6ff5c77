turnery_layer(controllers
  SOURCES board_drive.cpp board_homing.cpp connect.cpp flash.cpp step_feeder.cpp
  USES turnery::board turnery::run)
