turnery_layer(stepper
  SOURCES backlash.cpp course.cpp cut_bar.cpp machine.cpp pulse_log.cpp pulse_stream.cpp simulated_lathe.cpp
          ramp.cpp speed_limits.cpp take_up.cpp timeline.cpp
  USES turnery::profiles)

add_subdirectory(firmware)
add_subdirectory(board)
add_subdirectory(virtual_board)
