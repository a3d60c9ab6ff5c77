turnery_layer(report
  SOURCES json_report.cpp svg.cpp text_report.cpp
  USES turnery::run
  HIDES nlohmann_json::nlohmann_json)
