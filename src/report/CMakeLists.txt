turnery_layer(report
  USES turnery::run
  HIDES nlohmann_json::nlohmann_json)
