turnery_layer(run
  SOURCES calibration.cpp cut.cpp gauge.cpp machine_fit.cpp rehearsal.cpp run_control.cpp run_control_by_hand.cpp run_recorder.cpp
          run_thread.cpp setting_up.cpp simulated_drive.cpp
  USES turnery::job Threads::Threads)
