turnery_layer(controllers
  SOURCES board_drive.cpp board_homing.cpp connect.cpp flash.cpp grbl_drive.cpp grbl_link.cpp grbl_reply.cpp
          slack_follower.cpp step_feeder.cpp
  USES turnery::board turnery::run)
