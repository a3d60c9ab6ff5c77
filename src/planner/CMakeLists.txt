turnery_layer(planner
  SOURCES drilling.cpp envelope.cpp grooving.cpp pass_writer.cpp planner.cpp proposal.cpp skyline.cpp threading.cpp
          turning.cpp workpiece.cpp
  USES turnery::profiles)
